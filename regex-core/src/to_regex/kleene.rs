//! Kleene's construction. Number the states from 1, and let R(i,j,k) be the words that lead from i
//! to j through no state above k. Such a path either avoids k, or goes to k, round it, and on:
//!
//! R(i,j,k) = R(i,j,k-1) + R(i,k,k-1) R(k,k,k-1)* R(k,j,k-1)
//!
//! The language is the union of R(start,f,n) over the final states f. There are n³ cells.

use super::{add_path, label};
use crate::simplify::{EMPTY, EPSILON, Steps, Term, Terms};
use crate::{Automaton, Error, StateId};

pub(super) fn solve(
    automaton: &Automaton,
    terms: &mut Terms,
    steps: &mut Steps,
) -> Result<Term, Error> {
    let n = automaton.state_count();
    terms.spend(n.saturating_pow(3))?;
    let start = automaton.start().index();
    let finals: Vec<_> =
        automaton.states().filter(|&q| automaton.is_accepting(q)).map(|q| q.index()).collect();
    let cell = |i: usize, j: usize, k: usize| format!("R({},{},{k})", i + 1, j + 1);

    let mut r = vec![vec![EMPTY; n]; n];
    steps.begin(|| {
        let number = |q: StateId| format!("{} = {}", automaton.name(q), q.index() + 1);
        let numbers: Vec<_> = automaton.states().map(number).collect();
        format!("k = 0: single moves, numbering the states {}", numbers.join(", "))
    });
    for (i, state) in automaton.states().enumerate() {
        r[i][i] = EPSILON;
        for (symbols, to) in automaton.moves(state) {
            let label = label(terms, symbols);
            r[i][to.index()] = add_path(terms, r[i][to.index()], &[label])?;
        }
        (0..n).try_for_each(|j| steps.value(terms, || cell(i, j, 0), r[i][j]))?;
    }

    for k in 0..n {
        let (now, last) = (k + 1, k + 1 == n);
        steps.begin(|| {
            format!("k = {now}: R(i,j,{now}) = R(i,j,{k}) + R(i,{now},{k}) R({now},{now},{k})* R({now},j,{k})")
        });
        let (old, round) = (r.clone(), terms.star(r[k][k]));
        for (i, j) in (0..n).flat_map(|i| (0..n).map(move |j| (i, j))) {
            // Of the last table, only the cells of the answer are needed.
            if last && (i != start || !finals.contains(&j)) {
                continue;
            }
            r[i][j] = match (i == k, j == k) {
                _ if old[i][k] == EMPTY || old[k][j] == EMPTY => old[i][j],
                // R(k,k,k-1) has ε, so in row and column k the second term takes in the first.
                (true, true) => add_path(terms, EMPTY, &[round])?,
                (true, false) => add_path(terms, EMPTY, &[round, old[k][j]])?,
                (false, true) => add_path(terms, EMPTY, &[old[i][k], round])?,
                (false, false) => add_path(terms, old[i][j], &[old[i][k], round, old[k][j]])?,
            };
            steps.value(terms, || cell(i, j, now), r[i][j])?;
        }
    }

    let language = finals.iter().try_fold(EMPTY, |sum, &f| add_path(terms, sum, &[r[start][f]]))?;
    steps.begin(|| "the union of the cells from the start to a final state".to_owned());
    steps.value(terms, || "L".to_owned(), language)?;
    Ok(language)
}
