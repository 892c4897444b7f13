//! The methods of a lexer and of its error, and the ways to fill a field.

use std::error::Error;
use std::net::Ipv4Addr;

use regex_macros::Lexer;

fn unquote(text: &str) -> Option<&str> {
    text.strip_prefix('"')?.strip_suffix('"').filter(|inside| !inside.is_empty())
}

#[derive(Debug, PartialEq, Lexer)]
#[lexer(skip = r"[ \t\r\n]+", skip = "//[^\n]*", DIGITS = "[0-9]+")]
enum Token<'s> {
    #[token("let")]
    Let,
    #[token("=")]
    #[token(":=")]
    Assign,
    #[regex("[a-zé_]+")]
    Name(&'s str),
    #[regex("-?(?&DIGITS)")]
    Number(i64),
    #[regex(r#""[^"]*""#, with = unquote)]
    Text(&'s str),
}

#[test]
fn a_lexer_says_where_it_is() {
    let mut lexer = Token::lexer("let\r\n éé := -5 // end");
    assert_eq!((lexer.span(), lexer.slice(), lexer.line_column()), (0..0, "", (1, 1)));
    assert_eq!(lexer.nth(2), Some(Ok(Token::Assign)));
    assert_eq!((lexer.span(), lexer.slice(), lexer.line_column()), (11..13, ":=", (2, 5)));
    assert_eq!(lexer.remainder(), " -5 // end");
    assert_eq!(lexer.clone().collect::<Vec<_>>(), [Ok(Token::Number(-5))]);
    assert_eq!(lexer.next(), Some(Ok(Token::Number(-5))));
    assert_eq!((lexer.next(), lexer.next(), lexer.remainder()), (None, None, ""));
}

#[test]
fn a_lexer_starts_anywhere_and_may_be_moved_on() {
    let mut lexer: TokenLexer = Token::lexer_at("outlet ?? x", 3);
    assert_eq!((lexer.next(), lexer.span()), (Some(Ok(Token::Let)), 3..6));
    lexer.bump(3);
    assert_eq!((lexer.slice(), lexer.remainder()), ("let ??", " x"));
    assert_eq!(lexer.next(), Some(Ok(Token::Name("x"))));
    assert_eq!(Token::lexer_at("x", 1).next(), None);
}

#[test]
fn an_error_tells_its_two_causes_apart() {
    let mut lexer = Token::lexer(r#"? "" "a""#);
    let errors: [TokenError; 2] = [(); 2].map(|()| lexer.next().unwrap().unwrap_err());
    assert_eq!(errors.each_ref().map(TokenError::span), [0..1, 2..4]);
    assert_eq!(errors.each_ref().map(TokenError::is_conversion), [false, true]);
    let [unknown, refused] = errors.map(|error| Box::<dyn Error>::from(error).to_string());
    assert_ne!(unknown, refused);
    assert_eq!(lexer.next(), Some(Ok(Token::Text("a"))));
}

#[test]
fn a_field_is_the_text_or_is_made_from_it() {
    type Alias<'a> = &'a str;

    #[derive(Debug, PartialEq, Lexer)]
    #[lexer(skip = " ", backend = "match")]
    enum Field<'a> {
        #[token("a")]
        Aliased(Alias<'a>),
        #[token("b")]
        Raw(&'a [u8]),
        #[token("c")]
        Named { text: String },
        #[regex("[0-9.]+")]
        Address(Ipv4Addr),
        #[regex("x[0-9a-f]+", with = |text| u8::from_str_radix(&text[1..], 16).ok())]
        #[regex("'.", with = Self::byte,)]
        Byte(u8),
        #[regex("k=v", with = |text: &'a str| -> Option<(&'a str, &'a str)> { text.split_once('=') })]
        Pair((&'a str, &'a str)),
        #[regex("<+", with = |text| (text.len() < 3).then_some(Ok::<u8, u8>(1)))]
        Either(Result<u8, u8>),
        #[token("s", with = move |_| Some("static"))]
        Fixed(&'static str),
    }
    impl Field<'_> {
        fn byte(text: &str) -> Option<u8> {
            text.bytes().last()
        }
    }

    let tokens = Field::lexer("a b c 10.0.0.1 10.0 xff x100 'A k=v << s").map(Result::ok);
    let expected = [
        Some(Field::Aliased("a")),
        Some(Field::Raw(b"b")),
        Some(Field::Named { text: "c".to_owned() }),
        Some(Field::Address(Ipv4Addr::new(10, 0, 0, 1))),
        None,
        Some(Field::Byte(255)),
        None,
        Some(Field::Byte(65)),
        Some(Field::Pair(("k", "v"))),
        Some(Field::Either(Ok(1))),
        Some(Field::Fixed("static")),
    ];
    assert_eq!(tokens.collect::<Vec<_>>(), expected);
}

#[test]
fn bytes_become_text_only_if_they_are_valid() {
    #[derive(Debug, PartialEq, Lexer)]
    #[lexer(bytes, skip = " ", backend = "safe")]
    enum Field<'s> {
        #[regex("(?-u)r[^ ]*")]
        Raw(&'s [u8]),
        #[regex("(?-u)t[^ ]*")]
        Text(&'s str),
        #[regex("(?-u)s[^ ]*")]
        Owned(String),
        #[regex(r"(?s-u)\x00..", with = |bytes| bytes[1..].try_into().ok().map(u16::from_be_bytes))]
        Word(u16),
        #[token(b"\xFE\n")]
        End,
    }

    let tokens = Field::lexer(b"r\xFF t\xFF t\xC3\xA9 s\xFF s \0\x01\xFF\xFF\xFE\n");
    let expected = [
        Ok(Field::Raw(b"r\xFF")),
        Err((true, 3..5)),
        Ok(Field::Text("té")),
        Err((true, 10..12)),
        Ok(Field::Owned("s".to_owned())),
        Ok(Field::Word(511)),
        Err((false, 18..19)),
        Ok(Field::End),
    ];
    let tokens = tokens.map(|item| item.map_err(|error| (error.is_conversion(), error.span())));
    assert_eq!(tokens.collect::<Vec<_>>(), expected);
}
