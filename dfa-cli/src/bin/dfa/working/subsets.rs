//! The closures and the subset construction.

use std::collections::BTreeSet;

use dfa_cli::format;
use regex_core::{Automaton, Dfa, StateId, SymbolSet};

use super::{Names, Table, listable, marked, renamed, too_large};
use crate::failure::Result;
use crate::notation::{self, state_set};
use crate::operand::Operand;

const MOST_COLUMNS: usize = 64;

/// A row for each state, in order.
pub(crate) fn closures(enfa: &Automaton) -> Result<Table> {
    let nfa = listable(enfa)?.to_nfa();
    let mut table = Table::new("ε-closures: E(q) is what q reaches by ε-moves alone", &[]);
    for state in enfa.states() {
        let closure = state_set(enfa, &nfa.epsilon_closure(&[state]));
        table.push(vec![format!("E({}) = {closure}", enfa.name(state))])?;
    }
    Ok(table)
}

pub(crate) struct Subsets {
    pub(super) enfa: Automaton,
    pub(super) dfa: Dfa,
    /// `dfa` with its names.
    pub(crate) named: Automaton,
    sets: Vec<Vec<StateId>>,
}

impl Subsets {
    /// `enfa` is the operand's, and gives the names.
    pub(crate) fn new(operand: &Operand, enfa: &Automaton) -> Result<Self> {
        let (dfa, sets) = operand.subsets()?;
        let (plain, enfa) = (operand.named(&dfa), enfa.clone());
        let mut subsets = Self { named: plain, enfa, dfa, sets };
        let Self { named, enfa, sets, .. } = &subsets;
        subsets.named = match subsets.changes_nothing() {
            true => renamed(named, sets.iter().map(|set| enfa.name(set[0]).to_owned())),
            false => renamed(named, Names::of(&[enfa]).letters()),
        };
        Ok(subsets)
    }

    /// Whether the machine was a DFA already, whose states then keep their names.
    pub(super) fn changes_nothing(&self) -> bool {
        self.sets.iter().all(|set| set.len() == 1)
    }

    pub(super) fn unreachable(&self) -> Vec<StateId> {
        let reached: BTreeSet<_> = self.sets.iter().flatten().collect();
        self.enfa.states().filter(|state| !reached.contains(state)).collect()
    }

    pub(crate) fn names(&self) -> Names {
        Names::of(&[&self.enfa, &self.named])
    }

    /// Each class of symbols, and one of its members that is easy to read.
    pub(super) fn columns(&self) -> Result<Vec<(SymbolSet, char)>> {
        let classes = format::classes(&self.enfa)?;
        if classes.len() > MOST_COLUMNS {
            return Err(too_large(MOST_COLUMNS, "classes of symbols"));
        }
        let column = |set: SymbolSet| {
            let plain = ('a'..='z').chain('0'..='9').chain('!'..='~').find(|&c| set.contains(c));
            let symbol = plain.or_else(|| set.chars().next())?;
            Some((set, symbol))
        };
        Ok(classes.into_iter().filter_map(column).collect())
    }

    /// How each cell of [`table`](Self::table) is found.
    pub(crate) fn moves(&self) -> Result<Table> {
        let (enfa, dfa) = (listable(&self.enfa)?, listable(&self.named)?);
        let title = format!(
            "subsets: start from E({}) = {} = {}; follow the moves, then take the closure",
            enfa.name(enfa.start()),
            state_set(enfa, &self.sets[0]),
            dfa.name(dfa.start())
        );
        let mut table = Table::new(title, &["from", "on", "moves to", "closure", "state"]);
        let (columns, dead) = (self.columns()?, self.names().dead());
        let mut seen = BTreeSet::from([dfa.start()]);
        for from in self.dfa.states() {
            for (class, symbol) in &columns {
                let moves = self.sets[from.index()].iter().flat_map(|&state| enfa.moves(state));
                let open = moves.filter(|(set, _)| set.is_some_and(|set| set.contains(*symbol)));
                let targets = Vec::from_iter(BTreeSet::from_iter(open.map(|(_, to)| to)));
                let to = self.dfa.next(from, *symbol);
                table.push(vec![
                    dfa.name(from).to_owned(),
                    notation::symbols(class),
                    state_set(enfa, &targets),
                    state_set(enfa, to.map_or(&[], |to| &self.sets[to.index()])),
                    match to {
                        Some(to) if seen.insert(to) => format!("{} (new)", dfa.name(to)),
                        _ => to.map_or(&*dead, |to| dfa.name(to)).to_owned(),
                    },
                ])?;
            }
        }
        Ok(table)
    }

    /// A row for each state of the DFA, in order; and if `complete`, one for the empty set.
    pub(crate) fn table(&self, complete: bool) -> Result<Table> {
        let (enfa, dfa) = (listable(&self.enfa)?, listable(&self.named)?);
        let (columns, dead) = (self.columns()?, self.names().dead());
        let title = "the DFA of subsets: a set is final if it holds a final state";
        let mut table = Table::new(title, &["state", "set"]);
        table.headings.extend(columns.iter().map(|(class, _)| notation::symbols(class)));
        for state in self.dfa.states() {
            let name = marked(dfa.name(state), state == dfa.start(), dfa.is_accepting(state));
            let targets = columns.iter().map(|&(_, symbol)| self.dfa.next(state, symbol));
            let mut row = vec![name, state_set(enfa, &self.sets[state.index()])];
            row.extend(targets.map(|to| to.map_or(&*dead, |to| dfa.name(to)).to_owned()));
            table.push(row)?;
        }
        if complete && table.rows.iter().any(|row| row[2..].contains(&dead)) {
            let mut row = vec![marked(&dead, false, false), state_set(enfa, &[])];
            row.resize(table.headings.len(), dead);
            table.push(row)?;
        }
        Ok(table)
    }

    /// A row for each state of the minimal DFA, in order, and then one for its dead state.
    pub(crate) fn merged(&self) -> Result<Table> {
        let dfa = listable(&self.named)?;
        let mut blocks = self.dfa.merged_states();
        if blocks.is_empty() {
            // The machine for ∅ is drawn with its dead state as its start.
            blocks.push(dfa.states().collect());
        }
        let mut table = Table::new("each block becomes one state", &["state", "made of"]);
        for (index, name) in self.names().numbered(blocks.len()).iter().enumerate() {
            let name = marked(name, index == 0, dfa.is_accepting(blocks[index][0]));
            table.push(vec![name, state_set(dfa, &blocks[index])])?;
        }
        let live: BTreeSet<_> = blocks.iter().flatten().collect();
        let dead: Vec<_> = dfa.states().filter(|state| !live.contains(state)).collect();
        if !dead.is_empty() {
            table.push(vec![marked(&self.names().dead(), false, false), state_set(dfa, &dead)])?;
        }
        Ok(table)
    }
}
