//! The key from the states of a result back to those of the file that it was made from.

use dfa_cli::format::Content;
use regex_core::{Dfa, StateId};

use crate::args::Stage;
use crate::notation::state_set;
use crate::operand::Operand;
use crate::{construct, output, word};

/// Prints the key on standard error, unless every state of `stage` has the name that it had.
pub(crate) fn note(operand: &Operand, stage: Stage) {
    let (Content::Automaton(file), Stage::Dfa | Stage::Min) = (&operand.content, stage) else {
        return;
    };
    // Whoever made the stage has met any limit already.
    let Ok((dfa, sets)) = Dfa::from_nfa_with_subsets(&file.to_nfa(), operand.limits()) else {
        return;
    };
    let blocks = match stage {
        Stage::Min => dfa.merged_states(),
        _ => dfa.states().map(|state| vec![state]).collect(),
    };
    let is_dfa = construct::choice(file).is_none();
    let origin = |state: &StateId| match &sets[state.index()][..] {
        [only] if is_dfa => file.name(*only).to_owned(),
        set => state_set(file, set),
    };
    let origins = |block: &[StateId]| block.iter().map(origin).collect::<Vec<_>>().join(", ");
    let mut key: Vec<_> =
        blocks.iter().enumerate().map(|(at, block)| (format!("q{at}"), origins(block))).collect();
    if key.iter().all(|(new, old)| new == old) {
        return;
    }
    let mut live = vec![false; dfa.state_count()];
    blocks.iter().flatten().for_each(|state| live[state.index()] = true);
    let dead: Vec<_> = dfa.states().filter(|state| !live[state.index()]).collect();
    if !dead.is_empty() {
        key.push(("dead".to_owned(), origins(&dead)));
    }
    let lines =
        key.iter().map(|(new, old)| format!("\n{}", word::write(&format!("{new} = {old}"))));
    output::note(&format!("the states are renamed{}", lines.collect::<String>()));
}
