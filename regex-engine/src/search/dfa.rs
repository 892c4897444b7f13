//! The tables of a DFA that searches, in either direction.
//!
//! A match shows one symbol late, as assertions look at that symbol. States are numbered by what they
//! tell the loop, so that each question is one comparison: dead; matched, with no more to come;
//! matched; plain; fresh; idle.

use super::super::encoding::KINDS;
use super::super::rows::moves::Moves;

/// The fields `first_…` are ranks.
pub struct Dfa<'t, M> {
    /// The transition function.
    pub moves: M,
    /// The first state, by the kind of the symbol before the first one read.
    pub starts: [u32; KINDS],
    /// From here on, a longer match may follow.
    pub first_matched: usize,
    /// From here on, no match ended before the symbol just read.
    pub first_plain: usize,
    /// From here on, every thread began with the symbol just read.
    pub first_fresh: usize,
    /// From here on, there is no thread at all.
    pub first_idle: usize,
    /// A bit for each state: whether a match ends there if the haystack does.
    pub at_edge: &'t [u8],
}

impl<M: Moves> Dfa<'_, M> {
    /// The first cursor, after a symbol of this kind.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn start(&self, kind: usize) -> M::Cursor {
        M::enter(self.starts[kind] as usize)
    }

    /// Whether a match ends at `cursor` if the haystack does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn matches_at_edge(&self, cursor: M::Cursor) -> bool {
        let state = M::rank(cursor) / M::SCALE;
        self.at_edge[state >> 3_u32] >> (state & 7) & 1 == 1
    }
}
