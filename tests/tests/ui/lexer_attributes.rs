// Each mistake in the attributes of a lexer gives one error, however the lexer is used.
#![deny(warnings)]

use helpers::convert;
use regex_macros::Lexer;

mod helpers {
    pub fn convert(_: &str) -> Option<u8> {
        None
    }
}

#[derive(Lexer)]
#[lexer(skips = " ")]
#[lexer(skip " ")]
#[lexer(skip = " " "\t")]
#[lexer(digit = "[0-9]")]
#[lexer(DIGIT = 9)]
#[lexer(backend = "fast")]
#[lexer(max_states)]
#[lexer(bytes, bytes = false)]
#[lexer(" ")]
#[lexer]
#[token("a")]
enum Keys {
    #[regex("(?&DIGIT)")]
    Digit,
}

#[derive(Lexer)]
enum Rules<'s> {
    #[token]
    Bare,
    #[token = "a"]
    Equals,
    #[token('a')]
    Character,
    #[regex(b"a")]
    Bytes,
    #[regex(PATTERN)]
    Constant,
    #[token("b", "c")]
    Two,
    #[token("d" with = convert)]
    NoComma(u8),
    #[token("e", using = convert)]
    Unknown(u8),
    #[token("f", with = "convert")]
    Quoted(u8),
    #[token("g", with = convert, with = convert)]
    Twice(u8),
    #[token("h", with = convert)]
    NoField,
    #[token("i")]
    #[token("j")]
    TwoFields(u8, u8),
    #[token("k")]
    Static(&'static str),
    #[lexer(skip = " ")]
    Skip,
    OnField(#[regex("l")] &'s str),
    #[token("m", with = convert)]
    #[token("n", with = |text| text.parse().ok())]
    Sound(u8),
}

#[derive(Lexer)]
#[logos(skip " +")]
#[lexer(subpattern digit = "[0-9]", extras = usize, error = String, utf8 = false)]
enum FromLogos {
    #[token("a", priority = 3)]
    Priority,
    #[token("b", ignore(case))]
    Caseless,
    #[regex("c", callback = convert)]
    Callback(u8),
    #[regex("d", |lexer| lexer.slice().parse().ok())]
    Closure(u8),
    #[regex("e", logos::skip)]
    Skip,
    #[regex("f.*", allow_greedy = true)]
    Greedy,
}

#[derive(Lexer)]
struct NoEnum<T>(T)
where
    T: Copy;

#[derive(Lexer)]
enum Generic<'a, T: Fn() -> u8 = fn() -> u8, const N: usize = 1> {
    #[token("a")]
    Text(&'a str),
    Other([T; N]),
}

#[derive(Lexer)]
enum NoRule {
    Nothing,
}

fn first(mut lexer: RulesLexer<'_>) -> Result<Rules<'_>, RulesError> {
    lexer.next().unwrap()
}

fn main() {
    let mut lexer = Rules::lexer("a");
    lexer.bump(lexer.remainder().len() + lexer.line_column().0);
    assert_eq!(first(lexer.clone()).err().map(|error| error.span()), Some(lexer.span()));
    for token in Keys::lexer_at(b"1", 0) {
        assert!(matches!(token, Ok(Keys::Digit)));
    }
    let _ = (FromLogos::lexer("").count(), NoEnum::<u8>::lexer(""), <Generic>::lexer(""));
}
