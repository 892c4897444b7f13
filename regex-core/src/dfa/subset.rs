//! The subset construction: each DFA state is the set of states that the NFA could be in.
//!
//! The start is the ε-closure of the NFA's start. From a set S, a symbol leads to the ε-closure of
//! the targets of S's moves on it. A set is final if it holds a final state, and the empty set is
//! the dead state. Only reachable sets are built, breadth-first; there can be exponentially many,
//! so the work is counted.

use super::{DEAD, Dfa, Table};
use crate::classes::{Classes, Membership};
use crate::intern::Interner;
use crate::lean::{self, Gather};
use crate::limits::Budget;
use crate::nfa::{Closure, Label};
use crate::{Error, Limits, Nfa};

impl Dfa {
    /// The subset construction, exactly as it is done by hand.
    ///
    /// # Errors
    /// If it needs more states or work than `limits` allow.
    pub fn from_nfa(nfa: &Nfa, limits: Limits) -> Result<Self, Error> {
        let every_state = vec![true; nfa.state_count()];
        Ok(construct(nfa, &every_state, &mut Budget::new(limits))?.0)
    }

    /// The minimal DFA for `nfa`. A state with only ε-moves out has done its work once the closure
    /// is taken; leaving those out makes the sets smaller, and fewer.
    pub(crate) fn minimal_for(nfa: &Nfa, budget: &mut Budget) -> Result<Self, Error> {
        let matters = |q| nfa.is_accepting(q) || nfa.moves(q).any(|(set, _)| set.is_some());
        let important: Vec<bool> = nfa.states().map(matters).list();
        construct(nfa, &important, budget)?.0.minimize_within(budget)
    }
}

/// The DFA, and for each of its states the NFA states in it for which `keep` holds.
pub(crate) fn construct(
    nfa: &Nfa,
    keep: &[bool],
    budget: &mut Budget,
) -> Result<(Dfa, Interner), Error> {
    let classes = Classes::new(&nfa.sets, nfa.last_symbol, budget)?;
    let membership = Membership::new(&classes, &nfa.sets, budget)?;
    let mut subsets = Subsets { closure: Closure::new(nfa), keep, known: Interner::new() };
    let (mut next, mut accepting) = (Vec::new(), Vec::new());

    subsets.state_for(&[nfa.start], budget)?;
    while accepting.len() < subsets.known.len() {
        let subset = subsets.known.get(accepting.len());
        accepting.push(subset.iter().any(|&state| nfa.accepting[state as usize]));
        let (sets, targets) = symbol_moves(nfa, subset);

        let row = next.len();
        for (class, leader) in membership.leaders(&sets, budget)?.into_iter().enumerate() {
            next.push(if leader < class {
                next[row + leader]
            } else {
                budget.spend(sets.len())?;
                subsets.state_for(&targets_on(class, &sets, &targets, &membership), budget)?
            });
        }
    }
    Ok((Dfa { table: Table { classes, next }, accepting, minimal: false }, subsets.known))
}

/// The moves out of `subset` that read a symbol: their sets and their targets.
fn symbol_moves(nfa: &Nfa, subset: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let (mut sets, mut targets) = (Vec::new(), Vec::new());
    for &state in subset {
        for step in nfa.moves_of(state) {
            if let Label::Symbol(set) = step.label {
                sets.push(set);
                targets.push(step.to);
            }
        }
    }
    (sets, targets)
}

/// The targets of those moves that read `class`.
fn targets_on(class: usize, sets: &[u32], targets: &[u32], membership: &Membership) -> Vec<u32> {
    let (mut found, mut i) = (Vec::new(), 0);
    while i < sets.len() {
        if membership.holds(sets[i], class) {
            found.push(targets[i]);
        }
        i += 1;
    }
    found
}

struct Subsets<'n> {
    closure: Closure<'n>,
    keep: &'n [bool],
    known: Interner,
}

impl Subsets<'_> {
    /// The DFA state that stands for the ε-closure of `states`.
    fn state_for(&mut self, states: &[u32], budget: &mut Budget) -> Result<u32, Error> {
        let closure = self.closure.of(states);
        let mut subset = Vec::with_capacity(closure.len());
        for &state in closure {
            if self.keep[state as usize] {
                subset.push(state);
            }
        }
        if subset.is_empty() {
            return Ok(DEAD);
        }
        budget.spend(closure.len() + 6 * subset.len() + 8)?;
        lean::sort(&mut subset);
        let state = self.known.intern(&subset);
        budget.check_dfa_states(self.known.len())?;
        Ok(state)
    }
}
