//! A lexer's rules, as written.

use std::borrow::Cow;

use crate::lean::Gather;
use crate::syntax::regex;
use crate::{Error, ErrorKind, Expr};

/// What a rule matches. In a regex, fragments are already written out.
#[derive(Clone, Debug)]
pub enum Pattern {
    /// `#[token(…)]`: just these bytes. It wins a tie against the other two.
    Token(Vec<u8>),
    /// `#[regex(…)]`
    Regex(String),
    /// `#[lexer(skip = …)]`
    Skip(String),
}

/// One rule. Rules are numbered from 0 in the order written, skips included.
#[derive(Clone, Debug)]
pub struct Rule {
    /// What it matches.
    pub pattern: Pattern,
    /// The name of its variant, for messages and documentation. A skip has none.
    pub variant: String,
}

/// A refusal, and the rule to show it at.
#[derive(Clone, Debug)]
pub struct RuleError {
    /// The number of the rule; `None` if the rules are too much only when taken together.
    pub rule: Option<usize>,
    /// Its span, if it has one, is in the rule's regex.
    pub error: Error,
}

impl Rule {
    pub(crate) fn is_skip(&self) -> bool {
        matches!(self.pattern, Pattern::Skip(_))
    }

    /// The rule in the syntax of the `regex` crate.
    fn regex(&self) -> Cow<'_, str> {
        match &self.pattern {
            Pattern::Regex(pattern) | Pattern::Skip(pattern) => pattern.into(),
            Pattern::Token(bytes) => {
                let mut pattern = String::new();
                for chunk in bytes.utf8_chunks() {
                    regex_syntax::escape_into(chunk.valid(), &mut pattern);
                    for byte in chunk.invalid() {
                        pattern += &format!(r"(?-u:\x{byte:02X})");
                    }
                }
                pattern.into()
            }
        }
    }

    pub(super) fn parse(&self, bytes: bool) -> Result<Expr, Error> {
        match &self.pattern {
            Pattern::Token(token) => match str::from_utf8(token) {
                Ok(text) => Ok(Expr::Concat(text.chars().map(Expr::symbol).list())),
                Err(_) if bytes => Ok(regex::parse(&self.regex(), bytes)?.1),
                Err(_) => Err(Error::new(
                    ErrorKind::Syntax,
                    "this token is not UTF-8",
                    "add `#[lexer(bytes)]` to the enum",
                )),
            },
            _ => Ok(regex::parse(&self.regex(), bytes)?.1),
        }
    }

    /// The rule as a message names it.
    pub(crate) fn describe(&self) -> String {
        match &self.pattern {
            Pattern::Token(bytes) => format!("`{}` ({})", self.variant, quoted(bytes)),
            Pattern::Regex(pattern) => format!("`{}` (`{}`)", self.variant, on_one_line(pattern)),
            Pattern::Skip(pattern) => format!("the skip `{}`", on_one_line(pattern)),
        }
    }
}

/// `bytes` as a Rust literal.
pub(super) fn quoted(bytes: &[u8]) -> String {
    match str::from_utf8(bytes) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", bytes.escape_ascii()),
    }
}

/// The start of `pattern`, with what cannot be seen escaped.
fn on_one_line(pattern: &str) -> String {
    const MOST: usize = 60;
    let mut line = String::new();
    for symbol in pattern.chars().take(MOST) {
        match symbol {
            '\\' | '"' | '\'' => line.push(symbol),
            _ => line.extend(symbol.escape_debug()),
        }
    }
    line + if pattern.chars().nth(MOST).is_some() { "…" } else { "" }
}
