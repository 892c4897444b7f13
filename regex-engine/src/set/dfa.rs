//! One DFA for up to 64 patterns. It has no preferences, and reads on past a match.

use ::core::panic::RefUnwindSafe;

use super::super::encoding::DEAD;
use super::super::rows::moves::Moves;
use super::super::search::alphabet::{Alphabet, Classes};
use super::super::search::dfa::Dfa;
use super::super::search::filter::Filter;
use super::super::search::progress::Progress;

/// A way to search for several patterns at once.
pub trait Several: Sync + RefUnwindSafe {
    /// A bit for each pattern with a match that starts at `from` or later. With `any`, it may stop
    /// at the first. `from` is at most the haystack's length.
    fn matching(&self, hay: &[u8], from: usize, any: bool) -> u64;
}

/// The tables of that DFA.
pub struct SetDfa<'t, C, M> {
    /// Its view of haystacks.
    pub alphabet: &'t Alphabet<'t, C>,
    /// Its moves.
    pub dfa: Dfa<'t, M>,
    /// Skips ahead while there is no thread.
    pub filter: Option<Filter<'t>>,
    /// For each state, two indexes of two bytes into `masks`: the patterns whose match ended before
    /// the symbol just read, and those whose match ends here if the haystack does.
    pub reports: &'t [u8],
    /// Sets of patterns.
    pub masks: &'t [u64],
    /// The set of them all.
    pub all: u64,
}

impl<C, M: Moves> SetDfa<'_, C, M> {
    #[inline(always)]
    fn report(&self, cursor: M::Cursor, at_edge: bool) -> u64 {
        let index = 2 * (M::rank(cursor) / M::SCALE) + at_edge as usize;
        self.masks[u16::from_le_bytes(self.reports.as_chunks().0[index]) as usize]
    }
}

impl<C: Classes, M: Moves + Sync + RefUnwindSafe> Several for SetDfa<'_, C, M> {
    fn matching(&self, hay: &[u8], from: usize, any: bool) -> u64 {
        let (alphabet, dfa) = (self.alphabet, &self.dfa);
        let (mut at, mut found) = (alphabet.ceiling(hay, from), 0);
        let mut progress = Progress::with_room(at, []);
        let mut cursor = dfa.start(alphabet.behind(hay, at));
        while at < hay.len() {
            // The scan goes on to `end`, or until it enters a state of the rank `idle` or more.
            let (mut end, mut idle) = (hay.len(), usize::MAX);
            if let Some(filter) = &self.filter {
                if at >= progress.rest_until && M::rank(cursor) >= dfa.first_idle {
                    let Some(start) = filter.skip(hay, at, &mut progress) else { return found };
                    at = alphabet.ceiling(hay, start);
                    cursor = dfa.start(alphabet.behind(hay, at));
                }
                if at < progress.rest_until {
                    end = end.min(progress.rest_until);
                } else {
                    idle = dfa.first_idle;
                }
            }
            while at < end {
                cursor = dfa.moves.hop(alphabet.class_at(hay, at), cursor);
                at += 1;
                let rank = M::rank(cursor);
                if rank < dfa.first_plain {
                    found |= self.report(cursor, false);
                    if rank == DEAD || any || found == self.all {
                        return found;
                    }
                } else if rank >= idle {
                    break;
                }
            }
        }
        found | self.report(cursor, true)
    }
}
