//! The patterns of one macro call: their text, their fragments, and the places of their errors.

use proc_macro::{Ident, Span, TokenStream};
use regex_core::{Assembled, Fragments};

use crate::error::{Error, Result, fault};
use crate::literal::Value;
use crate::text::{IN_QUOTES, Reader};
use crate::tokens::Cursor;

const FOR_BYTES: &str =
    "write a string such as `r\"(?-u)\\xFF\"`, where `(?-u)` makes `\\xFF` a byte";

#[derive(Default)]
pub struct Patterns {
    reader: Reader,
    fragments: Fragments,
    /// The place of each fragment's literal.
    spans: Vec<Span>,
    /// The first declaration that could not be read. Any use of a fragment may be meant for it.
    unread: Option<Error>,
}

/// A pattern, with its fragments written out.
pub struct Pattern {
    pub text: String,
    pub span: Span,
    assembled: Option<Assembled>,
}

impl Patterns {
    /// A lexer has its own way to declare a fragment.
    pub fn for_lexer() -> Self {
        let how = |name: &str| {
            format!("declare it on the enum: `#[lexer({} = \"…\")]`", name.to_uppercase())
        };
        Self { fragments: Fragments::declared_by(how), ..Self::default() }
    }

    /// Reads the rest of `input` as the text of the fragment `name`.
    pub fn declare(&mut self, name: &Ident, input: &mut Cursor) -> Result<()> {
        let text = self.reader.text(input, FOR_BYTES)?;
        if !input.is_empty() {
            let help = "a fragment is one pattern, with no options";
            return Err(fault(input.span(), "unexpected token", help));
        }
        self.fragments
            .declare(name.to_string().trim_start_matches("r#"), &text.value)
            .map_err(|error| Error::new(name.span(), error.to_string()))?;
        self.spans.push(text.span);
        Ok(())
    }

    /// Notes a faulty declaration, so that patterns which use fragments add no error to this one.
    pub fn give_up(&mut self, error: &mut Error) {
        if self.unread.is_none() {
            error.fragment = Some(usize::MAX);
            self.unread = Some(error.clone());
        }
    }

    /// Reads a pattern in textbook notation.
    pub fn textbook(&mut self, input: &mut Cursor) -> Result<Pattern> {
        let text = self.reader.text(input, IN_QUOTES)?;
        Ok(Pattern { text: text.value, span: text.span, assembled: None })
    }

    /// Reads text, or a byte string, that stands for itself.
    pub fn literal(&mut self, input: &mut Cursor) -> Result<Vec<u8>> {
        if let Some(Value::Bytes(bytes)) = input.clone().literal() {
            input.next();
            return Ok(bytes);
        }
        Ok(self.reader.text(input, FOR_BYTES)?.value.into_bytes())
    }

    /// Reads a pattern in the syntax of the `regex` crate.
    pub fn regex(&mut self, input: &mut Cursor) -> Result<Pattern> {
        let text = self.reader.text(input, FOR_BYTES)?;
        let assembled = self.fragments.assemble(&text.value).map_err(|error| {
            self.unread.clone().unwrap_or_else(|| self.place(&error, text.span))
        })?;
        Ok(Pattern {
            text: assembled.text().to_owned(),
            span: text.span,
            assembled: Some(assembled),
        })
    }

    /// The core's error about `pattern`, at the literal in which the fault was written.
    pub fn locate(&self, pattern: &Pattern, error: regex_core::Error) -> Error {
        match &pattern.assembled {
            Some(assembled) => self.place(&assembled.trace(error), pattern.span),
            None => self.place(&error, pattern.span),
        }
    }

    /// Looks for a fault in the fragments that no pattern has used.
    pub fn check_unused(&mut self) -> Result<()> {
        self.fragments.check_unused().map_err(|error| self.place(&error, Span::call_site()))
    }

    /// Items that rebuild the caller when a file that was read changes.
    pub fn dependencies(&self) -> TokenStream {
        self.reader.dependencies()
    }

    fn place(&self, error: &regex_core::Error, otherwise: Span) -> Error {
        let fragment = error.fragment();
        let span = fragment.map_or(otherwise, |fragment| self.spans[fragment]);
        Error { span, message: error.to_string(), fragment }
    }
}
