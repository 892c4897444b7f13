//! Thompson's construction: an ε-NFA for each expression, by induction on its structure.
//!
//! Invariant: the automaton of every subexpression has one start state with no moves in, and one
//! final state with no moves out. Each case adds at most two states to those of its operands, so
//! the whole is linear in the expression once its powers are written out.
//!
//! Where a state has a choice of ε-moves, they are added in the order that a search prefers.

use std::ops::Range;

use super::{Builder, Label, Nfa};
use crate::lean::Gather;
use crate::limits::Budget;
use crate::{Error, Expr, Limits, StateId};

/// A subexpression, the numbers of its states, and its start and final state.
type Piece<'e> = (&'e Expr, Range<usize>, [StateId; 2]);

impl Nfa {
    /// The pieces of [`thompson`](Self::thompson)'s result, each after its operands: for the `dfa`
    /// command. There are none if it has assertions, as working those in makes other states.
    #[cfg(feature = "theory")]
    #[doc(hidden)]
    pub fn thompson_pieces(expr: &Expr, limits: Limits) -> Result<Option<Vec<Piece<'_>>>, Error> {
        let mut construction =
            Thompson { nfa: Builder::default(), limits, pieces: Some(Vec::new()) };
        let whole = construction.build(expr)?;
        let nfa = construction.nfa.finish(whole.start, &[whole.end], char::MAX.into());
        Ok(construction.pieces.filter(|_| nfa.looks().is_empty()))
    }

    /// Thompson's construction, over the symbols `0..=last_symbol`. Assertions stay as labels.
    pub(crate) fn thompson_over(
        expr: &Expr,
        last_symbol: u32,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        Self::thompson_of_each(std::slice::from_ref(expr), last_symbol, budget)
    }

    /// The union of `patterns`, with a final state for each. Those states are in the same order.
    pub(crate) fn thompson_of_each(
        patterns: &[Expr],
        last_symbol: u32,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let mut construction =
            Thompson { nfa: Builder::default(), limits: budget.limits, pieces: None };
        let parts = patterns.iter().map(|pattern| construction.build(pattern));
        let parts = parts.try_list()?;
        let start = match parts[..] {
            [only] => only.start,
            _ => {
                let start = construction.nfa.state();
                parts.iter().for_each(|part| construction.epsilon(start, part.start));
                start
            }
        };
        budget.spend(8 * construction.nfa.states)?;
        let finals: Vec<u32> = parts.iter().map(|part| part.end).list();
        Ok(construction.nfa.finish(start, &finals, last_symbol))
    }
}

/// The automaton of a subexpression, known by its start and its final state.
#[derive(Clone, Copy)]
struct Part {
    start: u32,
    end: u32,
}

struct Thompson<'e> {
    nfa: Builder,
    limits: Limits,
    /// Each subexpression as it is finished, if the working is wanted.
    pieces: Option<Vec<Piece<'e>>>,
}

impl<'e> Thompson<'e> {
    fn build(&mut self, expr: &'e Expr) -> Result<Part, Error> {
        let first = self.nfa.states;
        self.limits.check_nfa_states(first)?;
        let part = self.case(expr)?;
        if let Some(pieces) = &mut self.pieces {
            pieces.push((expr, first..self.nfa.states, [StateId(part.start), StateId(part.end)]));
        }
        Ok(part)
    }

    fn case(&mut self, expr: &'e Expr) -> Result<Part, Error> {
        match expr {
            Expr::Empty => Ok(self.two_states()),
            Expr::Epsilon => Ok(self.one_move(Label::Epsilon)),
            Expr::Symbol(set) => {
                let label = self.nfa.symbol(set);
                Ok(self.one_move(label))
            }
            Expr::Union(operands) => self.union(operands),
            Expr::Concat(operands) => {
                let parts = operands.iter().map(|operand| self.build(operand));
                let parts = parts.try_list()?;
                Ok(self.concatenation(&parts))
            }
            Expr::Repeat { body, min, max, greedy } => self.repeat(body, *min, *max, *greedy),
            Expr::Look(look) => Ok(self.one_move(Label::Look(*look))),
            Expr::Group(number, body) => {
                let open = self.one_move(Label::Mark(2 * number));
                let body = self.build(body)?;
                let close = self.one_move(Label::Mark(2 * number + 1));
                Ok(self.concatenation(&[open, body, close]))
            }
        }
    }

