//! The rules of searching that hold whichever engine finds the matches.

use super::finder::{Find, Search};
use super::progress::{Memory, Progress, Span};

/// An engine, and what the rules need to know of its pattern.
pub struct Rules<'t> {
    /// Finds a match.
    pub finder: &'t dyn Find,
    /// The fewest bytes in one.
    pub min_len: u32,
    /// Whether haystacks are UTF-8, and no match starts inside a character.
    pub is_text: bool,
    /// Whether every match starts where the haystack does.
    pub tied_to_start: bool,
}

impl Rules<'_> {
    /// The first boundary from `from` on, if a match could start there or later.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn start(&self, hay: &[u8], mut from: usize) -> Option<usize> {
        if (hay.len().checked_sub(from)? as u64) < self.min_len as u64 {
            return None;
        } else if self.tied_to_start {
            return if from == 0 { Some(0) } else { None };
        }
        while self.is_text && from < hay.len() && hay[from] & 0xC0 == 0x80 {
            from += 1;
        }
        Some(from)
    }
}

impl Search for Rules<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn once(&self, hay: &[u8], from: usize, earliest: bool) -> Option<Span> {
        let from = self.start(hay, from)?;
        self.finder.find(hay, from, earliest, &mut Progress::with_room(from, []))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&self, hay: &[u8], earliest: bool, progress: &mut Memory) -> Option<Span> {
        loop {
            let from = self.start(hay, progress.take_from())?;
            let (start, end) = self.finder.find(hay, from, earliest, progress)?;
            // An empty match does not count just where the last match ended.
            if self.min_len > 0 || end != progress.last_end {
                (progress.from, progress.last_end) = (end, end);
                return Some((start, end));
            }
            progress.from = end + 1;
        }
    }
}
