//! What the methods of `regex!` return, for text and for bytes alike.

use super::*;

/// A match, or the part of one that a group matched.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Match<'h> {
    start: usize,
    pub(super) text: &'h Text,
}

impl<'h> Match<'h> {
    #[inline]
    fn new(hay: &'h Text, (start, end): (usize, usize)) -> Self {
        Self { start, text: &hay[start..end] }
    }

    /// The offset of its first byte.
    pub const fn start(&self) -> usize {
        self.start
    }

    /// The offset just past its last byte.
    pub const fn end(&self) -> usize {
        self.start + self.text.len()
    }

    /// `start()..end()`
    pub const fn range(&self) -> ::core::ops::Range<usize> {
        self.start()..self.end()
    }

    /// Its length in bytes.
    pub const fn len(&self) -> usize {
        self.text.len()
    }

    /// Whether it has no bytes.
    pub const fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// The bytes matched.
    pub const fn as_bytes(&self) -> &'h [u8] {
        bytes_of(self.text)
    }
}

impl ::core::fmt::Debug for Match<'_> {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_tuple("Match").field(&self.range()).field(&self.text).finish()
    }
}

impl<'h> Captures<'h> {
    /// The match of the group with this number, if it took part. Group 0 is the whole match.
    #[inline]
    pub fn get(&self, group: usize) -> Option<Match<'h>> {
        let (hay, span, tags) = &self.__found;
        let &[start, end] = match group.checked_sub(1) {
            None => span,
            Some(index) => tags.as_chunks().0.get(index)?,
        };
        (start != NONE).then(|| Match::new(hay, (start, end)))
    }
}

impl ::core::fmt::Debug for Captures<'_> {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_list().entries((0..=TAGS / 2).map(|group| self.get(group))).finish()
    }
}

#[inline(always)]
fn can_start(hay: &[u8], from: usize) -> Option<usize> {
    (hay.len().checked_sub(from)? >= MIN_LEN && (from == 0 || !TIED_TO_START)).then(|| ceiling(hay, from))
}

#[inline]
pub fn is_match(hay: &Text) -> bool {
    can_start(bytes_of(hay), 0).is_some() && has_match(bytes_of(hay), &mut { Pace::NEW })
}

#[inline]
pub fn find_at(hay: &Text, from: usize) -> Option<Match<'_>> {
    Matches { from, ..find_iter(hay) }.next()
}

pub fn find_iter(hay: &Text) -> Matches<'_> {
    Matches { hay, from: 0, last_end: NONE, pace: Pace::NEW }
}

pub fn captures_iter(hay: &Text) -> CaptureMatches<'_> {
    CaptureMatches(find_iter(hay))
}

pub fn split(hay: &Text) -> Split<'_> {
    Split { matches: find_iter(hay), from: Some(0) }
}

/// The matches in a haystack, from left to right.
#[derive(Clone, Debug)]
pub struct Matches<'h> {
    hay: &'h Text,
    from: usize,
    last_end: usize,
    pace: Pace,
}

type Span = (usize, usize);

impl Matches<'_> {
    #[inline(always)]
    fn advance(&mut self, search: impl Fn(&[u8], usize, &mut Pace) -> Option<Span>) -> Option<Span> {
        let hay = bytes_of(self.hay);
        loop {
            let from = can_start(hay, ::core::mem::replace(&mut self.from, NONE))?;
            let (start, end) = search(hay, from, &mut self.pace)?;
            // An empty match does not count just where the last match ended.
            if MIN_LEN > 0 || end != self.last_end {
                (self.from, self.last_end) = (end, end);
                return Some((start, end));
            }
            self.from = end + 1;
        }
    }
}

impl<'h> Iterator for Matches<'h> {
    type Item = Match<'h>;

    #[inline]
    fn next(&mut self) -> Option<Match<'h>> {
        self.advance(search).map(|span| Match::new(self.hay, span))
    }
}

/// The groups of each match in a haystack.
#[derive(Clone, Debug)]
pub struct CaptureMatches<'h>(Matches<'h>);

impl<'h> Iterator for CaptureMatches<'h> {
    type Item = Captures<'h>;

    #[inline]
    fn next(&mut self) -> Option<Captures<'h>> {
        let (start, end) = self.0.advance(span_for_tags)?;
        let tags = tags(bytes_of(self.0.hay), start, end)?;
        Some(Captures::new((self.0.hay, [start, end], tags)))
    }
}

/// The parts of a haystack before, between and after its matches.
#[derive(Clone, Debug)]
pub struct Split<'h> {
    matches: Matches<'h>,
    from: Option<usize>,
}

impl<'h> Iterator for Split<'h> {
    type Item = &'h Text;

    fn next(&mut self) -> Option<&'h Text> {
        let (hay, from, found) = (self.matches.hay, self.from?, self.matches.next());
        self.from = found.map(|found| found.end());
        Some(&hay[from..found.map_or(hay.len(), |found| found.start())])
    }
}
