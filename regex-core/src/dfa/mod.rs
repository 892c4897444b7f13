//! Deterministic finite automata over classes of symbols.

pub(crate) mod minimize;
#[cfg(feature = "theory")]
mod origins;
pub(crate) mod product;
mod subset;
mod table;

pub(crate) use table::{DEAD, Table};

use crate::lean::Gather;
use crate::set::group_ranges;
use crate::{StateId, SymbolSet};

/// A deterministic finite automaton. Its dead state is implicit: a missing move leads there.
/// States are numbered breadth-first from the start.
///
/// ```
/// use regex_core::{Dfa, Expr, Limits, Nfa};
///
/// let limits = Limits::default();
/// let nfa = Nfa::thompson(&Expr::parse_textbook("(1+01*0)*", None)?, limits)?;
/// let dfa = Dfa::from_nfa(&nfa, limits)?.minimize();
/// assert_eq!(dfa.state_count(), 2);
/// assert!(dfa.accepts("1001") && !dfa.accepts("10"));
/// # Ok::<(), regex_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Dfa {
    pub(crate) table: Table,
    pub(crate) accepting: Vec<bool>,
    /// Whether it is known to be minimal.
    minimal: bool,
}

impl Dfa {
    /// The number of states, not counting the dead one.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// Every state but the dead one, in order.
    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.state_count() as u32).map(StateId)
    }

    /// The start state, or `None` if it is the dead one, as in the minimal DFA of ∅.
    pub fn start(&self) -> Option<StateId> {
        self.states().next()
    }

    /// Whether `state` is final.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state.index()]
    }

    /// The transition function; `None` is the dead state.
    pub fn next(&self, state: StateId, symbol: char) -> Option<StateId> {
        let to = self.table.on_symbol(state.0, symbol.into());
        (to != DEAD).then_some(StateId(to))
    }

    /// The moves out of `state`, one for each live target, in order of their least symbols.
    pub fn moves(&self, state: StateId) -> Vec<(SymbolSet, StateId)> {
        let row = self.table.row(state.0);
        let runs = self.table.classes.runs().map(|(low, high, class)| (low, high, row[class]));
        let moves = group_ranges(runs.filter(|run| run.2 != DEAD));
        moves.into_iter().map(|(ranges, to)| (SymbolSet::from_codes(ranges), StateId(to))).list()
    }

    /// Whether `word` is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        if self.reads_bytes() {
            self.accepts_symbols(word.bytes().map(char::from))
        } else {
            self.accepts_symbols(word.chars())
        }
    }

    pub(crate) fn accepts_symbols(&self, mut word: impl Iterator<Item = char>) -> bool {
        self.start()
            .and_then(|start| word.try_fold(start, |state, symbol| self.next(state, symbol)))
            .is_some_and(|state| self.is_accepting(state))
    }

    /// Whether the symbols are bytes, shown as `'\0'..='\u{ff}'`, rather than characters.
    pub fn reads_bytes(&self) -> bool {
        self.table.classes.last_symbol() == u32::from(u8::MAX)
    }
}
