//! Automata as people write them down: named states, ε-moves, and a declared alphabet.

mod epsilon;

use std::collections::{BTreeMap, BTreeSet};

use crate::nfa::{Builder, Label};
use crate::{Dfa, Nfa, StateId, SymbolSet};

/// A finite automaton that is built move by move. It has one start state, and may be
/// nondeterministic and have ε-moves. A method that takes a state panics if it is not one of this
/// automaton's.
///
/// ```
/// use regex_core::Automaton;
///
/// let mut automaton = Automaton::new("even");
/// let (even, odd) = (automaton.start(), automaton.add_state("odd"));
/// automaton.add_move(even, Some('a'.into()), odd);
/// automaton.add_move(odd, Some('a'.into()), even);
/// automaton.set_accepting(even, true);
/// assert!(automaton.to_nfa().accepts("aaaa"));
/// ```
#[derive(Clone, Debug)]
pub struct Automaton {
    start: StateId,
    states: Vec<State>,
    declared: SymbolSet,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct State {
    name: String,
    accepting: bool,
    on_epsilon: BTreeSet<StateId>,
    on_symbols: BTreeMap<StateId, SymbolSet>,
}

impl Automaton {
    /// An automaton of one rejecting state, which is its start.
    pub fn new(start_name: &str) -> Self {
        let mut automaton =
            Self { start: StateId(0), states: Vec::new(), declared: SymbolSet::default() };
        automaton.add_state(start_name);
        automaton
    }

    /// Adds a rejecting state. A name is only a label: every call adds a state.
    pub fn add_state(&mut self, name: &str) -> StateId {
        self.states.push(State { name: name.to_owned(), ..State::default() });
        StateId(self.states.len() as u32 - 1)
    }

    /// Makes `state` the start, in place of the present one.
    pub fn set_start(&mut self, state: StateId) {
        self.check(state);
        self.start = state;
    }

    /// Makes `state` final, or not.
    pub fn set_accepting(&mut self, state: StateId, accepting: bool) {
        self.states[state.index()].accepting = accepting;
    }

    /// Adds a move on any of `symbols`, or on ε for `None`. Moves on symbols between the same two
    /// states merge into one, and an empty set adds nothing.
    pub fn add_move(&mut self, from: StateId, symbols: Option<SymbolSet>, to: StateId) {
        self.check(to);
        let from = &mut self.states[from.index()];
        match symbols {
            None => _ = from.on_epsilon.insert(to),
            Some(set) if set.is_empty() => {}
            Some(set) => {
                let entry = from.on_symbols.entry(to);
                entry.and_modify(|known| *known = known.union(&set)).or_insert(set);
            }
        }
    }

    /// Puts `symbols` in the alphabet, whether or not a move reads them.
    pub fn declare_symbols(&mut self, symbols: &SymbolSet) {
        self.declared = self.declared.union(symbols);
    }

    /// The symbols that are declared or that some move reads.
    pub fn alphabet(&self) -> SymbolSet {
        let used = self.states.iter().flat_map(|state| state.on_symbols.values());
        let sets: BTreeSet<&SymbolSet> = used.chain([&self.declared]).collect();
        SymbolSet::from_codes(sets.into_iter().flat_map(SymbolSet::codes).copied().collect())
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.start
    }

    /// Every state, in the order in which they were added.
    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.state_count() as u32).map(StateId)
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// The name of `state`.
    pub fn name(&self, state: StateId) -> &str {
        &self.states[state.index()].name
    }

    /// Whether `state` is final.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.states[state.index()].accepting
    }

    /// The moves out of `state`: the symbols read, or `None` for ε, and the target. The ε-moves
    /// come first, and each kind is in order of target.
    pub fn moves(&self, state: StateId) -> impl Iterator<Item = (Option<&SymbolSet>, StateId)> {
        let State { on_epsilon, on_symbols, .. } = &self.states[state.index()];
        let on_symbols = on_symbols.iter().map(|(&to, set)| (Some(set), to));
        on_epsilon.iter().map(|&to| (None, to)).chain(on_symbols)
    }

    /// The same automaton with the same numbering, without its names.
    pub fn to_nfa(&self) -> Nfa {
        let mut nfa = Builder::default();
        nfa.states = self.state_count();
        for from in self.states() {
            for (symbols, to) in self.moves(from) {
                let label = symbols.map_or(Label::Epsilon, |set| nfa.symbol(set));
                nfa.add(from.0, label, to.0);
            }
        }
        let finals: Vec<_> = self.states().filter(|&q| self.is_accepting(q)).map(|q| q.0).collect();
        nfa.finish(self.start.0, &finals, char::MAX.into())
    }

    /// Rejecting states `q0`, `q1`, …: `count` of them, and at least one.
    fn numbered(count: usize) -> Self {
        let mut automaton = Self::new("q0");
        for state in 1..count as u32 {
            automaton.add_state(&StateId(state).to_string());
        }
        automaton
    }

    pub(crate) fn check(&self, state: StateId) {
        assert!(state.index() < self.state_count(), "{state} is not a state of this automaton");
    }
}

/// Equal automata have the same alphabet, and the same states in the same order with the same
/// moves. That is more than having the same language.
impl PartialEq for Automaton {
    fn eq(&self, other: &Self) -> bool {
        (self.start, &self.states) == (other.start, &other.states)
            && self.alphabet() == other.alphabet()
    }
}

impl Eq for Automaton {}

/// Names the states `q0`, `q1`, ….
impl From<&Nfa> for Automaton {
    fn from(nfa: &Nfa) -> Self {
        let mut automaton = Self::numbered(nfa.state_count());
        automaton.set_start(nfa.start());
        for from in nfa.states() {
            automaton.set_accepting(from, nfa.is_accepting(from));
            for (symbols, to) in nfa.moves(from) {
                automaton.add_move(from, symbols.cloned(), to);
            }
        }
        automaton
    }
}

/// Names the states `q0`, `q1`, …, and leaves the dead one out. ∅ becomes one rejecting state.
impl From<&Dfa> for Automaton {
    fn from(dfa: &Dfa) -> Self {
        let mut automaton = Self::numbered(dfa.state_count());
        for from in dfa.states() {
            automaton.set_accepting(from, dfa.is_accepting(from));
            for (symbols, to) in dfa.moves(from) {
                automaton.add_move(from, Some(symbols), to);
            }
        }
        automaton
    }
}
