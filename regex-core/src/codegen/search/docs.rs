//! The generated struct's documentation: its pattern, and what was chosen for it.

use crate::codegen::item::verbatim;
use crate::lean::Gather;
use crate::search::listing::Listing;
use crate::search::plan::{Plan, Reversed, Start, Strategy, Tags};

/// `tables` is the size of those that were written.
pub(super) fn describe(plan: &Plan, pattern: &str, tables: usize) -> Vec<String> {
    let mut lines = vec![format!("Strategy: {}.", strategy(plan))];
    lines.extend(plan.tags.as_ref().map(|tags| match tags {
        Tags::Offsets(_) => "Groups: at fixed distances from the ends of the match.".to_owned(),
        Tags::Dfa(_) => "Groups: a tagged DFA.".to_owned(),
        Tags::Nfa { .. } => "Groups: backtracking, or Pike's machine for a long match.".to_owned(),
    }));
    lines.push(format!("Tables: {tables} bytes."));
    let forwards = matches!(plan.strategy, Strategy::Nfa(..)).then(|| plan.listing());
    let backwards = match plan.reversed() {
        Some(Reversed::Nfa(listing)) => Some(listing),
        _ => None,
    };
    let cache: usize =
        forwards.into_iter().chain(backwards).map(|listing| 4 * plan.cache_words(listing)).total();
    if cache > 0 {
        lines
            .push(format!("Cache: {cache} bytes of zeroed `static`, on the targets that get one."));
    }
    lines.push(format!(
        "Stack: at most {} bytes of working storage, beside call frames.",
        plan.stack()
    ));
    let heading = [" A search for".to_owned()].into_iter().chain(verbatim(pattern));
    heading.chain(lines.iter().map(|line| format!(" - {line}"))).list()
}

fn strategy(plan: &Plan) -> String {
    let lazy = |listing: &Listing| {
        if plan.cache_words(listing) > 0 { "a lazy DFA" } else { "the NFA" }.to_owned()
    };
    let states = |count: usize| format!("a DFA of {} states", count - 1);
    let reversed = |reversed: &Reversed| match reversed {
        Reversed::Dfa(dfa) => states(dfa.reports.len()),
        Reversed::Nfa(listing) => lazy(listing),
    };
    let (automaton, filter, start) = match &plan.strategy {
        Strategy::Literal(..) => return "a literal behind a filter".to_owned(),
        Strategy::OneOf(..) => return "a set of characters behind a filter".to_owned(),
        Strategy::FromEnd(automaton) => {
            return format!("{}, run back from the end", reversed(automaton));
        }
        Strategy::Dfa(dfa, filter, start) => (states(dfa.reports.len()), filter, start),
        Strategy::Nfa(filter, start) => (lazy(plan.listing()), filter, start),
    };
    let filter = if filter.is_some() { " behind a filter" } else { "" };
    match start {
        Start::Backwards(back) => {
            format!("{automaton}{filter}; then {}, run back to the start", reversed(back))
        }
        _ => format!("{automaton}{filter}"),
    }
}
