//! The groups of one match, in fixed storage whatever their number.
//!
//! A few groups are kept as the engine writes them. More are kept as 16-bit distances from the
//! start of the match. What fits neither way is found again from the haystack when it is asked for.

use regex_engine::search::compiled::Compiled;
use regex_engine::search::progress::{NONE, Progress, Span};

/// How many tags are kept as offsets. A group has two.
const WIDE: usize = 2 * 16;
/// How many are kept as distances.
const NARROW: usize = 2 * 96;

/// The tags of the first groups.
enum Tags {
    Wide([usize; WIDE]),
    /// `u16::MAX` stands for `NONE`.
    Narrow([u16; NARROW]),
}

pub(super) struct Groups {
    pub(super) compiled: &'static Compiled,
    pub(super) span: Span,
    tags: Tags,
}

impl Groups {
    /// Finds the next match.
    #[inline]
    pub(super) fn next(
        compiled: &'static Compiled,
        haystack: &[u8],
        progress: &mut Progress,
    ) -> Option<Self> {
        let mut tags = [0; WIDE];
        let Some(used) = tags.get_mut(..tag_count(compiled)) else {
            return Self::next_of_many(compiled, haystack, progress);
        };
        let span = compiled.searcher.next_with_tags(haystack, progress, used)?;
        Some(Self { compiled, span, tags: Tags::Wide(tags) })
    }

    /// Out of line, so that patterns with few groups do not pay for its buffer.
    #[inline(never)]
    fn next_of_many(
        compiled: &'static Compiled,
        haystack: &[u8],
        progress: &mut Progress,
    ) -> Option<Self> {
        let mut buffer = [0; NARROW];
        let used = &mut buffer[..tag_count(compiled).min(NARROW)];
        let span = compiled.searcher.next_with_tags(haystack, progress, used)?;
        let tags = if span.1 - span.0 < usize::from(u16::MAX) {
            let mut distances = [0; NARROW];
            for (distance, &tag) in distances.iter_mut().zip(&*used) {
                *distance = if tag == NONE { u16::MAX } else { (tag - span.0) as u16 };
            }
            Tags::Narrow(distances)
        } else {
            Tags::Wide(core::array::from_fn(|tag| buffer[tag]))
        };
        Some(Self { compiled, span, tags })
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
            let [start, end] = self.find_again(haystack, tag);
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
                Some(window) if tag < window.0 + WIDE => window,
                stale => stale.insert((tag, self.find_again(haystack, tag))),
            };
            span_of(tags[tag - *first], tags[tag - *first + 1])
        })
    }

    /// `missing` is given the first tag of a group that was not kept.
    #[inline]
    fn get_or(&self, group: usize, missing: impl FnOnce(usize) -> Option<Span>) -> Option<Span> {
        if group == 0 {
            return Some(self.span);
        }
        if group >= self.len() {
            return None;
        }
        let tag = 2 * (group - 1);
        match &self.tags {
            Tags::Wide(tags) if tag < WIDE => span_of(tags[tag], tags[tag + 1]),
            Tags::Narrow(tags) if tag < NARROW => {
                let offset = |distance| self.span.0 + usize::from(distance);
                let (start, end) = (tags[tag], tags[tag + 1]);
                (start != u16::MAX && end != u16::MAX).then(|| (offset(start), offset(end)))
            }
            _ => missing(tag),
        }
    }

    #[cold]
    fn find_again<const N: usize>(&self, haystack: &[u8], first: usize) -> [usize; N] {
        let mut tags = [NONE; N];
        let used = N.min(tag_count(self.compiled) - first);
        let found = self.compiled.searcher.tags(haystack, self.span, first, &mut tags[..used]);
        debug_assert!(found, "the span is a match of this haystack");
        tags
    }
}

/// The tags last found again, and the number of the first.
#[derive(Clone, Default)]
pub(super) struct Ahead(Option<(usize, [usize; WIDE])>);

#[inline]
pub(super) fn tag_count(compiled: &Compiled) -> usize {
    2 * (compiled.names.len() - 1)
}

#[inline]
pub(super) fn span_of(start: usize, end: usize) -> Option<Span> {
    (start != NONE && end != NONE).then_some((start, end))
}
