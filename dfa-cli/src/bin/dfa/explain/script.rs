//! The machines as JSON, for the page's script to run.

use std::collections::BTreeMap;

use regex_core::{Automaton, SymbolSet};
use serde_json::{Value, json};

#[derive(Default)]
pub(super) struct Machines {
    /// A number for each set of symbols, since a Unicode class is long and often repeated.
    sets: BTreeMap<SymbolSet, usize>,
    machines: serde_json::Map<String, Value>,
}

impl Machines {
    pub(super) fn add(&mut self, name: &str, automaton: &Automaton, deterministic: bool) {
        let mut number = |set: &SymbolSet| {
            let next = self.sets.len();
            *self.sets.entry(set.clone()).or_insert(next)
        };
        let states = || automaton.states();
        let moves: Vec<Vec<_>> = states()
            .map(|q| {
                automaton.moves(q).map(|(set, to)| (to.index(), set.map(&mut number))).collect()
            })
            .collect();
        let machine = json!({
            "start": automaton.start().index(),
            "names": states().map(|q| automaton.name(q)).collect::<Vec<_>>(),
            "accepting": states().map(|q| automaton.is_accepting(q)).collect::<Vec<_>>(),
            "moves": moves,
            "deterministic": deterministic,
        });
        self.machines.insert(name.to_owned(), machine);
    }

    /// With no `<` in it, the text cannot end the element that holds it.
    pub(super) fn json(&self) -> String {
        let mut sets = vec![Vec::new(); self.sets.len()];
        for (set, &number) in &self.sets {
            sets[number].extend(set.ranges().map(|r| [u32::from(*r.start()), u32::from(*r.end())]));
        }
        json!({ "sets": sets, "machines": self.machines }).to_string().replace('<', "\\u003c")
    }
}
