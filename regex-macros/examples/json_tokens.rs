//! Lists the tokens of a JSON text, each with its line and column.
//!
//! ```text
//! cargo run --example json_tokens
//! cargo run --example json_tokens -- settings.json
//! ```

use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs};

use regex_macros::Lexer;

const SAMPLE: &str = r#"{
  "city": "Zürich", "height": 4.08e2,
  "tags": ["a \"lake\"", true, null]
}"#;

#[derive(Debug, PartialEq, Lexer)]
#[lexer(skip = r"[ \t\r\n]+", ESCAPE = r#"\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})"#)]
enum Token<'s> {
    #[token("{")]
    OpenObject,
    #[token("}")]
    CloseObject,
    #[token("[")]
    OpenArray,
    #[token("]")]
    CloseArray,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true")]
    #[token("false")]
    Bool(bool),
    #[regex(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")]
    Number(f64),
    /// What is between the quotes, with its escapes as written.
    #[regex(r#""(?:[^"\\\x00-\x1F]|(?&ESCAPE))*""#, with = |text| text.get(1..text.len() - 1))]
    String(&'s str),
}

fn list(source: &str) -> Result<(), String> {
    let mut out = io::stdout().lock();
    let mut lexer = Token::lexer(source);
    // `line_column()` reads the source from its start, which suits an error. To place every token,
    // count on from the one before.
    let (mut line, mut column, mut counted) = (1, 1, 0);
    while let Some(token) = lexer.next() {
        let Ok(token) = token else {
            let (line, column) = lexer.line_column();
            return Err(format!("{line}:{column}: no JSON token begins at {:?}", lexer.slice()));
        };
        for character in source[counted..lexer.span().start].chars() {
            (line, column) = if character == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        counted = lexer.span().start;
        if writeln!(out, "{line}:{column}\t{token:?}").is_err() {
            break;
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    let source = env::args_os().nth(1).map_or(Ok(SAMPLE.to_owned()), |path| {
        fs::read_to_string(&path).map_err(|error| format!("{}: {error}", path.display()))
    });
    match source.and_then(|source| list(source.trim_start_matches('\u{feff}'))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}
