//! How expressions, symbols and sets of states are written in results.

use regex_core::{Automaton, Expr, StateId, Step, SymbolSet};

use crate::word;

/// A result is written in the syntax in which the command would read it back.
#[derive(Clone, Copy)]
pub(crate) enum Syntax {
    Textbook,
    Regex,
}

impl Syntax {
    pub(crate) fn expr(self, expr: &Expr) -> String {
        match self {
            Self::Textbook => expr.to_string(),
            Self::Regex => expr.to_regex_syntax(),
        }
    }

    pub(crate) fn steps(self, steps: &[Step]) -> String {
        let write = |step| match self {
            Self::Textbook => format!("{step}\n"),
            Self::Regex => format!("{step:#}\n"),
        };
        steps.iter().map(write).collect()
    }
}

/// The longest label of a set of symbols, in characters.
const MOST_LABEL: usize = 24;

/// One symbol as itself, and several as a class.
pub(crate) fn symbols(set: &SymbolSet) -> String {
    let text = match set.len() {
        1 if set.contains(' ') => "␣".to_owned(),
        1 => word::write(&set.chars().collect::<String>()),
        _ => Expr::Symbol(set.clone()).to_regex_syntax(),
    };
    match text.char_indices().nth(MOST_LABEL) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text,
    }
}

pub(crate) fn state_set(automaton: &Automaton, states: &[StateId]) -> String {
    let names: Vec<_> = states.iter().map(|&state| automaton.name(state)).collect();
    if names.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(", ")) }
}
