//! Names for the states of later stages, chosen so that a name never means two states.

use std::collections::BTreeSet;

use regex_core::Automaton;

/// The names that are in use.
pub(crate) struct Names(BTreeSet<String>);

impl Names {
    pub(crate) fn of(machines: &[&Automaton]) -> Self {
        Self(machines.iter().copied().flat_map(names_of).collect())
    }

    /// A, B, …, Z, AA, …, without those in use.
    pub(super) fn letters(&self) -> impl Iterator<Item = String> {
        let name = |index| {
            let next = |rest: &usize| (rest / 26).checked_sub(1);
            let places: Vec<_> = std::iter::successors(Some(index), next).collect();
            places.iter().rev().map(|rest| char::from(b'A' + (rest % 26) as u8)).collect()
        };
        (0..).map(name).filter(|name| !self.0.contains(name))
    }

    /// `count` names q0, q1, …; or if one of those is in use m0, m1, …, then mm0, mm1, ….
    pub(crate) fn numbered(&self, count: usize) -> Vec<String> {
        let mut prefix = "q".to_owned();
        loop {
            let names: Vec<_> = (0..count).map(|index| format!("{prefix}{index}")).collect();
            if !names.iter().any(|name| self.0.contains(name)) {
                return names;
            }
            prefix = prefix.replace('q', "") + "m";
        }
    }

    /// `dead`, with as many primes as make it new.
    pub(crate) fn dead(&self) -> String {
        let mut name = "dead".to_owned();
        while self.0.contains(&name) {
            name.push('\'');
        }
        name
    }
}

pub(crate) fn names_of(machine: &Automaton) -> Vec<String> {
    machine.states().map(|state| machine.name(state).to_owned()).collect()
}

/// The same machine, with `names` for its first states.
pub(crate) fn renamed(machine: &Automaton, names: impl IntoIterator<Item = String>) -> Automaton {
    let mut names = names.into_iter();
    let mut name = |state| names.next().unwrap_or_else(|| machine.name(state).to_owned());
    let mut states = machine.states();
    let mut copy = Automaton::new(&states.next().map(&mut name).unwrap_or_default());
    states.for_each(|state| _ = copy.add_state(&name(state)));
    copy.set_start(machine.start());
    copy.declare_symbols(&machine.alphabet());
    for from in machine.states() {
        copy.set_accepting(from, machine.is_accepting(from));
        machine.moves(from).for_each(|(set, to)| copy.add_move(from, set.cloned(), to));
    }
    copy
}
