//! Room for every group of a pattern, to be filled again and again.
//!
//! Unlike `Groups` it outlives the haystack, so nothing can be left to find later.

use core::fmt;

use regex_engine::search::compiled::Compiled;
use regex_engine::search::progress::{NONE, Span};

use super::debug::{debug_groups, debug_with};
use super::groups::{span_of, tag_count};

/// How many tags need no allocator. A group has two.
const INLINE: usize = 2 * 128;

#[derive(Clone)]
#[cfg_attr(feature = "alloc", allow(clippy::large_enum_variant, reason = "to avoid allocating"))]
enum Tags {
    Inline([usize; INLINE]),
    #[cfg(feature = "alloc")]
    Heap(alloc::vec::Vec<usize>),
}

#[derive(Clone)]
pub(super) struct Slots {
    compiled: &'static Compiled,
    span: Option<Span>,
    tags: Tags,
}

impl Slots {
    #[track_caller]
    pub(super) fn new(compiled: &'static Compiled) -> Self {
        let tags = match tag_count(compiled) {
            ..=INLINE => Tags::Inline([NONE; INLINE]),
            #[cfg(feature = "alloc")]
            count => Tags::Heap(alloc::vec![NONE; count]),
            #[cfg(not(feature = "alloc"))]
            _ => panic!(
                "`CaptureLocations` for over {} groups needs the feature `alloc`; `captures` does not",
                INLINE / 2
            ),
        };
        Self { compiled, span: None, tags }
    }

    /// Searches with `compiled`, which need not be the pattern that these were made for. Nothing is
    /// found if there is no `start`.
    #[inline]
    pub(super) fn fill(
        &mut self,
        compiled: &Compiled,
        haystack: &[u8],
        start: Option<usize>,
    ) -> Option<Span> {
        self.span = None;
        let confirms = compiled.searcher.whole && self.len().min(compiled.names.len()) > 1;
        let span = compiled.searcher.first(haystack, start?, confirms)?;
        self.span = self.find_tags(compiled, haystack, span).then_some(span);
        self.span
    }

    /// Whether there is a match at `span`. Out of line, so that a search in vain pays for none of it.
    #[inline(never)]
    fn find_tags(&mut self, compiled: &Compiled, haystack: &[u8], span: Span) -> bool {
        let tags = match &mut self.tags {
            Tags::Inline(tags) => &mut tags[..tag_count(self.compiled)],
            #[cfg(feature = "alloc")]
            Tags::Heap(tags) => &mut tags[..],
        };
        let (used, spare) = tags.split_at_mut(tags.len().min(tag_count(compiled)));
        if !spare.is_empty() {
            spare.fill(NONE);
        }
        compiled.searcher.tags(haystack, span, 0, used)
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.compiled.names.len()
    }

    #[inline]
    pub(super) fn get(&self, group: usize) -> Option<Span> {
        let span = self.span.filter(|_| group < self.len())?;
        let Some(index) = group.checked_sub(1) else { return Some(span) };
        let tags = match &self.tags {
            Tags::Inline(tags) => &tags[..],
            #[cfg(feature = "alloc")]
            Tags::Heap(tags) => &tags[..],
        };
        span_of(tags[2 * index], tags[2 * index + 1])
    }
}

/// The names are those that the `regex` crate prints.
impl fmt::Debug for Slots {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pattern = debug_with(|f| f.debug_tuple("PatternID").field(&0).finish());
        let mut fields = f.debug_struct("Captures");
        fields.field("pid", &self.span.map(|_| pattern));
        if self.span.is_some() {
            let range = |group| self.get(group).map(|(start, end)| start..end);
            fields.field("spans", &debug_with(|f| debug_groups(f, self.compiled.names, range)));
        }
        fields.finish()
    }
}
