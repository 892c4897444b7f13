//! The subset construction for all of a lexer's rules at once.
//!
//! A state is the threads that are alive, and the kind of the last symbol. Every thread of most rules
//! runs to its end, so that the rule offers its longest match. A rule with a lazy repeat keeps its
//! threads in order of preference, and a match cuts off the rest of them, as it would in a search.

use regex_engine::encoding::KINDS;

use super::{Pattern, Rule};
use crate::dfa::{DEAD, Table};
use crate::intern::Interner;
use crate::lean;
use crate::limits::Budget;
use crate::search::alphabet::Alphabet;
use crate::search::planner::over_symbols;
use crate::search::program::{Instruction, Program};
use crate::search::threads::Stepper;
use crate::search::trie;
use crate::syntax::Kind;
use crate::{Error, Expr, Nfa};

/// The DFA before any tie is settled. States are numbered breadth-first, the first ones first.
pub(super) struct Subsets {
    pub(super) alphabet: Alphabet,
    pub(super) table: Table,
    /// By the kind of the symbol before. A kind that no symbol has is taken for the edge.
    pub(super) starts: [u32; KINDS],
    /// For each state and kind of next symbol, likewise, a number in `sets`.
    matches: Vec<[u32; KINDS]>,
    /// Sets of rules that match together, each with the winner first.
    sets: Interner,
}

impl Subsets {
    /// `exprs` are the `rules`, parsed.
    pub(super) fn new(
        exprs: &[Expr],
        rules: &[Rule],
        bytes: bool,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let (mut lowered, last) = (Vec::new(), over_symbols(&Expr::Empty, bytes, budget)?.1);
        for expr in exprs {
            lowered.push(trie::factored(&over_symbols(expr, bytes, budget)?.0));
        }
        let nfa = Nfa::thompson_of_each(&lowered, last, budget)?;
        let alphabet = Alphabet::new(&nfa, bytes, budget)?;
        let program = Program::new(&nfa, &alphabet, budget)?;
        let cuts = cuts(&program, exprs, budget)?;
        let mut is_ordered = vec![false; program.instructions.len()];
        for cut in &cuts {
            for &at in cut {
                is_ordered[at as usize] = true;
            }
        }

        let mut stepper = Stepper::for_rules(&program, &alphabet, &cuts);
        let (mut states, mut sets) = (Interner::new(), Interner::new());
        let edge = alphabet.kinds.of(Kind::Edge);
        let starts = lean::map(Kind::ALL, |kind| {
            states.intern(&[if alphabet.behind.contains(&kind) { kind } else { edge } as u32, 0])
        });
        let mut ranked = |tied: &[u32]| {
            let mut tied = tied.to_vec();
            lean::sort_by_key(&mut tied, |&n| {
                (!matches!(rules[n as usize].pattern, Pattern::Token(_)), n)
            });
            sets.intern(&tied)
        };
        let (mut next, mut matches) = (Vec::new(), Vec::new());
        while matches.len() < states.len() {
            let key = states.get(matches.len());
            let (last, threads) = (Kind::ALL[key[0] as usize], key[1..].to_vec());
            let at_edge = stepper.spread(&threads, last, edge, budget)?.rules;
            let mut by_kind = [ranked(&at_edge); KINDS];
            let row =
                stepper.row(&threads, last, budget, |_, survivors, found, kind, budget| {
                    let set = (found.rules != at_edge).then(|| ranked(&found.rules));
                    if survivors.is_empty() {
                        return Ok((DEAD, set));
                    }
                    budget.spend(6 * survivors.len())?;
                    let mut key = vec![kind as u32];
                    for thread in survivors {
                        key.push(thread.at);
                    }
                    // The sort is stable, and the order of the other threads makes no difference.
                    lean::sort_by_key(&mut key[1..], |&at| {
                        if is_ordered[at as usize] { u32::MAX } else { at }
                    });
                    Ok((states.intern(&key), set))
                })?;
            for (&(to, set), &kind) in row.iter().zip(&alphabet.ahead) {
                next.push(to);
                if let Some(set) = set {
                    by_kind[kind as usize] = set;
                }
            }
            matches.push(by_kind);
            budget.spend(row.len())?;
            budget.check_dfa_states(states.len())?;
        }
        let table = Table { classes: alphabet.classes.clone(), next };
        Ok(Self { alphabet, table, starts, matches, sets })
    }

    /// The rules with a match that ends in `state`, before a symbol of this kind. The winner is first.
    pub(super) fn matching(&self, state: u32, next: Kind) -> &[u32] {
        self.sets.get(self.matches[state as usize][next as usize] as usize)
    }
}

fn has_lazy_repeat(expr: &Expr) -> bool {
    matches!(expr, Expr::Repeat { greedy: false, .. })
        || expr.operands().iter().any(has_lazy_repeat)
}

/// For each rule, the instructions that its match cuts off: all its own if it is lazy, or else none.
fn cuts(program: &Program, exprs: &[Expr], budget: &mut Budget) -> Result<Vec<Vec<u32>>, Error> {
    let mut cuts = vec![Vec::new(); exprs.len()];
    let mut sources = vec![Vec::new(); program.instructions.len()];
    for (instruction, at) in program.instructions.iter().zip(0..) {
        let (targets, count) = instruction.successors();
        targets[..count].iter().for_each(|&to| sources[to as usize].push(at));
        if let Instruction::Match(rule) = *instruction
            && has_lazy_repeat(&exprs[rule as usize])
        {
            cuts[rule as usize].push(at);
        }
    }
    // This also takes in the splits that lead to the rule from the start. Only a match of the empty
    // word could cut those off, and that is an error anyway.
    let mut seen_for = vec![usize::MAX; sources.len()];
    for (rule, own) in cuts.iter_mut().enumerate() {
        let mut done = 0;
        while let Some(&at) = own.get(done) {
            for &source in &sources[at as usize] {
                if std::mem::replace(&mut seen_for[source as usize], rule) != rule {
                    own.push(source);
                }
            }
            done += 1;
        }
        budget.spend(4 * own.len())?;
    }
    Ok(cuts)
}
