// Each rule that is malformed, matches the empty word or can never win gives one error.
#![deny(warnings)]

use regex_macros::Lexer;

#[derive(Lexer)]
enum Hidden {
    #[regex("[a-z]+")]
    Name,
    #[regex("if|else")]
    Keyword,
}

#[derive(Lexer)]
#[lexer(skip = " *")]
enum Empty {
    #[token("")]
    Token,
    #[regex(r"a|\b")]
    Assertion,
}

#[derive(Lexer)]
#[lexer(skip = "#.*")]
enum Useless {
    #[token("=")]
    #[token("=")]
    Twice,
    #[regex("#[a-z]+")]
    Skipped,
    #[regex("[a&&b]")]
    Never,
    #[regex("(?&word)")]
    NoFragment,
}

#[derive(Lexer)]
#[lexer(BROKEN = r"\p{Nothing}")]
enum Several {
    #[regex("(a")]
    Unclosed,
    #[regex(r"(?-u)\xFF")]
    NotText,
    #[token(b"\xFE")]
    NotTextEither,
    #[regex("(?&DIGITS)")]
    Unknown,
    #[regex("b(?&BROKEN)")]
    #[regex("c(?&BROKEN)")]
    Broken,
}

#[derive(Lexer)]
#[lexer(UNUSED = "[a")]
enum Unused {
    #[regex("a")]
    A,
}

#[derive(Lexer)]
#[lexer(max_states = 20)]
enum Large {
    #[token("c")]
    Small,
    #[regex("[ab]*a[ab]{8}")]
    Large,
}

#[derive(Lexer)]
#[lexer(max_states = 20)]
enum LargeTogether {
    #[regex("a{15}")]
    A,
    #[regex("b{15}")]
    B,
}

fn main() {
    let _ = (Hidden::lexer("").next(), Several::lexer(""), Unused::lexer(""), Large::lexer(""));
}
