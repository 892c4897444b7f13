//! State elimination. To remove a state with loop P, replace each move Q into it and each move S
//! out of it by a move QP*S that passes it by. When only the new start and the new final state are
//! left, the move between them is the language.

use super::graph::Graph;
use crate::simplify::{Steps, Term, Terms};
use crate::{Automaton, Error, StateId};

pub(super) fn solve(
    automaton: &Automaton,
    order: &[StateId],
    terms: &mut Terms,
    steps: &mut Steps,
) -> Result<Term, Error> {
    let mut graph = Graph::new(automaton, ["start", "end"], order, terms)?;
    steps.begin(|| "add a new start and a new final state".to_owned());
    for from in std::iter::once(graph.source).chain(0..graph.source) {
        show_moves(&graph, from, &graph.targets(from), terms, steps)?;
    }
    graph.trim(steps);

    while let Some(state) = graph.next(terms)? {
        graph.unloop(terms, state)?;
        let sources: Vec<_> = graph.incoming[state].keys().copied().collect();
        let targets = graph.targets(state);
        graph.bypass(terms, state)?;
        steps.begin(|| format!("eliminate {}", graph.names[state]));
        sources.iter().try_for_each(|&from| show_moves(&graph, from, &targets, terms, steps))?;
    }
    Ok(graph.label(graph.source, graph.sink))
}

fn show_moves(
    graph: &Graph,
    from: usize,
    targets: &[usize],
    terms: &Terms,
    steps: &mut Steps,
) -> Result<(), Error> {
    targets.iter().try_for_each(|&to| {
        let name = || format!("{} → {}", graph.names[from], graph.names[to]);
        steps.value(terms, name, graph.label(from, to))
    })
}
