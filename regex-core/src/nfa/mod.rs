//! Nondeterministic finite automata with ε-moves.

mod closure;
mod thompson;

pub(crate) use closure::Closure;

use crate::intern::Interner;
use crate::{Look, StateId, SymbolSet};

/// A nondeterministic finite automaton with ε-moves.
///
/// ```
/// use regex_core::{Expr, Limits, Nfa};
///
/// let nfa = Nfa::thompson(&Expr::parse_textbook("a*", None)?, Limits::default())?;
/// assert_eq!(nfa.state_count(), 4);
/// assert_eq!(nfa.epsilon_closure(&[nfa.start()]).len(), 3);
/// assert!(nfa.accepts("aaa"));
/// # Ok::<(), regex_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Nfa {
    pub(crate) start: u32,
    pub(crate) accepting: Vec<bool>,
    /// The sets that [`Label::Symbol`] refers to.
    pub(crate) sets: Vec<SymbolSet>,
    /// The greatest symbol: `char::MAX`, or 255 in an automaton that reads bytes.
    pub(crate) last_symbol: u32,
    /// The moves of state `q` are `moves[first_move[q]..first_move[q + 1]]`, most preferred first.
    first_move: Vec<u32>,
    moves: Vec<Move>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Move {
    pub(crate) label: Label,
    pub(crate) to: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Label {
    Epsilon,
    /// Reads one symbol of the set with this number.
    Symbol(u32),
    /// An ε-move that is open only where the condition holds.
    Look(Look),
    /// An ε-move at which a search notes its position: `2g` opens group `g`, `2g + 1` closes it.
    Mark(u32),
}

impl Nfa {
    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// Every state, in order.
    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.state_count() as u32).map(StateId)
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        StateId(self.start)
    }

    /// Whether `state` is final.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state.index()]
    }

    /// The moves out of `state`: the symbols read, or `None` for ε, and the target.
    pub fn moves(&self, state: StateId) -> impl Iterator<Item = (Option<&SymbolSet>, StateId)> {
        self.moves_of(state.0).iter().map(|&Move { label, to }| match label {
            Label::Symbol(set) => (Some(&self.sets[set as usize]), StateId(to)),
            _ => (None, StateId(to)),
        })
    }

    /// The distinct assertions on its moves.
    pub(crate) fn looks(&self) -> Vec<Look> {
        let mut looks = Vec::new();
        for step in &self.moves {
            match step.label {
                Label::Look(look) if !looks.contains(&look) => looks.push(look),
                _ => {}
            }
        }
        looks
    }

    pub(crate) fn moves_of(&self, state: u32) -> &[Move] {
        let first = self.first_move.as_slice();
        &self.moves.as_slice()[first[state as usize] as usize..first[state as usize + 1] as usize]
    }
}

/// Collects states and moves in any order; the moves of one state keep theirs.
#[derive(Default)]
pub(crate) struct Builder {
    pub(crate) states: usize,
    moves: Vec<(u32, Move)>,
    sets: Vec<SymbolSet>,
    /// The number of ranges in a set, and the middle one. Hashing a whole Unicode class at every use
    /// would be slow.
    fingerprints: Interner,
    /// The sets with each fingerprint.
    set_ids: Vec<Vec<u32>>,
}

impl Builder {
    pub(crate) fn state(&mut self) -> u32 {
        self.states += 1;
        self.states as u32 - 1
    }

    pub(crate) fn add(&mut self, from: u32, label: Label, to: u32) {
        self.moves.push((from, Move { label, to }));
    }

    /// The label that reads `set`.
    pub(crate) fn symbol(&mut self, set: &SymbolSet) -> Label {
        let codes = set.codes();
        let (low, high) = codes.get(codes.len() / 2).copied().unwrap_or_default();
        let fingerprint = self.fingerprints.intern(&[codes.len() as u32, low, high]) as usize;
        if fingerprint == self.set_ids.len() {
            self.set_ids.push(Vec::new());
        }
        let alike = &mut self.set_ids[fingerprint];
        let same = |known: &SymbolSet| std::ptr::eq(known.codes(), codes) || known == set;
        let known = alike.iter().rev().take(8).find(|&&id| same(&self.sets[id as usize]));
        Label::Symbol(known.copied().unwrap_or_else(|| {
            alike.push(self.sets.len() as u32);
            self.sets.push(set.clone());
            self.sets.len() as u32 - 1
        }))
    }

    pub(crate) fn finish(self, start: u32, finals: &[u32], last_symbol: u32) -> Nfa {
        let mut accepting = vec![false; self.states];
        for &state in finals {
            accepting[state as usize] = true;
        }
        // A counting sort by source state.
        let mut first_move = vec![0; self.states + 1];
        for (from, _) in &self.moves {
            first_move[*from as usize + 1] += 1;
        }
        for state in 0..self.states {
            first_move[state + 1] += first_move[state];
        }
        let mut place = first_move.clone();
        let mut moves = vec![Move { label: Label::Epsilon, to: 0 }; self.moves.len()];
        for &(from, step) in &self.moves {
            moves[place[from as usize] as usize] = step;
            place[from as usize] += 1;
        }
        Nfa { start, accepting, sets: self.sets, last_symbol, first_move, moves }
    }
}
