//! A pattern's search for matches, joined to its search for groups.

use super::finder::{Groups, Search};
use super::progress::{Memory, Span};

/// The search for one pattern.
pub struct Searcher<'t, S: ?Sized = dyn Search + 't> {
    /// Finds matches.
    pub search: &'t S,
    /// Finds their groups, if the pattern has any.
    pub groups: Option<&'t dyn Groups>,
    /// The fewest bytes in a match.
    pub min_len: u32,
    /// The longest haystack that can have one.
    pub max_len: u64,
    /// Whether only a whole haystack can match, so that `groups` can tell alone if it does.
    pub whole: bool,
}

impl<S: Search + ?Sized> Searcher<'_, S> {
    /// Whether a haystack of this length can have a match. Asking costs less than a call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn admits(&self, hay: &[u8]) -> bool {
        hay.len() as u64 >= self.min_len as u64 && hay.len() as u64 <= self.max_len
    }

    /// The first place at which a match ends that starts at `from` or later.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn earliest(&self, hay: &[u8], from: usize) -> Option<usize> {
        if self.admits(hay) { Some(self.search.once(hay, from, true)?.1) } else { None }
    }

    /// The first match from `from` on; but `before_tags`, perhaps only a span that `tags` has yet to
    /// confirm.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn first(&self, hay: &[u8], from: usize, before_tags: bool) -> Option<Span> {
        if !self.admits(hay) {
            None
        } else if self.whole && before_tags {
            if from == 0 { Some((0, hay.len())) } else { None }
        } else {
            self.search.once(hay, from, false)
        }
    }

    /// The next match of an iteration.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next(&self, hay: &[u8], progress: &mut Memory) -> Option<Span> {
        if self.admits(hay) { self.search.next(hay, false, progress) } else { None }
    }

    /// The next match; but `before_tags`, perhaps only a span that `tags` has yet to confirm.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn propose(&self, hay: &[u8], progress: &mut Memory, before_tags: bool) -> Option<Span> {
        if self.whole && before_tags {
            self.first(hay, progress.take_from(), true)
        } else {
            self.next(hay, progress)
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
        let span = self.propose(hay, progress, !tags.is_empty())?;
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
