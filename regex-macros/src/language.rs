//! Reads a language, keeping the place of each literal for errors.
//!
//! The operators bind as Rust's do: `!`, then `-`, then `&`, then `|`.

use proc_macro2::{Ident, Span, TokenStream};
use regex_core::Language;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result, Token, parenthesized, token};

use crate::form::flatten;
use crate::literal::{self, fault};

/// These two bound the depth of a language's tree.
const MAX_NESTING: usize = 100;
const MAX_PATTERNS: usize = 1000;

#[derive(Default)]
pub(crate) struct Literals {
    /// The places of the literals read so far, from left to right.
    spans: Vec<Span>,
    depth: usize,
}

impl Literals {
    pub(crate) fn language(&mut self, input: ParseStream) -> Result<Language> {
        let mut language = self.intersection(input)?;
        while input.parse::<Option<Token![|]>>()?.is_some() {
            language = language | self.intersection(input)?;
        }
        if input.peek(Token![+]) || input.peek(Token![*]) || input.peek(Token![^]) {
            let help = "languages are joined by `|`, `&`, `-` and `!`; the other operators go inside a pattern";
            return Err(fault(input.span(), "this is not an operator on languages", help));
        }
        Ok(language)
    }

    fn intersection(&mut self, input: ParseStream) -> Result<Language> {
        let mut language = self.difference(input)?;
        while input.parse::<Option<Token![&]>>()?.is_some() {
            language = language & self.difference(input)?;
        }
        Ok(language)
    }

    fn difference(&mut self, input: ParseStream) -> Result<Language> {
        let mut language = self.operand(input)?;
        while input.parse::<Option<Token![-]>>()?.is_some() {
            language = language - self.operand(input)?;
        }
        Ok(language)
    }

    fn operand(&mut self, input: ParseStream) -> Result<Language> {
        if self.depth == MAX_NESTING || self.spans.len() == MAX_PATTERNS {
            let message =
                format!("a language may nest {MAX_NESTING} deep and have {MAX_PATTERNS} patterns");
            return Err(fault(input.span(), &message, "join some of them inside one pattern"));
        }
        self.depth += 1;
        let language = if input.parse::<Option<Token![!]>>()?.is_some() {
            !self.operand(input)?
        } else if input.peek(token::Paren) {
            inside_brackets(input, |inner| self.language(inner))?
        } else if input.peek2(token::Paren)
            && input.fork().parse::<Ident>().is_ok_and(|word| word == "regex")
        {
            input.parse::<Ident>()?;
            Language::Regex(inside_brackets(input, |inner| self.pattern(inner))?)
        } else {
            Language::Textbook(self.pattern(input)?)
        };
        self.depth -= 1;
        Ok(language)
    }

    pub(crate) fn pattern(&mut self, input: ParseStream) -> Result<String> {
        let literal = literal::pattern(input)?;
        self.spans.push(literal.span());
        Ok(literal.value())
    }

    /// The core's error, placed at the literal that it is about, or else at the first.
    pub(crate) fn locate(&self, error: &regex_core::Error) -> Error {
        Error::new(self.span(error.operand().unwrap_or(0)), error)
    }

    pub(crate) fn span(&self, operand: usize) -> Span {
        self.spans.get(operand).copied().unwrap_or_else(Span::call_site)
    }

    pub(crate) fn count(&self) -> usize {
        self.spans.len()
    }
}

fn inside_brackets<T>(
    input: ParseStream,
    read: impl FnOnce(ParseStream) -> Result<T>,
) -> Result<T> {
    let content;
    parenthesized!(content in input);
    let whole = |inner: ParseStream| {
        let value = read(inner)?;
        if inner.is_empty() {
            return Ok(value);
        }
        Err(fault(
            inner.span(),
            "expected `)`",
            "options go after the whole language, outside brackets",
        ))
    };
    whole.parse2(flatten(content.parse::<TokenStream>()?))
}
