//! Reads a language, keeping the place of each literal for errors.

use proc_macro2::Span;
use regex_core::Language;
use syn::parse::ParseStream;
use syn::{Error, Result};

use crate::literal;

/// The places of the literals read so far, from left to right.
#[derive(Default)]
pub(crate) struct Literals(Vec<Span>);

impl Literals {
    pub(crate) fn language(&mut self, input: ParseStream) -> Result<Language> {
        let literal = literal::pattern(input)?;
        self.0.push(literal.span());
        Ok(Language::Textbook(literal.value()))
    }

    /// The core's error, placed at the literal that it is about.
    pub(crate) fn locate(&self, error: &regex_core::Error) -> Error {
        let span = error.operand().and_then(|operand| self.0.get(operand));
        Error::new(span.copied().unwrap_or_else(Span::call_site), error)
    }
}
