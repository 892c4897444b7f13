//! What every picture shows: a name for each state, and one labelled arrow for each pair of states.

use std::collections::BTreeMap;

use regex_core::{Automaton, SymbolSet};

use crate::spelling::{EPSILONS, class, escape};

/// A set of up to this many symbols is listed, unless a class is much shorter.
const MAX_LISTED: usize = 6;
const MAX_CLASS_CHARS: usize = 28;

pub(super) struct Diagram {
    pub(super) start: usize,
    pub(super) states: Vec<State>,
    /// In order of source, then of target.
    pub(super) arrows: Vec<Arrow>,
}

pub(super) struct State {
    pub(super) name: String,
    pub(super) accepting: bool,
}

pub(super) struct Arrow {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) label: String,
}

impl Diagram {
    /// Names and labels hold only visible characters and spaces.
    pub(super) fn new(automaton: &Automaton) -> Self {
        let (mut states, mut arrows, mut known) = (Vec::new(), Vec::new(), BTreeMap::new());
        for from in automaton.states() {
            let name = escape(automaton.name(from).chars(), "");
            states.push(State { name, accepting: automaton.is_accepting(from) });
            let mut labels: BTreeMap<usize, Vec<String>> = BTreeMap::new();
            for (symbols, to) in automaton.moves(from) {
                let label = known.entry(symbols).or_insert_with(|| label(symbols));
                labels.entry(to.index()).or_default().push(label.clone());
            }
            let arrow = |(to, labels): (usize, Vec<String>)| Arrow {
                from: from.index(),
                to,
                label: labels.join(", "),
            };
            arrows.extend(labels.into_iter().map(arrow));
        }
        Self { start: automaton.start().index(), states, arrows }
    }
}

fn label(symbols: Option<&SymbolSet>) -> String {
    let Some(set) = symbols else { return "ε".to_owned() };
    if set.len() <= MAX_LISTED && set.ranges().all(|range| range.count() <= 3) {
        let spell = |symbol| match symbol {
            ' ' => "' '".to_owned(),
            ',' => "','".to_owned(),
            _ => escape([symbol], EPSILONS),
        };
        return set.chars().map(spell).collect::<Vec<_>>().join(", ");
    }
    match class(set).replace("\\u{20}", " ") {
        everything if everything == "[^]" => "any".to_owned(),
        whole if whole.chars().count() <= MAX_CLASS_CHARS => whole,
        _ => {
            let named = regex_core::Expr::Symbol(set.clone()).to_regex_syntax();
            if named.is_ascii() && named.len() <= MAX_CLASS_CHARS {
                return named;
            }
            let mut ranges = set.ranges().filter(|range| !range.start().is_control());
            let first = ranges.next();
            let ascii = ranges.take(3).filter(|range| range.end().is_ascii());
            let shown = class(&first.into_iter().chain(ascii).collect());
            format!("{}…] ({} symbols)", &shown[..shown.len() - 1], set.len())
        }
    }
}
