//! What a lexer gives where it has no token.

use ::core::fmt;
use ::core::marker::PhantomData;
use ::core::ops::Range;

/// A stretch of the source that is no token. Lexing goes on after it.
///
/// `R` only makes the errors of two lexers different types.
#[derive(
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
    ::core::hash::Hash,
)]
pub struct Error<R> {
    start: usize,
    end: usize,
    is_unmatched: bool,
    rules: PhantomData<R>,
}

/// A function, so that the type has no constructor for its users.
#[inline(always)]
pub const fn error<R>(start: usize, end: usize, is_unmatched: bool) -> Error<R> {
    Error { start, end, is_unmatched, rules: PhantomData }
}

impl<R> Error<R> {
    /// The bytes of the source that it covers.
    #[inline]
    pub const fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Whether no rule matches here. The span is then one character, or with `bytes` one byte.
    #[inline]
    pub const fn is_unmatched(&self) -> bool {
        self.is_unmatched
    }

    /// Whether a rule matched, but its text could not be converted to the variant's field. The span is
    /// then the whole token.
    #[inline]
    pub const fn is_conversion(&self) -> bool {
        !self.is_unmatched
    }
}

impl<R> fmt::Debug for Error<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.is_unmatched { "Unmatched" } else { "Conversion" };
        f.debug_tuple(kind).field(&self.span()).finish()
    }
}

impl<R> fmt::Display for Error<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let what = if self.is_unmatched { "no rule matches" } else { "cannot convert the token" };
        ::core::write!(f, "{} at bytes {}..{}", what, self.start, self.end)
    }
}

impl<R> ::core::error::Error for Error<R> {}
