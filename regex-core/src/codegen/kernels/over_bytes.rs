//! The methods of a machine whose symbols are single bytes.

use super::*;

/// The extended transition function.
pub const fn steps(mut state: State, word: &[u8]) -> State {
    let mut at = 0;
    while at < word.len() && state != DEAD {
        state = step(state, word[at]);
        at += 1;
    }
    state
}

#[inline(always)]
const fn decode(input: &[u8], at: usize) -> (u8, usize) {
    (input[at], 1)
}

/// The machine part-way through its input.
#[derive(Clone, Debug)]
pub struct Run(State);

pub const NEW_RUN: Run = Run(START);

impl Run {
    /// Reads the next piece of the input.
    pub fn feed(&mut self, piece: &[u8]) {
        self.0 = scan(self.0, piece);
    }

    /// Whether the input so far is in the language.
    pub const fn is_accepting(&self) -> bool {
        is_final(self.0)
    }

    /// Whether no further input can lead to a word of the language.
    pub const fn is_dead(&self) -> bool {
        self.0 == DEAD
    }
}
