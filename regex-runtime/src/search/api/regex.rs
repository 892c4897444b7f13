//! The compiled pattern, and its searches.

use core::fmt;

use regex_engine::search::compiled::Compiled;
use regex_engine::search::progress::Progress;

use super::{
    CaptureLocations, CaptureMatches, CaptureNames, Captures, Haystack, Match, Matches, Split,
    SplitN, raw,
};
use crate::search::Error;
use crate::search::absent::RunTimePattern;
use crate::search::slots::Slots;

/// A pattern that `regex!` compiled with the program. It is one pointer, so cloning is free.
///
/// A search finds the leftmost match, and on a tie prefers the earlier alternative. It takes time
/// linear in the haystack, and does not allocate.
///
#[doc = example!(
    text: r#"let rules: [&Regex; 2] = [regex!("^-"), regex!(" $")];
assert_eq!(rules.map(|rule| rule.is_match("- item")), [true, false]);"#,
    bytes: r#"let rules: [&Regex; 2] = [regex!("^GIF"), regex!(r"(?-u)^\x89PNG")];
assert_eq!(rules.map(|rule| rule.is_match(b"\x89PNG")), [false, true]);"#,
)]
#[derive(Clone)]
pub struct Regex {
    pub(crate) compiled: &'static Compiled,
}

impl Regex {
    #[doc(hidden)]
    pub fn new(pattern: impl RunTimePattern) -> Result<Self, Error> {
        pattern.impossible()
    }

    /// Whether there is a match anywhere. This is the quickest search.
    #[inline]
    pub fn is_match(&self, haystack: &Haystack) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// The first match.
    #[inline]
    pub fn find<'h>(&self, haystack: &'h Haystack) -> Option<Match<'h>> {
        self.find_at(haystack, 0)
    }

    /// Every match that does not overlap an earlier one. An empty match just where one ended is
    /// left out.
    #[inline]
    pub fn find_iter<'r, 'h>(&'r self, haystack: &'h Haystack) -> Matches<'r, 'h> {
        Matches::new(self, haystack)
    }

    /// The groups of the first match.
    #[inline]
    pub fn captures<'h>(&self, haystack: &'h Haystack) -> Option<Captures<'h>> {
        self.captures_at(haystack, 0)
    }

    /// The groups of each match of [`find_iter`](Self::find_iter).
    #[inline]
    pub fn captures_iter<'r, 'h>(&'r self, haystack: &'h Haystack) -> CaptureMatches<'r, 'h> {
        CaptureMatches(self.find_iter(haystack))
    }

    /// The parts before, between and after the matches, empty ones included.
    #[inline]
    pub fn split<'r, 'h>(&'r self, haystack: &'h Haystack) -> Split<'r, 'h> {
        Split::new(self.find_iter(haystack))
    }

    /// At most `limit` parts of [`split`](Self::split). The last holds all that is left.
    #[inline]
    pub fn splitn<'r, 'h>(&'r self, haystack: &'h Haystack, limit: usize) -> SplitN<'r, 'h> {
        SplitN { parts: self.split(haystack), limit }
    }

    /// An offset at which some match ends, found without reading on for the end that
    /// [`find`](Self::find) would give. Which offset depends on the engine.
    #[inline]
    pub fn shortest_match(&self, haystack: &Haystack) -> Option<usize> {
        self.shortest_match_at(haystack, 0)
    }

    /// As [`captures`](Self::captures), but writes the groups to `locations`, and gives the match.
    #[inline]
    pub fn captures_read<'h>(
        &self,
        locations: &mut CaptureLocations,
        haystack: &'h Haystack,
    ) -> Option<Match<'h>> {
        self.captures_read_at(locations, haystack, 0)
    }
}

/// Searches from the offset `start` on. Unlike a search of a slice, `^` and `\b` still see what lies
/// before it, and offsets count from the start of the haystack.
///
/// # Panics
///
/// If `start` is more than one past the length of the haystack.
impl Regex {
    /// As [`is_match`](Self::is_match), from `start` on.
    #[inline]
    pub fn is_match_at(&self, haystack: &Haystack, start: usize) -> bool {
        self.shortest_match_at(haystack, start).is_some()
    }

