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
    order: &[StateId],
    terms: &mut Terms,
    steps: &mut Steps,
) -> Result<Term, Error> {
    let n = automaton.state_count();
    terms.spend(n.saturating_pow(3))?;
    let mut states: Vec<_> = automaton.states().collect();
    states.sort_by_cached_key(|q| order.iter().position(|p| p == q).unwrap_or(usize::MAX));
    let mut place = vec![0; n];
    states.iter().enumerate().for_each(|(i, q)| place[q.index()] = i);
    let start = place[automaton.start().index()];
    let finals: Vec<_> = (0..n).filter(|&i| automaton.is_accepting(states[i])).collect();
    let cell = |i: usize, j: usize, k: usize| format!("R({},{},{k})", i + 1, j + 1);

    let mut r = vec![vec![EMPTY; n]; n];
    steps.begin(|| {
        let number = |&q: &StateId| format!("{} = {}", automaton.name(q), place[q.index()] + 1);
        let numbers: Vec<_> = states.iter().map(number).collect();
        format!("k = 0: single moves, numbering the states {}", numbers.join(", "))
    });
    for (i, &state) in states.iter().enumerate() {
        r[i][i] = EPSILON;
        for (symbols, to) in automaton.moves(state) {
            let label = label(terms, symbols);
            let j = place[to.index()];
            r[i][j] = add_path(terms, r[i][j], &[label])?;
        }
        (0..n).try_for_each(|j| steps.value(terms, || cell(i, j, 0), r[i][j]))?;
    }

    for k in 0..n {
        let (now, last) = (k + 1, k + 1 == n);
        let substitute = steps.reserve_formulas(formulas_length(&r, k, terms));
        steps.begin(|| {
            let caveat = if substitute { "" } else { " (too long to write out for each cell)" };
            format!("k = {now}: R(i,j,{now}) = R(i,j,{k}) + R(i,{now},{k}) R({now},{now},{k})* R({now},j,{k}){caveat}")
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
            if substitute {
                let cells = [old[i][j], old[i][k], old[k][k], old[k][j]];
                steps.substituted(cells.map(|term| terms.export(term)));
            }
        }
    }

    let language = finals.iter().try_fold(EMPTY, |sum, &f| add_path(terms, sum, &[r[start][f]]))?;
    steps.begin(|| {
        let cells: Vec<_> = finals.iter().map(|&f| cell(start, f, n)).collect();
        let cells = if cells.is_empty() { "none".to_owned() } else { cells.join(", ") };
        format!("the union of the cells from the start to a final state: {cells}")
    });
    steps.value(terms, || "L".to_owned(), language)?;
    Ok(language)
}

/// About how many characters it takes to substitute the table `r` into the formula of every cell.
fn formulas_length(r: &[Vec<Term>], k: usize, terms: &Terms) -> usize {
    let cells = (0..r.len()).flat_map(|i| (0..r.len()).map(move |j| (i, j)));
    let used = cells.flat_map(|(i, j)| [r[i][j], r[i][k], r[k][k], r[k][j]]);
    used.fold(0, |sum, term| sum.saturating_add(terms[term].length + 2))
}
