//! `dfa apply`: the closure constructions. The result is shown as a file's automaton would be.

use dfa_cli::format::Content;
use regex_core::{Automaton, SymbolSet};

use super::show;
use crate::args::{Application, Operation, Stage};
use crate::failure::{Failure, Result};
use crate::operand::Operand;
use crate::{construct, renaming};

/// The limit on a product's states, unless `--max-states` is given.
const MOST_PAIRS: usize = 10_000;

pub(super) fn run(application: &Application) -> Result<()> {
    let Application { operation, left, right, reading, view } = application;
    let rule: Option<fn(bool, bool) -> bool> = match operation {
        Operation::Complement | Operation::Reverse => None,
        Operation::Intersection => Some(|left, right| left && right),
        Operation::Union => Some(|left, right| left || right),
        Operation::Difference => Some(|left, right| left && !right),
    };
    let left = reading.read(left)?;
    let result = match (rule, right) {
        (Some(rule), Some(right)) => {
            let sides = [&deterministic(&left)?, &deterministic(&reading.read(right)?)?];
            // A low limit is on the result, and leaves room for minimising.
            let most = match (view.stage, reading.max_states) {
                (Stage::Min, Some(limit)) => limit.max(MOST_PAIRS),
                (_, limit) => limit.unwrap_or(MOST_PAIRS),
            };
            construct::product(sides, rule, view.complete, most)?
        }
        (None, None) if matches!(operation, Operation::Reverse) => {
            construct::reverse(&left.enfa()?)
        }
        (None, None) => {
            let mut dfa = deterministic(&left)?;
            match (&left.content, &reading.alphabet) {
                (Content::Automaton(_), _) | (_, Some(_)) => {}
                _ if reading.regex => {
                    dfa.declare_symbols(&SymbolSet::from_iter(['\0'..=char::MAX]))
                }
                _ => {
                    return Err(Failure::new(
                        "a complement needs an alphabet: it is never guessed from an expression",
                        "list the symbols, as in `--alphabet 01`",
                    ));
                }
            }
            construct::complement(&dfa)?
        }
        (Some(_), None) => {
            return Err(Failure::new("this operation takes two operands", "add the second, Y"));
        }
        (None, Some(_)) => {
            return Err(Failure::new(
                "this operation takes one operand",
                "leave out the second, or put quotes round an expression with spaces",
            ));
        }
    };
    // The subset construction would only rename the states of what is a DFA already.
    let is_dfa = !matches!(operation, Operation::Reverse);
    let stage = if is_dfa && matches!(view.stage, Stage::Dfa) { Stage::Enfa } else { view.stage };
    let has_own_names = matches!(left.content, Content::Automaton(_));
    let result = left.with(result);
    show::write(&result, stage, view)?;
    if has_own_names && !view.steps {
        renaming::note(&result, stage);
    }
    Ok(())
}

/// A file's own DFA, the subsets of its NFA, or an expression's minimal DFA.
fn deterministic(operand: &Operand) -> Result<Automaton> {
    let mut machine = operand.machine()?;
    if construct::choice(&machine).is_some() {
        machine = operand.named(&operand.subsets()?.0);
        renaming::note(operand, Stage::Dfa);
    }
    machine.declare_symbols(&operand.alphabet());
    Ok(machine)
}
