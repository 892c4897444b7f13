//! The product construction: run two DFAs side by side, and accept by a function of both.

use super::{DEAD, Dfa, Table};
use crate::classes::Classes;
use crate::intern::Interner;
use crate::lean::{self, Gather};
use crate::limits::Budget;
use crate::{Error, ErrorKind, Expr, Limits, Nfa, SymbolSet};

/// Whether a word is wanted, from whether each side accepts it. False if neither does.
pub(crate) type Rule = fn(bool, bool) -> bool;

pub(crate) const EITHER: Rule = |left, right| left || right;
pub(crate) const BOTH: Rule = |left, right| left && right;
pub(crate) const LEFT_ONLY: Rule = |left, right| left && !right;

/// The Boolean operations. Each gives a minimal DFA.
///
/// ```
/// use regex_core::{Language, Limits, Options};
///
/// let dfa = |pattern: &str| Language::Regex(pattern.into()).compile(&Options::default());
/// let name = dfa("[a-z]+")?.difference(&dfa("if|else")?, Limits::default())?;
/// assert!(name.accepts("iff") && !name.accepts("if"));
/// # Ok::<(), regex_core::Error>(())
/// ```
///
/// # Errors
/// If the result is larger than `limits` allow, or only one operand reads bytes.
impl Dfa {
    /// The words that either accepts.
    pub fn union(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        self.combine(other, EITHER, &mut Budget::new(limits))
    }

    /// The words that both accept.
    pub fn intersection(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        self.combine(other, BOTH, &mut Budget::new(limits))
    }

    /// The words that this accepts and `other` does not.
    pub fn difference(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        self.combine(other, LEFT_ONLY, &mut Budget::new(limits))
    }

    /// The words over `alphabet` that this does not accept.
    pub fn complement(&self, alphabet: &SymbolSet, limits: Limits) -> Result<Self, Error> {
        let (last, budget) = (self.table.classes.last_symbol(), &mut Budget::new(limits));
        let words = Expr::Symbol(alphabet.intersection(&SymbolSet::between(0, last))).star();
        Self::minimal_for(&Nfa::thompson_over(&words, last, budget)?, budget)?
            .combine(self, LEFT_ONLY, budget)
    }

    pub(crate) fn combine(
        &self,
        other: &Self,
        rule: Rule,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        product(self, other, rule, false, budget)?.minimize_within(budget)
    }

    /// The least of the shortest words that `rule` wants, as its symbols.
    pub(crate) fn first_word_with(
        &self,
        other: &Self,
        rule: Rule,
        budget: &mut Budget,
    ) -> Result<Option<Vec<u32>>, Error> {
        let Self { table, accepting, .. } = product(self, other, rule, true, budget)?;
        let Some(mut state) = accepting.iter().position(|&accepts| accepts) else {
            return Ok(None);
        };
        // States are found breadth-first and classes tried in order, so the first move into a state
        // ends the least of the shortest words that lead there.
        let mut first_move = vec![0; state + 1];
        for (cell, &to) in table.next.iter().enumerate().rev() {
            if let Some(first) = first_move.get_mut(to as usize) {
                *first = cell;
            }
        }
        let (mut word, width) = (Vec::new(), table.classes.len());
        while state != 0 {
            word.push(table.classes.least(first_move[state] % width));
            state = first_move[state] / width;
        }
        word.reverse();
        Ok(Some(word))
    }
}

/// With `until_final`, stops at the first final state, and leaves the table unfinished.
fn product(
    left: &Dfa,
    right: &Dfa,
    rule: Rule,
    until_final: bool,
    budget: &mut Budget,
) -> Result<Dfa, Error> {
    if left.reads_bytes() != right.reads_bytes() {
        let message = "one automaton reads bytes and the other characters";
        return Err(Error::new(ErrorKind::Alphabet, message, "compile both as one `Language`"));
    }
    let sides = [left, right];
    let mut sets = left.table.classes.sets();
    sets.append(&mut right.table.classes.sets());
    let classes = Classes::new(&sets, left.table.classes.last_symbol(), budget)?;
    let columns: Vec<[usize; 2]> = (0..classes.len())
        .map(|c| lean::map(sides, |dfa| dfa.table.classes.of(classes.least(c))))
        .list();
    let (needs_left, needs_right) = (!rule(false, true), !rule(true, false));

    let (mut pairs, mut next, mut accepting) = (Interner::new(), Vec::new(), Vec::new());
    pairs.intern(&lean::map(sides, |dfa| dfa.start().map_or(DEAD, |start| start.0)));
    while accepting.len() < pairs.len() && !(until_final && accepting.last() == Some(&true)) {
        let &[p, q] = pairs.get(accepting.len()) else { unreachable!() };
        let accepts = |dfa: &Dfa, state| state != DEAD && dfa.accepting[state as usize];
        accepting.push(rule(accepts(left, p), accepts(right, q)));
        budget.spend(4 * columns.len())?;
        let (p, q) =
            ((p != DEAD).then(|| left.table.row(p)), (q != DEAD).then(|| right.table.row(q)));
        for &[a, b] in &columns {
            let (p, q) = (p.map_or(DEAD, |row| row[a]), q.map_or(DEAD, |row| row[b]));
            let hopeless = (p == DEAD && (needs_left || q == DEAD)) || (q == DEAD && needs_right);
            next.push(if hopeless { DEAD } else { pairs.intern(&[p, q]) });
        }
        budget.check_dfa_states(pairs.len())?;
    }
    Ok(Dfa { table: Table { classes, next }, accepting, minimal: false })
}