    /// ∅: no path from the start to the final state.
    fn two_states(&mut self) -> Part {
        Part { start: self.nfa.state(), end: self.nfa.state() }
    }

    /// ε, or a symbol: one move from the start to the final state.
    fn one_move(&mut self, label: Label) -> Part {
        let part = self.two_states();
        self.nfa.add(part.start, label, part.end);
        part
    }

    /// R + S: a new start leads into each operand, and each leads to a new final state.
    fn union(&mut self, operands: &'e [Expr]) -> Result<Part, Error> {
        let start = self.nfa.state();
        let parts = operands.iter().map(|operand| self.build(operand));
        let parts = parts.try_list()?;
        let end = self.nfa.state();
        for part in parts {
            self.epsilon(start, part.start);
            self.epsilon(part.end, end);
        }
        Ok(Part { start, end })
    }

    /// RS: the final state of each part leads to the start of the next.
    fn concatenation(&mut self, parts: &[Part]) -> Part {
        for pair in parts.windows(2) {
            self.epsilon(pair[0].end, pair[1].start);
        }
        match (parts.first(), parts.last()) {
            (Some(first), Some(last)) => Part { start: first.start, end: last.end },
            _ => self.one_move(Label::Epsilon),
        }
    }

    /// R*: a new start leads into R or past it, and R's final state leads back or on.
    /// R⁺ is the same without the move past.
    fn star(&mut self, body: &'e Expr, skippable: bool, greedy: bool) -> Result<Part, Error> {
        let start = self.nfa.state();
        let body = self.build(body)?;
        let end = self.nfa.state();
        if skippable {
            self.choice(start, body.start, end, greedy);
        } else {
            self.epsilon(start, body.start);
        }
        self.choice(body.end, body.start, end, greedy);
        Ok(Part { start, end })
    }

    /// R*? with one state for both choices. The language is R*'s; but which match a search prefers
    /// depends on the states that it has seen, and this is the `regex` crate's shape where
    /// it knows that R reads a symbol. It gives up knowing if R has ∅ anywhere in it.
    fn lazy_star(&mut self, body: &'e Expr) -> Result<Part, Error> {
        let (start, hub) = (self.nfa.state(), self.nfa.state());
        let body = self.build(body)?;
        let end = self.nfa.state();
        self.epsilon(start, hub);
        self.choice(hub, body.start, end, false);
        self.epsilon(body.end, hub);
        Ok(Part { start, end })
    }

    /// Up to `times` copies of R, with a way out before each.
    fn at_most(&mut self, body: &'e Expr, times: u32, greedy: bool) -> Result<Part, Error> {
        let start = self.nfa.state();
        let copies = self.copies(body, times)?;
        let end = self.nfa.state();
        let mut last = start;
        for copy in copies {
            self.choice(last, copy.start, end, greedy);
            last = copy.end;
        }
        self.epsilon(last, end);
        Ok(Part { start, end })
    }

    /// Counted repeats are shorthand for the cases above.
    fn repeat(
        &mut self,
        body: &'e Expr,
        min: u32,
        max: Option<u32>,
        greedy: bool,
    ) -> Result<Part, Error> {
        let required = if max.is_some() { min } else { min.saturating_sub(1) };
        let mut parts = self.copies(body, required)?;
        match max {
            None if min == 0 && !greedy && !body.can_be_empty() && !body.mentions_nothing() => {
                parts.push(self.lazy_star(body)?)
            }
            None => parts.push(self.star(body, min == 0, greedy)?),
            Some(max) if max > min => parts.push(self.at_most(body, max - min, greedy)?),
            Some(max) if max < min => parts.push(self.two_states()),
            Some(_) => {}
        }
        Ok(self.concatenation(&parts))
    }

    fn copies(&mut self, body: &'e Expr, times: u32) -> Result<Vec<Part>, Error> {
        (0..times).map(|_| self.build(body)).try_list()
    }

    fn choice(&mut self, from: u32, again: u32, onwards: u32, greedy: bool) {
        let (first, second) = if greedy { (again, onwards) } else { (onwards, again) };
        self.epsilon(from, first);
        self.epsilon(from, second);
    }

    fn epsilon(&mut self, from: u32, to: u32) {
        self.nfa.add(from, Label::Epsilon, to);
    }
}
