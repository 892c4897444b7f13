//! Thompson's construction piece by piece: each subexpression after its operands.

use std::ops::Range;

use regex_core::{Automaton, Expr, Nfa, StateId};

use super::{Table, listable};
use crate::failure::Result;
use crate::notation;
use crate::operand::Operand;

pub(crate) const NO_PIECES: &str = "assertions such as ^ and \\b are worked into the states, so the \
                                    machine is not made of Thompson's pieces";

pub(crate) struct Pieces {
    /// A row for each piece.
    pub(crate) table: Table,
    pub(crate) pieces: Vec<Piece>,
}

pub(crate) struct Piece {
    states: Range<usize>,
    start: StateId,
    end: StateId,
}

impl Pieces {
    /// `enfa` is the automaton of `expr`, and gives the names. With an assertion there are none.
    pub(crate) fn new(operand: &Operand, expr: &Expr, enfa: &Automaton) -> Result<Option<Self>> {
        let all: Vec<_> = listable(enfa)?.states().collect();
        let Some(found) = Nfa::thompson_pieces(expr, operand.limits())? else {
            return Ok(None);
        };
        let title = "Thompson's construction: each piece has one start and one final state";
        let headings = ["piece", "expression", "case", "start", "final", "new moves"];
        let (mut table, mut pieces) = (Table::new(title, &headings), Vec::<Piece>::new());
        // The pieces that are not yet part of another, and the states whose moves have been given.
        let (mut loose, mut given) = (Vec::<usize>::new(), vec![false; all.len()]);
        for (expr, states, [start, end]) in found {
            let inside = loose.partition_point(|&piece| pieces[piece].states.start < states.start);
            let case = case(expr, &loose.split_off(inside));
            // Only a later piece gives the final state its moves, and it gives them all at once.
            let mut moves = Vec::new();
            for &from in all[states.clone()].iter().filter(|&&state| state != end) {
                if !std::mem::replace(&mut given[from.index()], true) {
                    moves.extend(enfa.moves(from).map(|(set, to)| {
                        let label = set.map_or("ε".to_owned(), notation::symbols);
                        format!("{} -{label}→ {}", enfa.name(from), enfa.name(to))
                    }));
                }
            }
            loose.push(pieces.len());
            pieces.push(Piece { states, start, end });
            table.push(vec![
                format!("#{}", pieces.len()),
                operand.syntax.expr(expr),
                case,
                enfa.name(start).to_owned(),
                enfa.name(end).to_owned(),
                if moves.is_empty() { "none".to_owned() } else { moves.join(", ") },
            ])?;
        }
        Ok(Some(Self { table, pieces }))
    }
}

impl Piece {
    /// The piece as it stood when it was finished.
    pub(crate) fn automaton(&self, enfa: &Automaton) -> Automaton {
        let old: Vec<_> = enfa.states().filter(|q| self.states.contains(&q.index())).collect();
        let mut piece = Automaton::new(enfa.name(old[0]));
        old[1..].iter().for_each(|&state| _ = piece.add_state(enfa.name(state)));
        let ids: Vec<_> = piece.states().collect();
        let new = |state: StateId| ids[state.index() - self.states.start];
        piece.set_start(new(self.start));
        piece.set_accepting(new(self.end), true);
        for &from in old.iter().filter(|&&state| state != self.end) {
            enfa.moves(from).for_each(|(set, to)| piece.add_move(new(from), set.cloned(), new(to)));
        }
        piece
    }
}

/// The case of the induction, and the pieces that it joins.
fn case(expr: &Expr, operands: &[usize]) -> String {
    let name = match expr {
        _ if operands.is_empty() => return "basis".to_owned(),
        Expr::Union(_) => "union",
        Expr::Concat(_) => "concatenation",
        Expr::Repeat { min: 0, max: None, .. } => "star",
        Expr::Repeat { min: 0, max: Some(1), .. } => "option",
        Expr::Repeat { .. } => "repetition",
        _ => "group",
    };
    let operands: Vec<_> = operands.iter().map(|piece| format!("#{}", piece + 1)).collect();
    format!("{name} of {}", operands.join(", "))
}
