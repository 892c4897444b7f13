//! A pattern's engines, and the rules of searching that hold whichever they are.

use super::filter::{LONG, SHORT, Scan};
use super::finder::{Find, Groups};
use super::progress::{Memory, NONE, Progress, Span};

/// The search for one pattern.
pub struct Searcher<'t> {
    /// Finds a match.
    pub finder: &'t dyn Find,
    /// Whether `finder` is a whole searcher, which takes an iteration's steps by itself; see `folded`.
    pub finder_iterates: bool,
    /// Finds its groups, if the pattern has any.
    pub groups: Option<&'t dyn Groups>,
    /// The test of the finder's filter, if it is to be asked first. A finder whose code all patterns
    /// share takes as long to set up as this takes to rule a line out.
    pub scan: Option<&'t dyn Scan>,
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
    pub fn start(&self, hay: &[u8], mut from: usize) -> Option<usize> {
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

    /// A search that no other follows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn once(&self, hay: &[u8], from: usize, earliest: bool) -> Option<Span> {
        let from = self.start(hay, from)?;
        match self.scan {
            Some(scan) => survey_and_find(scan, self.finder, hay, from, earliest),
            None => self.finder.find(hay, from, earliest, &mut Progress::with_room(from, [])),
        }
    }

    /// The first place at which a match ends that starts at `from` or later.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn earliest(&self, hay: &[u8], from: usize) -> Option<usize> {
        Some(self.once(hay, from, true)?.1)
    }

    /// The first match from `from` on; but `before_tags`, perhaps only a span that `tags` has yet to
    /// confirm.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn first(&self, hay: &[u8], from: usize, before_tags: bool) -> Option<Span> {
        if self.whole && before_tags {
            Some((self.start(hay, from)?, hay.len()))
        } else {
            self.once(hay, from, false)
        }
    }

    /// The next match of an iteration.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next(&self, hay: &[u8], progress: &mut Memory) -> Option<Span> {
        match self.finder_iterates {
            true => self.finder.find(hay, progress.from, false, progress),
            false => self.step(hay, false, progress),
        }
    }

    /// The same, by the rules of iteration. For `earliest`, see `Find`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step(&self, hay: &[u8], earliest: bool, progress: &mut Memory) -> Option<Span> {
        loop {
            let from = self.start(hay, progress.take_from())?;
            if let (NONE, Some(scan)) = (progress.last_end, self.scan) {
                progress.past_stop = survey(scan, hay, from)?;
            }
            let (start, end) = self.finder.find(hay, from, earliest, progress)?;
            // An empty match does not count just where the last match ended.
            if self.min_len > 0 || end != progress.last_end {
                (progress.from, progress.last_end) = (end, end);
                return Some((start, end));
            }
            progress.from = end + 1;
        }
    }

    /// The next match; but `before_tags`, perhaps only a span that `tags` has yet to confirm.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn propose(&self, hay: &[u8], progress: &mut Memory, before_tags: bool) -> Option<Span> {
        if self.whole && before_tags {
            Some((self.start(hay, progress.take_from())?, hay.len()))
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

/// A value for `Progress::past_stop`; `None` if the haystack plainly has no match from `from` on.
#[inline(always)]
fn survey(scan: &dyn Scan, hay: &[u8], from: usize) -> Option<usize> {
    match hay.len() - from {
        SHORT..LONG => Some(scan.candidate(hay, from)? + 1),
        _ => Some(0),
    }
}

/// Sets no `Progress` up until the finder needs one.
#[inline(never)]
fn survey_and_find(
    scan: &dyn Scan,
    finder: &dyn Find,
    hay: &[u8],
    from: usize,
    earliest: bool,
) -> Option<Span> {
    let past_stop = survey(scan, hay, from)?;
    finder.find(hay, from, earliest, &mut Progress { past_stop, ..Progress::with_room(from, []) })
}
