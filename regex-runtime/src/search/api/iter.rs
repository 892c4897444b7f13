//! Iterators over the matches of a haystack, and over what lies between them.

use core::iter::FusedIterator;

use regex_engine::search::progress::Progress;

use super::{Captures, Haystack, Match, Regex, raw};

/// The iterator of [`Regex::find_iter`].
#[derive(Debug)]
pub struct Matches<'r, 'h> {
    regex: &'r Regex,
    haystack: &'h Haystack,
    /// Not set up for a haystack that is ruled out by its length, as that takes longer than the test.
    progress: Option<Progress>,
}

impl<'r, 'h> Matches<'r, 'h> {
    #[inline]
    pub(super) fn new(regex: &'r Regex, haystack: &'h Haystack) -> Self {
        Self { regex, haystack, progress: None }
    }

    /// `None` if there can be no match.
    #[inline(always)]
    fn progress(&mut self) -> Option<&mut Progress> {
        if self.progress.is_none() {
            if !self.regex.compiled.searcher.admits(raw(self.haystack)) {
                return None;
            }
            self.progress = Some(Progress::new(0));
        }
        self.progress.as_mut()
    }
}

impl<'h> Iterator for Matches<'_, 'h> {
    type Item = Match<'h>;

    #[inline(always)]
    fn next(&mut self) -> Option<Match<'h>> {
        let (searcher, haystack) = (&self.regex.compiled.searcher, self.haystack);
        let span = searcher.search.next(raw(haystack), false, self.progress()?)?;
        Some(Match::new(haystack, span))
    }

    #[inline]
    fn fold<B, F: FnMut(B, Match<'h>) -> B>(mut self, first: B, join: F) -> B {
        // Apart, so that a haystack of the wrong length does not pay for the loop's set-up.
        #[inline(never)]
        fn all<I: Iterator, B>(
            matches: &mut I,
            mut sum: B,
            mut join: impl FnMut(B, I::Item) -> B,
        ) -> B {
            for found in matches {
                sum = join(sum, found);
            }
            sum
        }
        let admits = self.regex.compiled.searcher.admits(raw(self.haystack));
        if admits { all(&mut self, first, join) } else { first }
    }
}

impl FusedIterator for Matches<'_, '_> {}

/// The iterator of [`Regex::captures_iter`].
#[derive(Debug)]
pub struct CaptureMatches<'r, 'h>(pub(super) Matches<'r, 'h>);

impl<'h> Iterator for CaptureMatches<'_, 'h> {
    type Item = Captures<'h>;

    #[inline]
    fn next(&mut self) -> Option<Captures<'h>> {
        Captures::next(self.0.regex, self.0.haystack, self.0.progress()?)
    }

    /// Counting needs no groups.
    #[inline]
    fn count(self) -> usize {
        self.0.count()
    }
}

impl FusedIterator for CaptureMatches<'_, '_> {}

/// The iterator of [`Regex::split`].
///
#[doc = example!(
    text: r#"assert!(regex!(", *").split("a, b,,c").eq(["a", "b", "", "c"]));"#,
    bytes: r#"assert!(regex!(", *").split(b"a, b,c").eq([b"a", b"b", b"c"]));"#,
)]
#[derive(Debug)]
pub struct Split<'r, 'h> {
    matches: Matches<'r, 'h>,
    /// Where the next part starts, until the last has been given.
    start: Option<usize>,
}

impl<'r, 'h> Split<'r, 'h> {
    #[inline]
    pub(super) fn new(matches: Matches<'r, 'h>) -> Self {
        Self { matches, start: Some(0) }
    }

    #[inline]
    fn rest(&mut self) -> Option<&'h Haystack> {
        Some(&self.matches.haystack[self.start.take()?..])
    }
}

impl<'h> Iterator for Split<'_, 'h> {
    type Item = &'h Haystack;

    #[inline]
    fn next(&mut self) -> Option<&'h Haystack> {
        let start = self.start?;
        let Some(found) = self.matches.next() else { return self.rest() };
        self.start = Some(found.end());
        Some(&self.matches.haystack[start..found.start()])
    }
}

impl FusedIterator for Split<'_, '_> {}

/// The iterator of [`Regex::splitn`].
///
#[doc = example!(
    text: r#"assert!(regex!(" +").splitn("a  b c", 2).eq(["a", "b c"]));"#,
    bytes: r#"assert!(regex!(" +").splitn(b"abc  d e", 2).eq([b"abc", b"d e"]));"#,
)]
#[derive(Debug)]
pub struct SplitN<'r, 'h> {
    pub(super) parts: Split<'r, 'h>,
    pub(super) limit: usize,
}

impl<'h> Iterator for SplitN<'_, 'h> {
    type Item = &'h Haystack;

    #[inline]
    fn next(&mut self) -> Option<&'h Haystack> {
        self.limit = self.limit.checked_sub(1)?;
        if self.limit == 0 { self.parts.rest() } else { self.parts.next() }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.limit))
    }
}

impl FusedIterator for SplitN<'_, '_> {}
