//! The iterators over a haystack.

use ::core::iter::FusedIterator;

use super::super::search::progress::{Progress, Span};
use super::found::{Match, cut};
use super::pattern::{Hay, Pattern};

/// The first match from `from` on.
#[inline]
pub fn find_at<P: Pattern>(hay: &P::Text, from: usize) -> Option<Match<'_, P::Text, P>> {
    if !P::has_room(hay.as_ref(), from) {
        return None;
    }
    Some(cut(hay, P::next(hay.as_ref(), &mut Progress::with_room(from, []))?))
}

/// The groups of the first match from `from` on.
#[inline]
pub fn captures_at<P: Pattern>(hay: &P::Text, from: usize) -> Option<P::Captures<'_>> {
    let mut tags = P::TAGS;
    let span = P::next_with_tags(hay.as_ref(), &mut Progress::with_room(from, []), &mut tags)?;
    Some(P::captures(hay, span, tags))
}

/// The matches in a haystack, from left to right.
#[derive(::core::clone::Clone, ::core::fmt::Debug)]
pub struct Matches<'h, P: Pattern> {
    hay: Hay<'h, P>,
    progress: Progress<P::Room>,
}

/// See [`Matches`].
#[inline]
pub fn find_iter<P: Pattern>(hay: &P::Text) -> Matches<'_, P> {
    Matches { hay, progress: Progress::with_room(0, P::ROOM) }
}

/// The next match, with its tags.
#[inline]
pub fn next_with_tags<P: Pattern>(matches: &mut Matches<'_, P>) -> Option<(Span, P::Tags)> {
    let mut tags = P::TAGS;
    Some((
        P::next_with_tags(matches.hay.as_ref(), P::memory(&mut matches.progress), &mut tags)?,
        tags,
    ))
}

impl<'h, P: Pattern> Iterator for Matches<'h, P> {
    type Item = Match<'h, P::Text, P>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if !P::has_room(self.hay.as_ref(), self.progress.from) {
            return None;
        }
        Some(cut(self.hay, P::next(self.hay.as_ref(), P::memory(&mut self.progress))?))
    }
}

impl<P: Pattern> FusedIterator for Matches<'_, P> {}

/// The groups of each match in a haystack.
#[derive(::core::clone::Clone, ::core::fmt::Debug)]
pub struct CaptureMatches<'h, P: Pattern>(Matches<'h, P>);

/// See [`CaptureMatches`].
#[inline]
pub fn captures_iter<P: Pattern>(hay: &P::Text) -> CaptureMatches<'_, P> {
    CaptureMatches(find_iter(hay))
}

impl<'h, P: Pattern> Iterator for CaptureMatches<'h, P> {
    type Item = P::Captures<'h>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (span, tags) = next_with_tags(&mut self.0)?;
        Some(P::captures(self.0.hay, span, tags))
    }
}

impl<P: Pattern> FusedIterator for CaptureMatches<'_, P> {}

/// The parts of a haystack before, between and after its matches.
#[derive(::core::clone::Clone, ::core::fmt::Debug)]
pub struct Split<'h, P: Pattern> {
    matches: Matches<'h, P>,
    from: usize,
    /// The most parts still to come.
    left: usize,
}

/// At most `limit` parts, of which the last is all that remains.
#[inline]
pub fn splitn<P: Pattern>(hay: &P::Text, limit: usize) -> Split<'_, P> {
    Split { matches: find_iter(hay), from: 0, left: limit }
}

impl<'h, P: Pattern> Iterator for Split<'h, P> {
    type Item = &'h P::Text;

    fn next(&mut self) -> Option<Self::Item> {
        let (hay, from) = (self.matches.hay, self.from);
        self.left = self.left.checked_sub(1)?;
        if let Some(found) = if self.left > 0 { self.matches.next() } else { None } {
            self.from = found.end();
            return Some(&hay[from..found.start()]);
        }
        self.left = 0;
        Some(&hay[from..::core::mem::size_of_val(hay)])
    }
}

impl<P: Pattern> FusedIterator for Split<'_, P> {}
