//! A small language whose strings hold expressions, as in `"1 + 2 is ${1 + 2}"`.
//!
//! A space or a `+` means one thing in code and another in a string, so there are two modes: an enum
//! for each. One hands over to the other with `lexer_at`, and takes up again with `bump`.
//!
//! ```text
//! cargo run --example interpolation
//! cargo run --example interpolation -- 'let n = 6; print "${n} and ${n + 1}";'
//! ```

use std::collections::HashMap;
use std::fmt;
use std::process::ExitCode;

use regex_macros::Lexer;

const SAMPLE: &str = r#"
    let name = "world";  # a comment
    let apples = 40;
    print "Hello, ${name}! # is no comment here.";
    print "${apples + 2} apples cost \$${"${apples + 44}" + ".00"}.";
"#;

/// How deep strings may nest, as each takes some stack.
const MAX_DEPTH: usize = 100;

#[derive(Debug, PartialEq, Lexer)]
#[lexer(skip = r"\s+", skip = "#.*")]
enum Code<'s> {
    #[token("let")]
    Let,
    #[token("print")]
    Print,
    #[token("=")]
    Equals,
    #[token("+")]
    Plus,
    #[token(";")]
    Semicolon,
    #[token("\"")]
    OpenString,
    #[token("}")]
    CloseHole,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(i64),
}

#[derive(Lexer)]
enum Piece<'s> {
    #[regex(r#"[^"\\$]+"#)]
    #[token("$")]
    #[regex(r#"\\["\\$]"#, with = |escape| escape.get(1..))]
    #[token(r"\n", with = |_| Some("\n"))]
    Text(&'s str),
    #[token("${")]
    OpenHole,
    #[token("\"")]
    CloseString,
}

#[derive(Clone)]
enum Value {
    Number(i64),
    Text(String),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

struct Interpreter<'s> {
    source: &'s str,
    variables: HashMap<&'s str, Value>,
    depth: usize,
}

fn mistake<T>((line, column): (usize, usize), message: &str) -> Result<T, String> {
    Err(format!("{line}:{column}: {message}"))
}

impl<'s> Interpreter<'s> {
    fn run(&mut self) -> Result<(), String> {
        let mut code = Code::lexer(self.source);
        while let Some(token) = code.next() {
            match token {
                Ok(Code::Print) => println!("{}", self.sum(&mut code, Code::Semicolon)?),
                Ok(Code::Let) => {
                    let (Some(Ok(Code::Name(name))), Some(Ok(Code::Equals))) =
                        (code.next(), code.next())
                    else {
                        return mistake(code.line_column(), "expected `let name =`");
                    };
                    let value = self.sum(&mut code, Code::Semicolon)?;
                    self.variables.insert(name, value);
                }
                _ => return mistake(code.line_column(), "expected `let` or `print`"),
            }
        }
        Ok(())
    }

    /// Terms joined by `+`, up to and with `end`.
    fn sum(&mut self, code: &mut CodeLexer<'s>, end: Code) -> Result<Value, String> {
        let mut sum = self.term(code)?;
        loop {
            sum = match code.next() {
                Some(Ok(Code::Plus)) => match (sum, self.term(code)?) {
                    (Value::Number(a), Value::Number(b)) => match a.checked_add(b) {
                        Some(sum) => Value::Number(sum),
                        None => return mistake(code.line_column(), "the sum is too large"),
                    },
                    (a, b) => Value::Text(format!("{a}{b}")),
                },
                Some(Ok(token)) if token == end => return Ok(sum),
                _ => return mistake(code.line_column(), &format!("expected Plus or {end:?}")),
            }
        }
    }

    fn term(&mut self, code: &mut CodeLexer<'s>) -> Result<Value, String> {
        match code.next() {
            Some(Ok(Code::Number(number))) => Ok(Value::Number(number)),
            Some(Ok(Code::Name(name))) => match self.variables.get(name) {
                Some(value) => Ok(value.clone()),
                None => mistake(code.line_column(), &format!("`{name}` has no value")),
            },
            Some(Ok(Code::OpenString)) if self.depth == MAX_DEPTH => {
                mistake(code.line_column(), "strings nest too deep")
            }
            Some(Ok(Code::OpenString)) => {
                self.depth += 1;
                let text = self.string(code);
                self.depth -= 1;
                text.map(Value::Text)
            }
            Some(Err(error)) => mistake(code.line_column(), &error.to_string()),
            _ => mistake(code.line_column(), "expected a number, a name or a string"),
        }
    }

    /// The string that `code` has just opened. Leaves `code` after its closing quote.
    fn string(&mut self, code: &mut CodeLexer<'s>) -> Result<String, String> {
        let mut pieces = Piece::lexer_at(self.source, code.span().end);
        let mut text = String::new();
        loop {
            match pieces.next() {
                Some(Ok(Piece::Text(piece))) => text += piece,
                Some(Ok(Piece::OpenHole)) => {
                    let mut hole = Code::lexer_at(self.source, pieces.span().end);
                    text += &self.sum(&mut hole, Code::CloseHole)?.to_string();
                    pieces.bump(hole.span().end - pieces.span().end);
                }
                Some(Ok(Piece::CloseString)) => break,
                Some(Err(_)) => return mistake(pieces.line_column(), "unknown escape"),
                None => return mistake(code.line_column(), "this string is not closed"),
            }
        }
        code.bump(pieces.span().end - code.span().end);
        Ok(text)
    }
}

fn main() -> ExitCode {
    let program = std::env::args_os().nth(1);
    let source = program.as_ref().map_or(SAMPLE.into(), |program| program.to_string_lossy());
    match (Interpreter { source: &source, variables: HashMap::new(), depth: 0 }).run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}
