//! Reads a language, keeping the place of each pattern for errors.
//!
//! The operators bind as Rust's do: `!`, then `-`, then `&`, then `|`.

use proc_macro::{Delimiter, Span};
use regex_arguments::error::{Error, Result, fault};
use regex_arguments::patterns::{Pattern, Patterns};
use regex_arguments::tokens::Cursor;
use regex_core::Language;

/// These two bound the depth of a language's tree.
const MAX_NESTING: usize = 100;
const MAX_PATTERNS: usize = 1000;

pub(crate) struct Operands<'p> {
    patterns: &'p mut Patterns,
    /// The patterns read so far, from left to right.
    read: Vec<Pattern>,
    depth: usize,
}

impl<'p> Operands<'p> {
    pub(crate) fn new(patterns: &'p mut Patterns) -> Self {
        Self { patterns, read: Vec::new(), depth: 0 }
    }

    pub(crate) fn language(&mut self, input: &mut Cursor) -> Result<Language> {
        let mut language = self.intersection(input)?;
        while input.punct('|') {
            language = language | self.intersection(input)?;
        }
        if ['+', '*', '^'].into_iter().any(|mark| input.is_punct(0, mark)) {
            let help = "languages are joined by `|`, `&`, `-` and `!`; the other operators go inside a pattern";
            return Err(fault(input.span(), "this is not an operator on languages", help));
        }
        Ok(language)
    }

    fn intersection(&mut self, input: &mut Cursor) -> Result<Language> {
        let mut language = self.difference(input)?;
        while input.punct('&') {
            language = language & self.difference(input)?;
        }
        Ok(language)
    }

    fn difference(&mut self, input: &mut Cursor) -> Result<Language> {
        let mut language = self.operand(input)?;
        while input.punct('-') {
            language = language - self.operand(input)?;
        }
        Ok(language)
    }

    fn operand(&mut self, input: &mut Cursor) -> Result<Language> {
        if self.depth == MAX_NESTING || self.read.len() == MAX_PATTERNS {
            let message =
                format!("a language may nest {MAX_NESTING} deep and have {MAX_PATTERNS} patterns");
            return Err(fault(input.span(), &message, "join some of them inside one pattern"));
        }
        self.depth += 1;
        let language = if input.punct('!') {
            !self.operand(input)?
        } else if let Some(inside) = bracketed(input) {
            whole(inside, |inside| self.language(inside))?
        } else if input.is_group(1, Delimiter::Parenthesis)
            && input.word("regex")
            && let Some(inside) = bracketed(input)
        {
            let pattern = whole(inside, |inside| self.patterns.regex(inside))?;
            Language::Regex(self.keep(pattern))
        } else {
            let pattern = self.patterns.textbook(input)?;
            Language::Textbook(self.keep(pattern))
        };
        self.depth -= 1;
        Ok(language)
    }

    fn keep(&mut self, pattern: Pattern) -> String {
        let text = pattern.text.clone();
        self.read.push(pattern);
        text
    }

    /// The core's error, placed at the pattern that it is about, or else at the first.
    pub(crate) fn locate(&self, error: regex_core::Error) -> Error {
        self.patterns.locate(&self.read[error.operand().unwrap_or(0)], error)
    }

    pub(crate) fn span(&self, operand: usize) -> Span {
        self.read[operand].span
    }

    pub(crate) fn count(&self) -> usize {
        self.read.len()
    }
}

/// A `macro_rules!` variable binds as if it were in brackets.
fn bracketed(input: &mut Cursor) -> Option<Cursor> {
    input.group(Delimiter::Parenthesis).or_else(|| input.group(Delimiter::None))
}

fn whole<T>(mut inside: Cursor, read: impl FnOnce(&mut Cursor) -> Result<T>) -> Result<T> {
    let value = read(&mut inside)?;
    if inside.is_empty() {
        return Ok(value);
    }
    let help = "options go after the whole language, outside brackets";
    Err(fault(inside.span(), "expected `)`", help))
}
