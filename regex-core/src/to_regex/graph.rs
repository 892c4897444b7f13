//! An automaton whose moves are expressions, with a new start and a new final state around it.
//!
//! State elimination reads it as a diagram. Arden's method reads the moves into each state as that
//! state's equation. Either way the order matters: unless one is given, the next state is the one
//! whose removal adds least to the length of the labels.

use std::collections::{BTreeMap, BTreeSet};

use super::{add_path, label};
use crate::simplify::{EMPTY, EPSILON, Steps, Term, Terms};
use crate::{Automaton, Error, StateId};

/// What removing a state would add, then the length around it, then its number counted backwards.
type Cost = (usize, usize, std::cmp::Reverse<usize>);

pub(super) struct Graph {
    /// The automaton's states keep their numbers, and these two follow.
    pub(super) source: usize,
    pub(super) sink: usize,
    pub(super) names: Vec<String>,
    /// The moves into each state, by their source.
    pub(super) incoming: Vec<BTreeMap<usize, Term>>,
    outgoing: Vec<BTreeSet<usize>>,
    /// The states to remove before any other, from last to first.
    chosen: Vec<usize>,
    queue: BTreeSet<Cost>,
    costs: Vec<Option<Cost>>,
    /// The states whose moves have changed since they were queued.
    stale: BTreeSet<usize>,
}

impl Graph {
    /// `ends` names the source and the sink; primes set them apart from the automaton's states.
    pub(super) fn new(
        automaton: &Automaton,
        ends: [&str; 2],
        order: &[StateId],
        terms: &mut Terms,
    ) -> Result<Self, Error> {
        let n = automaton.state_count();
        let mut names: Vec<_> = automaton.states().map(|q| automaton.name(q).to_owned()).collect();
        for mut end in ends.map(str::to_owned) {
            while names.contains(&end) {
                end.push('′');
            }
            names.push(end);
        }
        let mut graph = Self {
            source: n,
            sink: n + 1,
            names,
            incoming: vec![BTreeMap::new(); n + 2],
            outgoing: vec![BTreeSet::new(); n + 2],
            chosen: order.iter().rev().map(|state| state.index()).collect(),
            queue: BTreeSet::new(),
            costs: vec![None; n],
            stale: BTreeSet::new(),
        };
        graph.add(terms, graph.source, &[EPSILON], automaton.start().index())?;
        for from in automaton.states() {
            for (symbols, to) in automaton.moves(from) {
                let label = label(terms, symbols);
                graph.add(terms, from.index(), &[label], to.index())?;
            }
            if automaton.is_accepting(from) {
                graph.add(terms, from.index(), &[EPSILON], graph.sink)?;
            }
        }
        Ok(graph)
    }

    pub(super) fn label(&self, from: usize, to: usize) -> Term {
        self.incoming[to].get(&from).copied().unwrap_or(EMPTY)
    }

    pub(super) fn targets(&self, from: usize) -> Vec<usize> {
        self.outgoing[from].iter().copied().collect()
    }

    /// Drops the states that lie on no path from the source to the sink.
    pub(super) fn trim(&mut self, steps: &mut Steps) {
        let reached = self.search(self.source, |state| self.targets(state));
        let reaching = self.search(self.sink, |q| self.incoming[q].keys().copied().collect());
        let useless: Vec<_> = (0..self.source).filter(|&q| !(reached[q] && reaching[q])).collect();
        if !useless.is_empty() {
            let names: Vec<_> = useless.iter().map(|&state| self.names[state].as_str()).collect();
            steps.begin(|| {
                format!("drop what no accepted word passes through: {}", names.join(", "))
            });
        }
        useless.into_iter().for_each(|state| self.detach(state));
    }

    fn search(&self, from: usize, neighbours: impl Fn(usize) -> Vec<usize>) -> Vec<bool> {
        let (mut seen, mut pending) = (vec![false; self.names.len()], vec![from]);
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut seen[state], true) {
                pending.extend(neighbours(state));
            }
        }
        seen
    }

    /// The state to remove next, until only the source and the sink are left.
    pub(super) fn next(&mut self, terms: &mut Terms) -> Result<Option<usize>, Error> {
        while let Some(state) = self.chosen.pop() {
            // One with no moves has been dropped or removed already.
            if !self.incoming[state].is_empty() {
                terms
                    .spend(self.incoming[state].len().saturating_mul(self.outgoing[state].len()))?;
                return Ok(Some(state));
            }
        }
        for state in std::mem::take(&mut self.stale).into_iter().filter(|&q| q < self.source) {
            terms.spend(4 * (self.incoming[state].len() + self.outgoing[state].len()))?;
            if let Some(old) = self.costs[state] {
                self.queue.remove(&old);
            }
            self.costs[state] = self.cost(terms, state);
            self.queue.extend(self.costs[state]);
        }
        Ok(self.queue.first().map(|cost| cost.2.0))
    }

    /// Each move in is copied once for each move out, and the reverse; the loop, for each pair.
    fn cost(&self, terms: &Terms, state: usize) -> Option<Cost> {
        let length = |term| if term == EPSILON || term == EMPTY { 0 } else { terms[term].length };
        let tally = |(count, sum): (usize, usize), term| (count + 1, sum + length(term));
        let sources = self.incoming[state].iter().filter(|(from, _)| **from != state);
        let (ins, before) = sources.map(|(_, &term)| term).fold((0, 0), tally);
        let targets = self.outgoing[state].iter().filter(|&&to| to != state);
        let (outs, after) = targets.map(|&to| self.label(state, to)).fold((0, 0), tally);
        let round = length(self.label(state, state));
        let added = before
            .saturating_mul(outs.checked_sub(1)?)
            .saturating_add(after.saturating_mul(ins.checked_sub(1)?))
            .saturating_add(round.saturating_mul(ins.saturating_mul(outs) - 1));
        Some((added, before + round + after + ins + outs, std::cmp::Reverse(state)))
    }

    /// Takes away the loop P on `state`, if it has one, and puts P* after each move into it.
    pub(super) fn unloop(
        &mut self,
        terms: &mut Terms,
        state: usize,
    ) -> Result<Option<Term>, Error> {
        let Some(round) = self.incoming[state].remove(&state) else { return Ok(None) };
        self.outgoing[state].remove(&state);
        let star = terms.star(round);
        for label in self.incoming[state].values_mut() {
            *label = add_path(terms, EMPTY, &[*label, star])?;
        }
        Ok(Some(round))
    }

    /// Removes `state`, which has no loop, joining each move in to each move out.
    pub(super) fn bypass(&mut self, terms: &mut Terms, state: usize) -> Result<(), Error> {
        for to in self.targets(state) {
            for (from, before) in self.incoming[state].clone() {
                self.add(terms, from, &[before, self.label(state, to)], to)?;
            }
        }
        self.detach(state);
        Ok(())
    }

    fn add(
        &mut self,
        terms: &mut Terms,
        from: usize,
        path: &[Term],
        to: usize,
    ) -> Result<(), Error> {
        let label = add_path(terms, self.label(from, to), path)?;
        self.incoming[to].insert(from, label);
        self.outgoing[from].insert(to);
        self.stale.extend([from, to]);
        Ok(())
    }

    fn detach(&mut self, state: usize) {
        for from in std::mem::take(&mut self.incoming[state]).into_keys() {
            self.outgoing[from].remove(&state);
        }
        for to in std::mem::take(&mut self.outgoing[state]) {
            self.incoming[to].remove(&state);
        }
        self.stale.insert(state);
    }
}
