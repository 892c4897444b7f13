//! The working that is written out rather than drawn: closures, subsets and merged states.

use std::collections::BTreeSet;

use dfa_cli::format;
use regex_core::{Automaton, Dfa, StateId, SymbolSet};

use super::html::{escape, state_table};
use super::too_large;
use crate::failure::Result;
use crate::notation::{self, state_set};

const MOST_COLUMNS: usize = 64;

/// The same DFA with its states named A, B, …, Z, AA, …, so that they are not taken for those of
/// the ε-NFA or the minimal DFA.
pub(super) fn lettered(dfa: &Automaton) -> Automaton {
    let name = |index| {
        let places = std::iter::successors(Some(index), |rest: &usize| (rest / 26).checked_sub(1));
        let letters: Vec<_> = places.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
        letters.into_iter().rev().collect::<String>()
    };
    let mut renamed = Automaton::new(&name(0));
    (1..dfa.state_count()).for_each(|index| _ = renamed.add_state(&name(index)));
    for from in dfa.states() {
        renamed.set_accepting(from, dfa.is_accepting(from));
        dfa.moves(from).for_each(|(set, to)| renamed.add_move(from, set.cloned(), to));
    }
    renamed
}

pub(super) fn closures(enfa: &Automaton) -> String {
    let nfa = enfa.to_nfa();
    let item = |state: StateId| {
        let closure = state_set(enfa, &nfa.epsilon_closure(&[state]));
        let text = escape(&format!("E({}) = {closure}", enfa.name(state)));
        format!("<li data-state=\"{}\">{text}</li>\n", state.index())
    };
    let items: String = enfa.states().map(item).collect();
    format!(
        "<div class=\"scroll\"><ul class=\"closures\" data-machine=\"enfa\">\n{items}</ul></div>"
    )
}

pub(super) fn subsets(enfa: &Automaton, dfa: &Automaton, sets: &[Vec<StateId>]) -> Result<String> {
    let columns = format::classes(enfa)?;
    if columns.len() > MOST_COLUMNS {
        return Err(too_large(MOST_COLUMNS, "classes of symbols"));
    }
    let mut headings = vec!["state".to_owned(), "set".to_owned()];
    headings.extend(columns.iter().map(notation::symbols));
    let row = |state: StateId| {
        let name = marked(dfa.name(state), state == dfa.start(), dfa.is_accepting(state));
        let cell = |column: &SymbolSet| {
            let reads = |set: &SymbolSet| column.chars().take(1).all(|symbol| set.contains(symbol));
            let target = dfa.moves(state).find(|(set, _)| set.is_some_and(reads));
            target.map_or("∅", |(_, to)| dfa.name(to)).to_owned()
        };
        // The dead state, if it is shown, is the empty set.
        let set = state_set(enfa, sets.get(state.index()).map_or(&[], |set| set));
        [name, set].into_iter().chain(columns.iter().map(cell)).collect()
    };
    Ok(state_table("dfa", &headings, &dfa.states().map(row).collect::<Vec<_>>()))
}

/// `lettered` gives the names of the states of `dfa`.
pub(super) fn merged(dfa: &Dfa, lettered: &Automaton) -> String {
    let blocks = dfa.merged_states();
    let row = |(index, block): (usize, &Vec<StateId>)| {
        let name = marked(&format!("q{index}"), index == 0, dfa.is_accepting(block[0]));
        vec![name, state_set(lettered, block)]
    };
    let mut rows: Vec<_> = blocks.iter().enumerate().map(row).collect();
    let live: BTreeSet<_> = blocks.iter().flatten().collect();
    let dead: Vec<_> = dfa.states().filter(|state| !live.contains(state)).collect();
    if !dead.is_empty() {
        rows.push(vec![marked("dead", false, false), state_set(lettered, &dead)]);
    }
    state_table("min", &["state".to_owned(), "made of".to_owned()], &rows)
}

fn marked(name: &str, start: bool, accepting: bool) -> String {
    format!("{}{}{name}", if start { '→' } else { ' ' }, if accepting { '*' } else { ' ' })
}
