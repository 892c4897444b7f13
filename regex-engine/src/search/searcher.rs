//! A pattern's engines, and the rules of searching that hold whichever they are.

use super::finder::{Find, Groups};
use super::progress::{Memory, NONE, Progress, Span};

/// Bytes, and a test of whether a haystack lacks one of them.
pub type Required = ([u8; 3], fn(&[u8], &[u8]) -> bool);

/// In a shorter haystack, asking for required bytes saves less than it costs.
const LONG: usize = 256;

/// The search for one pattern.
pub struct Searcher<'t> {
    /// Finds a match.
    pub finder: &'t dyn Find,
    /// Finds its groups, if the pattern has any.
    pub groups: Option<&'t dyn Groups>,
    /// Some rare bytes that every match has, and `required::lacks_one`.
    pub required: Option<Required>,
    /// The fewest bytes in a match.
    pub min_len: u32,
    /// The longest haystack that can have one; `u32::MAX` for any.
    pub max_len: u32,
    /// Whether haystacks are UTF-8, and no match starts inside a character.
    pub is_text: bool,
    /// Whether every match starts where the haystack does.
    pub tied_to_start: bool,
    /// Whether only a whole haystack can match, so that `groups` can tell alone if it does.
    pub whole: bool,
}

impl Searcher<'_> {
    /// The first boundary from `from` on, if a match could start there or later.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn start(&self, hay: &[u8], mut from: usize) -> Option<usize> {
        if (hay.len().checked_sub(from)? as u64) < self.min_len as u64
            || self.tied_to_start
                && (from > 0 || hay.len() as u64 > self.max_len as u64 && self.max_len < u32::MAX)
        {
            return None;
        }
        while self.is_text && from < hay.len() && hay[from] & 0xC0 == 0x80 {
            from += 1;
        }
        Some(from)
    }

    /// Whether the haystack plainly has no match from `from` on. Only an iteration's first search asks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_barren(&self, hay: &[u8], from: usize) -> bool {
        match &self.required {
            Some((bytes, lacks_one)) if hay.len() - from >= LONG => {
                lacks_one(bytes, hay.split_at(from).1)
            }
            _ => false,
        }
    }

    /// The first place at which a match ends that starts at `from` or later.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn earliest(&self, hay: &[u8], from: usize) -> Option<usize> {
        let from = self.start(hay, from)?;
        if self.is_barren(hay, from) {
            return None;
        }
        Some(self.finder.find(hay, from, true, &mut Progress::with_room(from, []))?.1)
    }

    /// The next match of an iteration.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next(&self, hay: &[u8], progress: &mut Memory) -> Option<Span> {
        loop {
            let from = self.start(hay, progress.take_from())?;
            if progress.last_end == NONE && self.is_barren(hay, from) {
                return None;
            }
            let (start, end) = self.finder.find(hay, from, false, progress)?;
            // An empty match does not count just where the last match ended.
            if self.min_len > 0 || end != progress.last_end {
                (progress.from, progress.last_end) = (end, end);
                return Some((start, end));
            }
            progress.from = end + 1;
        }
    }

    /// The next match, with as many of its first tags as `tags` has room for.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next_with_tags(
        &self,
        hay: &[u8],
        progress: &mut Memory,
        tags: &mut [usize],
    ) -> Option<Span> {
        let span = if self.whole && !tags.is_empty() {
            (self.start(hay, progress.take_from())?, hay.len())
        } else {
            self.next(hay, progress)?
        };
        if self.tags(hay, span, 0, tags) { Some(span) } else { None }
    }

    /// Fills `tags` with those of the match at `span`, from the tag `first` on. They have to be tags
    /// that the pattern has.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn tags(&self, hay: &[u8], span: Span, first: usize, tags: &mut [usize]) -> bool {
        match self.groups {
            Some(groups) if !tags.is_empty() => groups.tags(hay, span, first, tags),
            _ => true,
        }
    }
}
