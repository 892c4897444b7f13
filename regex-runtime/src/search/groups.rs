//! The groups of one match, in fixed storage whatever their number.
//!
//! A group is kept as two 16-bit distances from the start of the match, or as two offsets if the
//! match is too long for that. What does not fit is found again from the haystack when asked for.
//!
//! Copying storage that has just been written stalls the processor for as long as a short search
//! takes. So the common sizes have straight-line code, which writes each word once, where it ends up.

use regex_engine::search::compiled::Compiled;
use regex_engine::search::progress::{Memory, NONE, Span};
use regex_engine::target::SMALL;

/// How many groups are kept as offsets.
const WIDE: usize = if SMALL { 8 } else { 16 };
/// The most that are kept as distances.
const MOST: usize = if SMALL { 16 } else { 96 };

/// The first groups. In a `u32` the low half is the start and the high half the end.
enum Kept {
    Few([u32; 4]),
    Several([u32; 16]),
    Many([u32; MOST]),
    Long([[usize; 2]; WIDE]),
}

/// A group that took no part.
const ABSENT: u32 = u32::MAX;

pub(super) struct Groups {
    pub(super) compiled: &'static Compiled,
    pub(super) span: Span,
    kept: Kept,
}

impl Groups {
    /// Finds the next match, and has `wrap` put it in its place.
    #[inline(always)]
    pub(super) fn next<T>(
        compiled: &'static Compiled,
        haystack: &[u8],
        progress: &mut Memory,
        wrap: impl FnOnce(Self) -> T,
    ) -> Option<T> {
        match compiled.names.len() - 1 {
            // One copy of the code is enough for a microcontroller.
            _ if SMALL => Self::next_as(Kept::Many, compiled, haystack, progress, wrap),
            ..=4 => Self::next_as(Kept::Few, compiled, haystack, progress, wrap),
            5..=16 => Self::next_as(Kept::Several, compiled, haystack, progress, wrap),
            _ => Self::next_as(Kept::Many, compiled, haystack, progress, wrap),
        }
    }

    #[inline(never)]
    fn next_as<T, const N: usize>(
        keep: impl FnOnce([u32; N]) -> Kept,
        compiled: &'static Compiled,
        haystack: &[u8],
        progress: &mut Memory,
        wrap: impl FnOnce(Self) -> T,
    ) -> Option<T> {
        let span = compiled.searcher.propose(haystack, progress, tag_count(compiled) > 0)?;
        let mut groups = [[NONE; 2]; N];
        let tags = &mut groups.as_flattened_mut()[..tag_count(compiled).min(2 * N)];
        if !compiled.searcher.tags(haystack, span, 0, tags) {
            return None;
        } else if span.1 - span.0 >= usize::from(u16::MAX) {
            return Some(wrap(Self { compiled, span, kept: long(&groups) }));
        }
        let mut distances = [ABSENT; N];
        for (distances, &[start, end]) in distances.iter_mut().zip(&groups) {
            if start != NONE {
                *distances = (start - span.0) as u32 | ((end - span.0) as u32) << 16;
            }
        }
        Some(wrap(Self { compiled, span, kept: keep(distances) }))
    }

    /// Counts group 0.
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.compiled.names.len()
    }

    /// `haystack` is the one that was searched.
    #[inline]
    pub(super) fn get(&self, haystack: &[u8], group: usize) -> Option<Span> {
        self.get_or(group, |tag| {
            let [start, end] = find_again(self.compiled, haystack, self.span, tag);
            span_of(start, end)
        })
    }

    /// As `get`, for a walk over the groups in order: one search serves several of them.
    #[inline]
    pub(super) fn get_ahead(
        &self,
        haystack: &[u8],
        group: usize,
        ahead: &mut Ahead,
    ) -> Option<Span> {
        self.get_or(group, |tag| {
            let (first, tags) = match &mut ahead.0 {
                Some(window) if tag < window.0 + 2 * WIDE => window,
                stale => stale.insert((tag, find_again(self.compiled, haystack, self.span, tag))),
            };
            span_of(tags[tag - *first], tags[tag - *first + 1])
        })
    }

    /// `missing` is given the first tag of a group that was not kept.
    #[inline(always)]
    fn get_or(&self, group: usize, missing: impl FnOnce(usize) -> Option<Span>) -> Option<Span> {
        if group == 0 {
            return Some(self.span);
        }
        if group >= self.len() {
            return None;
        }
        let index = group - 1;
        let distances = match &self.kept {
            Kept::Few(kept) => kept.get(index),
            Kept::Several(kept) => kept.get(index),
            Kept::Many(kept) => kept.get(index),
            Kept::Long(kept) if index < WIDE => return span_of(kept[index][0], kept[index][1]),
            Kept::Long(_) => None,
        };
        let Some(&distances) = distances else { return missing(2 * index) };
        let offset = |distance: u32| self.span.0 + distance as usize;
        (distances != ABSENT).then(|| (offset(distances & 0xFFFF), offset(distances >> 16)))
    }
}

#[cold]
fn long(groups: &[[usize; 2]]) -> Kept {
    Kept::Long(core::array::from_fn(|index| groups.get(index).copied().unwrap_or([NONE; 2])))
}

#[cold]
fn find_again<const N: usize>(
    compiled: &Compiled,
    haystack: &[u8],
    span: Span,
    first: usize,
) -> [usize; N] {
    let mut tags = [NONE; N];
    let used = N.min(tag_count(compiled) - first);
    let found = compiled.searcher.tags(haystack, span, first, &mut tags[..used]);
    debug_assert!(found, "the span is a match of this haystack");
    tags
}

/// The tags last found again, and the number of the first.
#[derive(Clone, Default)]
pub(super) struct Ahead(Option<(usize, [usize; 2 * WIDE])>);

#[inline]
pub(super) fn tag_count(compiled: &Compiled) -> usize {
    2 * (compiled.names.len() - 1)
}

/// A group has both of its tags or neither.
#[inline]
pub(super) fn span_of(start: usize, end: usize) -> Option<Span> {
    (start != NONE).then_some((start, end))
}
