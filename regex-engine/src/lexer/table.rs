//! A lexer's DFA as tables over classes of symbols.

use super::super::encoding::KINDS;
use super::super::search::alphabet::{Alphabet, Classes, Kinds};
use super::super::text::packed::Packed;
use super::automaton::Automaton;

/// The tables, which have a row for the dead state too.
pub struct Table<'t, C> {
    /// Finds classes.
    pub alphabet: &'t Alphabet<'t, C>,
    /// For each state, the target on each class before `skip`.
    pub moves: Packed<'t>,
    /// For each state, its outcome; or if it `looks_ahead`, one for each kind of next symbol.
    pub outcomes: Packed<'t>,
    /// Whether any outcome depends on the next symbol.
    pub looks_ahead: bool,
    /// The first state, by the kind of the symbol before.
    pub starts: [u32; KINDS],
    /// See [`Automaton::watched`].
    pub watched: usize,
}

impl<C: Classes> Automaton for Table<'_, C> {
    type Symbol = usize;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&self, hay: &[u8], at: usize) -> (usize, usize) {
        (self.alphabet.class_at(hay, at), self.alphabet.ceiling(hay, at + 1))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn start(&self, hay: &[u8], at: usize) -> usize {
        self.starts[self.alphabet.behind(hay, at)] as usize
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&self, state: usize, class: usize) -> usize {
        self.moves.get(state as u32 * self.alphabet.skip as u32 + class as u32) as usize
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn outcome(&self, state: usize, next: Option<usize>) -> u32 {
        if !self.looks_ahead {
            return self.outcomes.get(state as u32);
        }
        let kind = match (next, &self.alphabet.ahead) {
            (None, _) => self.alphabet.edge,
            (_, Kinds::All(kind)) => *kind,
            (Some(class), Kinds::ByClass(kinds)) => kinds[class],
        };
        self.outcomes.get(state as u32 * KINDS as u32 + kind as u32)
    }

    #[inline(always)]
    fn watched(&self) -> usize {
        self.watched
    }
}
