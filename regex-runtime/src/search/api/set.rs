//! A compiled list of patterns, and its searches.

use core::fmt;

use regex_engine::set::searcher::SetSearcher;

use super::regex::within;
use super::{Haystack, SetMatches, raw};
use crate::search::Error;
use crate::search::absent::RunTimePatterns;
use crate::search::bits::Bits;

/// Patterns that `regex_set!` compiled with the program. It tells which of them match, but not where.
///
/// A search takes time linear in the haystack. Cloning is free.
///
#[doc = example!(
    text: r#"let set: &RegexSet = regex_set!(["^-", "[0-9]", " $"]);
assert!(set.is_match("- item"));
assert!(set.matches("- 2 items").iter().eq([0, 1]));"#,
    bytes: r#"let set: &RegexSet = regex_set!(["^-", "[0-9]", r"(?-u)\xFF"]);
assert!(set.is_match(b"- item"));
assert!(set.matches(b"2 \xFF").iter().eq([1, 2]));"#,
)]
#[derive(Clone)]
pub struct RegexSet {
    patterns: &'static [&'static str],
    searcher: &'static SetSearcher<'static>,
}

impl RegexSet {
    pub(crate) const fn from_parts(
        patterns: &'static [&'static str],
        searcher: &'static SetSearcher<'static>,
    ) -> Self {
        Bits::check_room(patterns.len());
        Self { patterns, searcher }
    }

    #[doc(hidden)]
    pub fn new(patterns: impl RunTimePatterns) -> Result<Self, Error> {
        patterns.impossible()
    }

    /// The set of no patterns, which never matches.
    pub const fn empty() -> Self {
        Self::from_parts(&[], &SetSearcher::EMPTY)
    }

    /// Whether any pattern matches anywhere. It stops at the first that does.
    #[inline]
    pub fn is_match(&self, haystack: &Haystack) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// As [`is_match`](Self::is_match), from `start` on. `^` and `\b` still see what lies before it.
    ///
    /// # Panics
    ///
    /// If `start` is more than one past the length of the haystack.
    #[inline]
    pub fn is_match_at(&self, haystack: &Haystack, start: usize) -> bool {
        within(haystack, start).is_some_and(|at| self.searcher.search(raw(haystack), at, &mut []))
    }

    /// Which patterns match anywhere. Their matches may overlap.
    #[inline]
    pub fn matches(&self, haystack: &Haystack) -> SetMatches {
        self.matches_at(haystack, 0)
    }

    /// As [`matches`](Self::matches), from `start` on. `^` and `\b` still see what lies before it.
    ///
    /// # Panics
    ///
    /// If `start` is more than one past the length of the haystack.
    #[inline]
    pub fn matches_at(&self, haystack: &Haystack, start: usize) -> SetMatches {
        let mut matches = SetMatches(Bits::new(self.len()));
        if let Some(start) = within(haystack, start) {
            self.searcher.search(raw(haystack), start, matches.0.words_mut());
        }
        matches
    }

    #[doc(hidden)]
    #[inline]
    pub fn matches_read_at(&self, matches: &mut [bool], haystack: &Haystack, start: usize) -> bool {
        let found = self.matches_at(haystack, start);
        found.iter().for_each(|index| matches[index] = true);
        found.matched_any()
    }

    #[doc(hidden)]
    #[inline]
    pub fn read_matches_at(&self, matches: &mut [bool], haystack: &Haystack, start: usize) -> bool {
        self.matches_read_at(matches, haystack, start)
    }

    /// The number of patterns.
    #[inline]
    pub fn len(&self) -> usize {
        self.patterns.len()
    }

    /// Whether there is no pattern.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.patterns.is_empty()
    }

    /// Their source text, in order. The `regex` crate has `String`s here, which a constant cannot hold.
    #[inline]
    pub fn patterns(&self) -> &'static [&'static str] {
        self.patterns
    }
}

impl Default for RegexSet {
    fn default() -> Self {
        Self::empty()
    }
}

impl fmt::Debug for RegexSet {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "RegexSet({:?})", self.patterns)
    }
}

/// Only here to explain its absence.
#[doc(hidden)]
#[derive(Debug)]
pub enum RegexSetBuilder {}

impl RegexSetBuilder {
    #[allow(
        clippy::new_ret_no_self,
        reason = "an unknown type silences errors in the chain of calls"
    )]
    pub fn new<Unknown>(patterns: impl RunTimePatterns) -> Unknown {
        patterns.impossible()
    }
}
