//! Every shape of enum that may derive a lexer, and the names around it.

// The attribute of a rule has the name of this macro.
use regex_macros::{Lexer, regex};

#[test]
fn an_enum_keeps_its_attributes_and_discriminants() {
    const fn size<A, B>() -> u8 {
        size_of::<(A, B)>() as u8
    }

    /// Documented.
    #[derive(Clone, Copy, Default, Lexer)]
    #[repr(u8)]
    #[non_exhaustive]
    #[allow(non_camel_case_types)]
    #[lexer()]
    #[lexer(backend = "match",)]
    #[rustfmt::skip]
    pub(crate) enum r#type {
        /// Documented.
        #[token("a")] r#fn = 1 << 3,
        #[default] NoRule = size::<u8, u8>(),
        #[token("b")] Compared = if 1 < 2 { 5 } else { 6 },
        #[deprecated] #[token("c")] Old = 1 | 2,
        #[token("+")] #[token(r"\")] Last
    }
    let tokens = r#type::lexer(r"abc+\?").map(|token| token.unwrap_or_default() as u8);
    assert_eq!(tokens.collect::<Vec<_>>(), [8, 5, 3, 4, 4, 2]);
    let _: Option<(typeLexer, typeError)> = None;
    assert!(regex!("a", backend = "match").is_match("a"));
}

#[test]
fn a_variant_may_have_any_shape() {
    #[derive(Debug, PartialEq, Lexer)]
    #[lexer(backend = "match")]
    enum Shape<'source: 'source>
    where
        &'source str: Copy,
    {
        #[token("a")]
        Round(),
        #[token("b")]
        Curly {},
        #[token("c")]
        Item { r#in: &'source str },
        #[token("d")]
        Error(#[cfg(any())] u8, char),
        #[allow(dead_code)]
        NoRule(Result<u8, u8>, u8),
    }
    let expected = [Shape::Round(), Shape::Curly {}, Shape::Item { r#in: "c" }, Shape::Error('d')];
    assert_eq!(Shape::lexer("abcd").flatten().collect::<Vec<_>>(), expected);
}

macro_rules! declare {
    ($(#[$outer:meta])* $vis:vis $name:ident $life:lifetime, $key:meta, $skip:expr,
     $($(#[$rule:meta])* $variant:ident $type:ty),*; $last:literal $with:expr) => {
        #[derive(Debug, PartialEq, Lexer)]
        $(#[$outer])*
        #[lexer($key, skip = $skip)]
        $vis enum $name<$life> {
            $($(#[$rule])* $variant($type),)*
            #[token($last, with = $with)]
            Last(usize),
        }
    };
}

declare! {
    #[lexer(SPACE = " ", DIGITS = include_str!("digits.txt"))]
    pub Made 'a, backend = "match", concat!("(?&SPACE)", "+"),
    #[regex("[a-z]+(?&DIGITS)?")] Word &'a str,
    #[token(concat!(1, ".", 5))] Number f32;
    "!!" |text| Some(text.len())
}

#[test]
fn an_enum_may_come_from_a_macro() {
    let tokens: Vec<_> = Made::lexer("ab7 1.5 !!").flatten().collect();
    assert_eq!(tokens, [Made::Word("ab7"), Made::Number(1.5), Made::Last(2)]);
}

mod outer {
    #[derive(regex_macros::Lexer)]
    #[lexer(backend = "safe", runtime = "crate::lexers::support")]
    pub(super) enum Token {
        #[token("a")]
        A,
    }

    pub(super) mod inner {
        #[allow(unused_imports)]
        use super::*;

        #[derive(regex_macros::Lexer)]
        #[lexer(runtime)]
        pub(in crate::lexers) enum Token {
            #[token("b")]
            B,
        }
    }
}
use regex_runtime as support;

#[test]
fn a_lexer_hides_one_that_comes_by_a_glob() {
    let lexers: (outer::TokenLexer, outer::inner::TokenLexer) =
        (outer::Token::lexer("aab"), outer::inner::Token::lexer("aab"));
    assert_eq!((lexers.0.flatten().count(), lexers.1.flatten().count()), (2, 1));
}

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
#[no_implicit_prelude]
mod hostile {
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Option;
    struct Result;
    struct u8;
    struct u16;
    struct u32;
    struct usize;
    struct bool;
    struct str;
    trait Clone {}
    trait Iterator {}
    trait FromStr {}
    mod core {}
    mod engine {}
    const source: () = ();
    const offset: () = ();
    const rule: () = ();
    const value: () = ();
    const lexer: () = ();
    macro_rules! unreachable {
        () => {};
    }

    fn text(_: &::core::primitive::str) -> ::core::option::Option<char> {
        ::core::option::Option::Some('!')
    }

    // Likely names of an expansion's own items.
    #[derive(::regex_macros::Lexer)]
    pub enum Lexer<'s> {
        #[regex("[a-z]+")]
        Some(&'s ::core::primitive::str),
        #[regex("[0-9]+")]
        Ok(i8),
        #[token("?", with = text)]
        None(char),
    }

    #[derive(::regex_macros::Lexer)]
    #[lexer(bytes, backend = "match")]
    pub enum Rules {
        #[regex("[0-9]+")]
        Token(i8),
    }
}

#[test]
fn the_callers_names_do_not_reach_an_expansion() {
    use hostile::{Lexer, Rules};

    let tokens: Vec<_> = Lexer::lexer("ab12?").flatten().collect();
    assert!(matches!(tokens[..], [Lexer::Some("ab"), Lexer::Ok(12), Lexer::None('!')]));
    assert!(matches!(Rules::lexer(b"7").next(), Some(Ok(Rules::Token(7)))));
}
