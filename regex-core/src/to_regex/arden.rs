//! Arden's method. Let each state stand for the words that lead to it from the start: it is the
//! union of `p a` over the moves into it, and of ε if it is the start. The language L is the union
//! of the final states.
//!
//! Arden's rule takes a state out of its own equation: R = Q + RP has the solution R = QP*, which
//! is the only one unless P has ε, and the least in any case. Substitution then takes the state out
//! of the other equations, until that of L has no unknowns.

use super::graph::Graph;
use crate::simplify::{EMPTY, Steps, Term, Terms};
use crate::{Automaton, Error, StateId};

pub(super) fn solve(
    automaton: &Automaton,
    order: &[StateId],
    terms: &mut Terms,
    steps: &mut Steps,
) -> Result<Term, Error> {
    let mut graph = Graph::new(automaton, ["start", "L"], order, terms)?;
    steps.begin(|| "an equation for the words that lead to each state".to_owned());
    for state in (0..graph.source).chain([graph.sink]) {
        show_equation(&graph, state, terms, steps)?;
    }
    graph.trim(steps);

    while let Some(state) = graph.next(terms)? {
        if let Some(round) = graph.unloop(terms, state)? {
            let caveat =
                if terms[round].nullable { " (the least solution, as ε ∈ P)" } else { "" };
            let name = &graph.names[state];
            steps.begin(|| format!("Arden's rule on {name}: R = Q + RP ⇒ R = QP*{caveat}"));
            show_equation(&graph, state, terms, steps)?;
        }
        let users = graph.targets(state);
        graph.bypass(terms, state)?;
        steps.begin(|| format!("substitute for {}", graph.names[state]));
        users.iter().try_for_each(|&user| show_equation(&graph, user, terms, steps))?;
    }
    Ok(graph.label(graph.source, graph.sink))
}

/// Writes Q + RP in that order: the constant, then the other unknowns, then the state itself.
fn show_equation(
    graph: &Graph,
    state: usize,
    terms: &Terms,
    steps: &mut Steps,
) -> Result<(), Error> {
    steps.equation(terms, || {
        let mut moves: Vec<_> = graph.incoming[state].iter().collect();
        moves.sort_by_key(|&(&from, _)| (from != graph.source, from == state));
        let unknown = |from: usize| (from != graph.source).then(|| graph.names[from].clone());
        let mut right: Vec<_> = moves.into_iter().map(|(&from, &t)| (unknown(from), t)).collect();
        if right.is_empty() {
            right.push((None, EMPTY));
        }
        (graph.names[state].clone(), right)
    })
}
