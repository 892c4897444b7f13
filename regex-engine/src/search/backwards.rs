//! Runs a DFA from the end of a match to its start.

use ::core::panic::RefUnwindSafe;

use super::super::encoding::DEAD;
use super::super::rows::moves::Moves;
use super::alphabet::{Alphabet, Classes};
use super::dfa::Dfa;
use super::progress::NONE;
use super::start::RunBack;

/// The DFA of the reversed pattern.
pub struct Backwards<'t, C, M> {
    /// What it reads.
    pub alphabet: &'t Alphabet<'t, C>,
    /// Its tables.
    pub dfa: Dfa<'t, M>,
}

impl<C: Classes, M: Moves + Sync + RefUnwindSafe> RunBack for Backwards<'_, C, M> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run_back(&self, hay: &[u8], from: usize, mut at: usize, any: bool) -> Option<usize> {
        let Self { alphabet, dfa } = self;
        let (mut cursor, mut start) = (dfa.start(alphabet.ahead(hay, at)), NONE);
        // A match shows one symbol late, so the one before `from` is read too.
        let stop = alphabet.floor(hay, from.saturating_sub(1));
        let last = if any { dfa.first_plain - 1 } else { DEAD };
        while at > stop && M::rank(cursor) > last {
            let class = alphabet.class_at(hay, at - 1);
            cursor = dfa.moves.hop(class, cursor);
            let rank = M::rank(cursor);
            let matched = (rank < dfa.first_plain) & (rank != DEAD) & (class != alphabet.skip);
            start = ::core::hint::select_unpredictable(matched, at, start);
            at -= 1;
        }
        if from == 0 && at == 0 && dfa.matches_at_edge(cursor) {
            return Some(0);
        }
        if start == NONE { None } else { Some(alphabet.ceiling(hay, start)) }
    }
}
