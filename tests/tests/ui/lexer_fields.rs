// A field that a rule cannot fill gives one error, at the caller's own tokens.

use regex_macros::Lexer;

struct Opaque;

fn infallible(text: &str) -> usize {
    text.len()
}

#[derive(Lexer)]
#[lexer(backend = "match")]
enum Token {
    #[token("a")]
    #[token("b")]
    NotFromStr(Opaque),
    #[token("c", with = infallible)]
    NoOption(usize),
    #[token("d", with = |text| Some(text.len()))]
    OtherType(bool),
    #[token("e", with = missing)]
    Missing(u8),
    #[token("f", with = |text| text.len() +)]
    Unfinished(u8),
}

fn main() {
    let _ = Token::lexer("").count();
}
