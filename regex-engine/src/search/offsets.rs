//! Groups that begin and end at fixed distances from the ends of a match need no automaton.

use super::finder::Groups;
use super::progress::Span;

/// For each tag, its distance from the start of the match; or `!distance` from the end.
pub struct Offsets<'t>(pub &'t [i16]);

impl Groups for Offsets<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tags(&self, _: &[u8], (start, end): Span, first: usize, tags: &mut [usize]) -> bool {
        let (offsets, mut tag) = (&self.0[first..][..tags.len()], 0);
        while tag < tags.len() {
            let offset = offsets[tag] as isize;
            let base = ::core::hint::select_unpredictable(offset < 0, end + 1, start);
            tags[tag] = base.wrapping_add(offset as usize);
            tag += 1;
        }
        true
    }
}
