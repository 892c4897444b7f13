//! `--order`: every state of a machine by name, once each.

use std::collections::{BTreeMap, BTreeSet};

use regex_core::{Automaton, StateId};

use crate::failure::{Failure, Result};

/// The most names that a message lists.
const MOST_LISTED: usize = 20;

pub(super) fn read(text: &str, machine: &Automaton) -> Result<Vec<StateId>> {
    let states: BTreeMap<_, _> = machine.states().map(|q| (machine.name(q), q)).collect();
    let refuse = |cause: String| {
        let all = list(machine, machine.states());
        Failure::new(cause, &format!("name each state once, with commas between: {all}"))
    };
    // A name may have commas of its own, as `{p,q}` does: take the longest run that is a name.
    let longest = states.keys().map(|name| name.split(',').count()).max().unwrap_or(1);
    let parts: Vec<_> = text.split(',').collect();
    let (mut rest, mut order, mut seen) = (&parts[..], Vec::new(), BTreeSet::new());
    while let Some(first) = rest.first() {
        let named = |count: usize| Some((count, *states.get(rest[..count].join(",").trim())?));
        let Some((count, state)) = (1..=longest.min(rest.len())).rev().find_map(named) else {
            return Err(refuse(match first.trim() {
                "" => "`--order` has an empty name".to_owned(),
                name => format!("`--order` names {name:?}, which is not a state"),
            }));
        };
        if !seen.insert(state) {
            return Err(refuse(format!("`--order` names {:?} twice", machine.name(state))));
        }
        order.push(state);
        rest = &rest[count..];
    }
    if order.len() < machine.state_count() {
        let missing = list(machine, machine.states().filter(|state| !seen.contains(state)));
        return Err(refuse(format!("`--order` leaves out {missing}")));
    }
    Ok(order)
}

fn list(machine: &Automaton, mut states: impl Iterator<Item = StateId>) -> String {
    let mut names: Vec<_> = states.by_ref().take(MOST_LISTED).map(|q| machine.name(q)).collect();
    names.extend(states.next().map(|_| "…"));
    names.join(",")
}
