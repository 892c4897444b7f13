//! The iterator that `Token::lexer` returns.

use ::core::fmt;
use ::core::marker::PhantomData;
use ::core::ops::Range;

use super::super::encoding::{FIRST_RULE, UNMATCHED};
use super::error::{Error, error};
use super::lexeme::{Lexeme, Scanner};
use super::source::{Source, line_column};

/// One enum's rules, compiled.
pub trait Rules {
    /// `str` or `[u8]`.
    type Source: Source + ?Sized;
    /// The kind of scanner.
    type Scanner: Scanner + 'static;
    /// The scanner, with its tables.
    const SCANNER: &'static Self::Scanner;
}

/// The enum of tokens.
pub trait Make<'s, S: ?Sized>: Sized {
    /// The token for `text`, which the rule with this number has matched, if it can be converted.
    fn make(rule: u32, text: &'s S) -> Option<Self>;
}

/// The tokens of a source, in order. A clone goes on from the same place, which is how to look ahead.
pub struct Lexer<'s, R: Rules, T> {
    source: &'s R::Source,
    start: usize,
    end: usize,
    state: <R::Scanner as Scanner>::State,
    tokens: PhantomData<fn() -> T>,
}

/// A lexer whose first token starts at `offset`.
#[inline]
#[track_caller]
pub fn lexer_at<R: Rules, T>(source: &R::Source, offset: usize) -> Lexer<'_, R, T> {
    if !source.is_boundary(offset) {
        misplaced("lexer_at", offset, source.as_ref().len());
    }
    Lexer { source, start: offset, end: offset, state: R::SCANNER.begin(), tokens: PhantomData }
}

#[cold]
#[track_caller]
fn misplaced(method: &str, offset: usize, length: usize) -> ! {
    let fault = if offset > length { "past the end" } else { "inside a character" };
    ::core::panic!("`{}`: offset {} is {} of a source of {} bytes", method, offset, fault, length)
}

impl<'s, R: Rules, T> Lexer<'s, R, T> {
    /// The bytes of the source that the latest token or error covers. Before the first it is empty, at
    /// the start; after the last it is empty, at the end.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The part of the source in [`span`](Self::span).
    #[inline]
    pub fn slice(&self) -> &'s R::Source {
        self.source.between(self.start, self.end)
    }

    /// The part of the source after [`span`](Self::span).
    #[inline]
    pub fn remainder(&self) -> &'s R::Source {
        self.source.between(self.end, self.source.as_ref().len())
    }

    /// Adds the next `bytes` bytes to the latest token's span. Lexing goes on after them.
    ///
    /// # Panics
    /// If that is past the end of the source, or inside a character of text.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, bytes: usize) {
        let end = self.end.saturating_add(bytes);
        if !self.source.is_boundary(end) {
            misplaced("bump", end, self.source.as_ref().len());
        }
        self.end = end;
        R::SCANNER.jump(&mut self.state);
    }

    /// The line and the column at which [`span`](Self::span) starts, both from 1. A line ends with
    /// `\n`, and columns count characters. Each call reads the source up to there.
    pub fn line_column(&self) -> (usize, usize) {
        line_column(&self.source.as_ref()[..self.start])
    }
}

impl<'s, R: Rules, T: Make<'s, R::Source>> Iterator for Lexer<'s, R, T> {
    type Item = Result<T, Error<R>>;

    // A result that came back through memory would be written in pieces and read whole, which stalls
    // the processor for longer than a token takes. A scanner keeps its bulk in functions of its own.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let hay = self.source.as_ref();
        let Some(Lexeme { outcome, start, end }) = R::SCANNER.next(hay, self.end, &mut self.state)
        else {
            (self.start, self.end) = (hay.len(), hay.len());
            R::SCANNER.jump(&mut self.state);
            return None;
        };
        (self.start, self.end) = (start, end);
        if outcome == UNMATCHED {
            return Some(Err(error(start, end, true)));
        }
        Some(match T::make(outcome - FIRST_RULE, self.source.between(start, end)) {
            Some(token) => Ok(token),
            None => Err(error(start, end, false)),
        })
    }
}

impl<'s, R: Rules, T: Make<'s, R::Source>> ::core::iter::FusedIterator for Lexer<'s, R, T> {}

impl<R: Rules, T> Clone for Lexer<'_, R, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { state: self.state.clone(), ..*self }
    }
}

impl<R: Rules, T> fmt::Debug for Lexer<'_, R, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer").field("span", &self.span()).finish_non_exhaustive()
    }
}