    /// As [`shortest_match`](Self::shortest_match), from `start` on.
    #[inline]
    pub fn shortest_match_at(&self, haystack: &Haystack, start: usize) -> Option<usize> {
        self.compiled.searcher.earliest(raw(haystack), within(haystack, start)?)
    }

    /// As [`find`](Self::find), from `start` on.
    #[inline]
    pub fn find_at<'h>(&self, haystack: &'h Haystack, start: usize) -> Option<Match<'h>> {
        let start = within(haystack, start)?;
        Some(Match::new(haystack, self.compiled.searcher.first(raw(haystack), start, false)?))
    }

    /// As [`captures`](Self::captures), from `start` on.
    #[inline]
    pub fn captures_at<'h>(&self, haystack: &'h Haystack, start: usize) -> Option<Captures<'h>> {
        Captures::next(self, haystack, &mut Progress::with_room(within(haystack, start)?, []))
    }

    /// As [`captures_read`](Self::captures_read), from `start` on.
    #[inline]
    pub fn captures_read_at<'h>(
        &self,
        locations: &mut CaptureLocations,
        haystack: &'h Haystack,
        start: usize,
    ) -> Option<Match<'h>> {
        let start = within(haystack, start);
        Some(Match::new(haystack, locations.0.fill(self.compiled, raw(haystack), start)?))
    }

    #[doc(hidden)]
    #[inline]
    pub fn read_captures_at<'h>(
        &self,
        locations: &mut CaptureLocations,
        haystack: &'h Haystack,
        start: usize,
    ) -> Option<Match<'h>> {
        self.captures_read_at(locations, haystack, start)
    }
}

/// Facts about the pattern.
impl Regex {
    /// Its source text.
    #[inline]
    pub fn as_str(&self) -> &str {
        self.compiled.pattern
    }

    /// The name of each group, if it has one, from group 0 on.
    #[inline]
    pub fn capture_names(&self) -> CaptureNames<'_> {
        CaptureNames(self.compiled.names.iter())
    }

    /// The number of groups, counting group 0.
    #[inline]
    pub fn captures_len(&self) -> usize {
        self.compiled.names.len()
    }

    /// How many groups take part in a match, counting group 0, if that is the same for all matches.
    #[inline]
    pub fn static_captures_len(&self) -> Option<usize> {
        self.compiled.static_groups
    }

    /// Room for its groups, for [`captures_read`](Self::captures_read).
    ///
    /// # Panics
    ///
    /// Over 128 groups are kept on the heap, so without the feature `alloc` they are a panic.
    /// [`captures`](Self::captures) has no such limit.
    #[inline]
    #[track_caller]
    pub fn capture_locations(&self) -> CaptureLocations {
        CaptureLocations(Slots::new(self.compiled))
    }

    #[doc(hidden)]
    #[inline]
    #[track_caller]
    pub fn locations(&self) -> CaptureLocations {
        self.capture_locations()
    }
}

/// A loop that steps over an empty match at the very end asks for one past it, and finds nothing.
#[inline]
pub(super) fn within(haystack: &Haystack, start: usize) -> Option<usize> {
    let length = haystack.len();
    assert!(start <= length + 1, "invalid span {start}..{length} for haystack of length {length}");
    (start <= length).then_some(start)
}

impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Regex").field(&self.as_str()).finish()
    }
}

/// Only here to explain its absence.
#[doc(hidden)]
#[derive(Debug)]
pub enum RegexBuilder {}

impl RegexBuilder {
    #[allow(
        clippy::new_ret_no_self,
        reason = "an unknown type silences errors in the chain of calls"
    )]
    pub fn new<Unknown>(pattern: impl RunTimePattern) -> Unknown {
        pattern.impossible()
    }
}
