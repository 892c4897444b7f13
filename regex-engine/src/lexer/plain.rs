//! The textbook's scanner: run the DFA until it dies, and go back to the last match.

use super::super::encoding::{DEAD, SKIPPED, UNMATCHED};
use super::automaton::Automaton;
use super::careful::{self, Memory};
use super::lexeme::{Lexeme, Scanner};

/// A scanner for any automaton.
pub struct Plain<A, Room> {
    /// The DFA.
    pub automaton: A,
    /// Zeros: an array with a bit for each watched state.
    pub room: Room,
}

impl<A: Automaton, Room: AsMut<[u32]> + Clone> Plain<A, Room> {
    /// The outcome and the end of the one lexeme at `start`, which is before the end of `hay`. It
    /// may be `SKIPPED`. From one call to the next, `start` must not go back.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn longest(&self, hay: &[u8], start: usize, memory: &mut Memory<Room>) -> (u32, usize) {
        let automaton = &self.automaton;
        if automaton.watched() > 0 && memory.needs_care(start) {
            return careful::longest(automaton, hay, start, memory);
        }
        let (mut symbol, mut at) = automaton.read(hay, start);
        let (mut state, mut outcome, mut end) = (automaton.start(hay, start), UNMATCHED, at);
        while state != DEAD {
            state = automaton.step(state, symbol);
            if state == DEAD {
                break;
            }
            let (here, mut next) = (at, None);
            if here < hay.len() {
                (symbol, at) = automaton.read(hay, here);
                next = Some(symbol);
            }
            match automaton.outcome(state, next) {
                UNMATCHED => {}
                found => (outcome, end) = (found, here),
            }
            if here == hay.len() {
                break;
            }
        }
        // One symbol past the end is what any scan reads.
        if automaton.watched() > 0 && at - end > 4 {
            memory.back_up(hay, at, end);
        }
        (outcome, end)
    }
}

impl<A: Automaton, Room: AsMut<[u32]> + Clone> Scanner for Plain<A, Room> {
    type State = Memory<Room>;

    #[inline]
    fn begin(&self) -> Memory<Room> {
        Memory::new(self.room.clone())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&self, hay: &[u8], mut start: usize, memory: &mut Memory<Room>) -> Option<Lexeme> {
        while start < hay.len() {
            let (outcome, end) = self.longest(hay, start, memory);
            if outcome != SKIPPED {
                return Some(Lexeme { outcome, start, end });
            }
            start = end;
        }
        None
    }
}
