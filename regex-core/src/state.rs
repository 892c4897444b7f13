//! The name of a state.

use std::fmt;

/// A state of an [`Nfa`](crate::Nfa) or a [`Dfa`](crate::Dfa). It prints as `q0`, `q1`, ….
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct StateId(pub(crate) u32);

impl StateId {
    /// The state's number; an automaton's states count from 0.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for StateId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "q{}", self.0)
    }
}
