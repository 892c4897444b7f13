//! Runs the DFA of a pattern that is tied to the start. Its haystacks are mostly a few bytes, for which
//! any set-up would cost as much as the steps.

use ::core::hint::select_unpredictable;
use ::core::panic::RefUnwindSafe;

use super::super::encoding::DEAD;
use super::super::rows::moves::Moves;
use super::alphabet::{Alphabet, Classes};
use super::dfa::Dfa;
use super::finder::Find;
use super::progress::{Memory, NONE, Span};

/// Such a DFA, with no loop to jump over.
pub struct Anchored<'t, C, M> {
    /// What it reads.
    pub alphabet: &'t Alphabet<'t, C>,
    /// Its tables.
    pub dfa: Dfa<'t, M>,
}

impl<C: Classes, M: Moves + Sync + RefUnwindSafe> Find for Anchored<'_, C, M> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&self, hay: &[u8], from: usize, earliest: bool, _: &mut Memory) -> Option<Span> {
        if from == 0 { from_start(self.alphabet, &self.dfa, hay, earliest) } else { None }
    }
}

/// The match, if there is one. For `earliest`, see `Find`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn from_start<C: Classes, M: Moves>(
    alphabet: &Alphabet<'_, C>,
    dfa: &Dfa<'_, M>,
    hay: &[u8],
    earliest: bool,
) -> Option<Span> {
    let (mut cursor, mut at, mut end) = (dfa.start(alphabet.edge as usize), 0, NONE);
    let least = if earliest { dfa.first_plain } else { dfa.first_matched };
    loop {
        if at >= hay.len() {
            if dfa.matches_at_edge(cursor) {
                return Some((0, at));
            }
            break;
        }
        cursor = dfa.moves.hop(alphabet.class_at(hay, at), cursor);
        let rank = M::rank(cursor);
        // Where only the whole haystack can match, no state but the dead one is below the plain.
        let matched = (dfa.first_plain > M::SCALE) & (rank < dfa.first_plain);
        if rank < least {
            end = if matched && rank != DEAD { at } else { end };
            break;
        }
        (end, at) = (select_unpredictable(matched, at, end), at + 1);
    }
    if end == NONE { None } else { Some((0, alphabet.floor(hay, end))) }
}
