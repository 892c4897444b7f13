//! The one error type: what went wrong, where, and what to do about it.

use std::fmt;
use std::ops::Range;

use crate::excerpt::Excerpt;

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The pattern is malformed or ambiguous.
    Syntax,
    /// An alphabet is needed and missing, or a symbol is outside it.
    Alphabet,
    /// A limit on size or work was reached.
    Limit,
}

/// A refusal, with its cause and its fix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    help: String,
    place: Option<(String, Range<usize>)>,
    operand: Option<usize>,
    fragment: Option<usize>,
}

impl Error {
    pub(crate) fn new(
        kind: ErrorKind,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.into(),
            help: help.into(),
            place: None,
            operand: None,
            fragment: None,
        }))
    }

    /// Points the error at the bytes `span` of `pattern`, unless it has a place already.
    pub(crate) fn at(mut self, pattern: &str, span: Range<usize>) -> Self {
        self.0.place.get_or_insert_with(|| (pattern.to_owned(), span));
        self
    }

    pub(crate) fn in_operand(mut self, operand: usize) -> Self {
        self.0.operand = Some(operand);
        self
    }

    /// Points the error at the bytes `span` of `pattern`, wherever it pointed before.
    pub(crate) fn moved_to(mut self, pattern: &str, span: Range<usize>) -> Self {
        self.0.place = Some((pattern.to_owned(), span));
        self
    }

    /// Blames a fragment, unless one that it uses has the blame already.
    pub(crate) fn in_fragment(mut self, fragment: usize) -> Self {
        self.0.fragment.get_or_insert(fragment);
        self
    }

    /// Which fragment is at fault, if one is.
    #[doc(hidden)]
    pub fn fragment(&self) -> Option<usize> {
        self.0.fragment
    }

    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The bytes of the pattern that are at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.place.as_ref().map(|(_, span)| span.clone())
    }

    /// Which pattern of a language is at fault, counting from 0 on the left.
    pub fn operand(&self) -> Option<usize> {
        self.0.operand
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", self.0.message)?;
        if let Some((pattern, span)) = self.0.place.as_ref().filter(|place| !place.0.is_empty()) {
            writeln!(f, "{}", Excerpt { pattern, span })?;
        }
        write!(f, "help: {}", self.0.help)
    }
}

impl std::error::Error for Error {}
