//! The working of each construction, as tables: `--steps` prints them, and `explain` lays them out.

mod kleene;
mod names;
mod rounds;
mod subsets;
mod table;
mod thompson;

use dfa_cli::format::Content;
use regex_core::Automaton;

pub(crate) use kleene::kleene;
pub(crate) use names::{Names, names_of, renamed};
pub(crate) use rounds::rounds;
pub(crate) use subsets::{Subsets, closures};
pub(crate) use table::Table;
pub(crate) use thompson::{NO_PIECES, Pieces};

use crate::args::Stage;
use crate::failure::{Failure, Result};
use crate::operand::Operand;

/// The most states of a machine that is listed.
const MOST_STATES: usize = 500;

/// The working that leads to `machine`, the operand at `stage`; and the same machine with the
/// names that the working gives its states.
pub(crate) fn steps(
    operand: &Operand,
    stage: Stage,
    machine: &Automaton,
) -> Result<(String, Automaton)> {
    let enfa = operand.enfa()?;
    let subsets = matches!(stage, Stage::Dfa | Stage::Min).then(|| Subsets::new(operand, &enfa));
    let subsets = subsets.transpose()?;
    let tables = tables(operand, stage, &enfa, subsets.as_ref()).map_err(|failure| {
        if failure.to_string().contains("\nhelp: ") {
            return failure;
        }
        Failure::new(
            format!("the working is too large to show: {failure}"),
            "leave out `--steps`, or take a smaller example: this limit is fixed",
        )
    })?;
    let mut names = match (stage, &subsets) {
        (Stage::Dfa, Some(subsets)) => names_of(&subsets.named),
        (_, Some(subsets)) => subsets.names().numbered(subsets.dfa.merged_states().len().max(1)),
        (_, None) => Vec::new(),
    };
    // If `machine` has been completed, its dead state follows the others.
    names.extend(subsets.map(|subsets| subsets.names().dead()));
    Ok((tables.iter().map(Table::text).collect(), renamed(machine, names)))
}

fn tables(
    operand: &Operand,
    stage: Stage,
    enfa: &Automaton,
    subsets: Option<&Subsets>,
) -> Result<Vec<Table>> {
    let has_epsilon = enfa.states().flat_map(|q| enfa.moves(q)).any(|(set, _)| set.is_none());
    let mut tables = Vec::new();
    match (stage, subsets, &operand.content) {
        (Stage::Enfa, _, Content::Expression(expr)) => {
            let pieces = Pieces::new(operand, expr, enfa)?;
            tables.push(pieces.map_or_else(|| Table::new(NO_PIECES, &[]), |pieces| pieces.table));
        }
        (Stage::Enfa, ..) => {
            tables.push(Table::new("no working: the machine is at this stage already", &[]))
        }
        (_, None, _) => {
            let rule = "each state takes the moves of its closure, and is final if that holds a \
                        final state; those that only ε-moves led to are dropped";
            tables.extend([closures(enfa)?, Table::new(rule, &[])]);
        }
        (Stage::Dfa, Some(subsets), _) => {
            tables.extend(has_epsilon.then(|| closures(enfa)).transpose()?);
            tables.extend([subsets.moves()?, subsets.table(false)?]);
        }
        (_, Some(subsets), _) => {
            tables.extend((!subsets.changes_nothing()).then(|| subsets.table(false)).transpose()?);
            tables.extend(rounds(subsets)?);
            tables.push(subsets.merged()?);
        }
    }
    Ok(tables)
}

pub(crate) fn listable(automaton: &Automaton) -> Result<&Automaton> {
    match automaton.state_count() {
        ..=MOST_STATES => Ok(automaton),
        _ => Err(too_large(MOST_STATES, "states")),
    }
}

pub(crate) fn too_large(limit: usize, what: &str) -> Failure {
    Failure::Error(format!("it has more than {limit} {what}"))
}

fn marked(name: &str, start: bool, accepting: bool) -> String {
    format!("{}{}{name}", if start { '→' } else { ' ' }, if accepting { '*' } else { ' ' })
}
