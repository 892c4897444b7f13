//! A machine while it is being read. It counts against the limits, and gathers the moves between
//! two states so that their symbols are merged once, however many there are.

use std::collections::BTreeMap;

use regex_core::{Automaton, StateId, SymbolSet};

use super::limits;
use crate::Error;

/// States are numbered from 0 in the order in which they are added.
#[derive(Default)]
pub(super) struct Draft {
    states: Vec<(String, bool)>,
    on_epsilon: Vec<(usize, usize)>,
    on_symbols: BTreeMap<(usize, usize), Vec<SymbolSet>>,
    declared: Vec<SymbolSet>,
    ranges: usize,
}

impl Draft {
    pub(super) fn add_state(&mut self, name: String, accepting: bool) -> Result<usize, Error> {
        self.states.push((name, accepting));
        limits::check_states(self.states.len())?;
        Ok(self.states.len() - 1)
    }

    /// Adds a state that the file implies but does not name.
    pub(super) fn add_inner_state(&mut self) -> Result<usize, Error> {
        self.add_state(format!("_{}", self.states.len()), false)
    }

    pub(super) fn add_move(
        &mut self,
        from: usize,
        symbols: Option<&SymbolSet>,
        to: usize,
    ) -> Result<(), Error> {
        match symbols {
            None => self.on_epsilon.push((from, to)),
            Some(set) => self.on_symbols.entry((from, to)).or_default().push(set.clone()),
        }
        self.ranges += symbols.map_or(1, |set| set.ranges().count());
        limits::check_ranges(self.ranges)
    }

    pub(super) fn declare(&mut self, symbols: SymbolSet) {
        self.declared.push(symbols);
    }

    /// `start` must be one of the states.
    pub(super) fn finish(self, start: usize) -> Automaton {
        let mut automaton = Automaton::new(&self.states[0].0);
        for (name, _) in &self.states[1..] {
            automaton.add_state(name);
        }
        let ids: Vec<StateId> = automaton.states().collect();
        automaton.set_start(ids[start]);
        for (&id, &(_, accepting)) in ids.iter().zip(&self.states) {
            automaton.set_accepting(id, accepting);
        }
        for (from, to) in self.on_epsilon {
            automaton.add_move(ids[from], None, ids[to]);
        }
        for ((from, to), sets) in self.on_symbols {
            automaton.add_move(ids[from], Some(union(&sets)), ids[to]);
        }
        automaton.declare_symbols(&union(&self.declared));
        automaton
    }
}

pub(super) fn union(sets: &[SymbolSet]) -> SymbolSet {
    match sets {
        [only] => only.clone(),
        _ => sets.iter().flat_map(SymbolSet::ranges).collect(),
    }
}
