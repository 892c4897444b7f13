//! Minimisation in rounds, as it is done by hand (Moore's algorithm).
//!
//! After round k, two states share a block if no word of up to k symbols tells them apart. So a
//! word of that length which tells two of its states apart does the same for their whole blocks.

use std::collections::BTreeMap;

use super::{Subsets, Table, too_large};
use crate::failure::Result;
use crate::notation::state_set;
use crate::word;

/// The table of pairs grows as the cube of this.
const MOST_STATES: usize = 100;

/// A complete DFA, and its blocks after each round.
struct Rounds {
    names: Vec<String>,
    accepting: Vec<bool>,
    symbols: Vec<char>,
    next: Vec<Vec<usize>>,
    /// For each round and each state, the first state of its block.
    leaders: Vec<Vec<usize>>,
}

/// A table for each round, and then one with a word for each pair of blocks.
pub(crate) fn rounds(subsets: &Subsets) -> Result<Vec<Table>> {
    let rounds = Rounds::new(subsets)?;
    let mut tables = Vec::new();
    let unreachable = subsets.unreachable();
    if subsets.changes_nothing() && !unreachable.is_empty() {
        let states = state_set(&subsets.enfa, &unreachable);
        tables.push(Table::new(format!("drop what the start does not reach: {states}"), &[]));
    }
    if let Some(dead) = rounds.names.get(subsets.dfa.state_count()) {
        tables
            .push(Table::new(format!("add a state for the missing moves to lead to: {dead}"), &[]));
    }
    let last = rounds.leaders.len() - 1;
    for round in 0..=last {
        let blocks: Vec<_> = rounds.blocks(round).map(|q| rounds.block(round, q)).collect();
        let title = format!("round {round}: {}", blocks.join(" "));
        let together = |p: usize, q: usize| {
            round == 0 || rounds.leaders[round - 1][p] == rounds.leaders[round - 1][q]
        };
        tables.push(rounds.pairs(title, round, together)?);
    }
    let title = format!("round {} splits nothing; a shortest word tells each pair apart", last + 1);
    tables.push(match rounds.blocks(last).count() {
        1 => Table::new("round 1 splits nothing", &[]),
        _ => rounds.pairs(title, last, |_, _| true)?,
    });
    Ok(tables)
}

impl Rounds {
    fn new(subsets: &Subsets) -> Result<Self> {
        let (dfa, dead) = (&subsets.dfa, subsets.dfa.state_count());
        if dead > MOST_STATES {
            return Err(too_large(MOST_STATES, "states to minimise"));
        }
        let symbols: Vec<_> = subsets.columns()?.into_iter().map(|(_, symbol)| symbol).collect();
        let row =
            |q| symbols.iter().map(|&a| dfa.next(q, a).map_or(dead, |to| to.index())).collect();
        let mut next: Vec<Vec<_>> = dfa.states().map(row).collect();
        let mut names: Vec<_> = dfa.states().map(|q| subsets.named.name(q).to_owned()).collect();
        let mut accepting: Vec<_> = dfa.states().map(|q| dfa.is_accepting(q)).collect();
        if next.iter().flatten().any(|&to| to == dead) {
            next.push(vec![dead; symbols.len()]);
            names.push(subsets.names().dead());
            accepting.push(false);
        }
        let mut all = vec![leaders(accepting.iter())];
        loop {
            let old = &all[all.len() - 1];
            let targets = |row: &Vec<usize>| row.iter().map(|&to| old[to]).collect::<Vec<_>>();
            let new = leaders(old.iter().zip(next.iter().map(targets)));
            if new == *old {
                return Ok(Self { names, accepting, symbols, next, leaders: all });
            }
            all.push(new);
        }
    }

    /// The first state of each block.
    fn blocks(&self, round: usize) -> impl Iterator<Item = usize> {
        (0..self.names.len()).filter(move |&q| self.leaders[round][q] == q)
    }

    fn block(&self, round: usize, leader: usize) -> String {
        let states = self.names.iter().zip(&self.leaders[round]).filter(|(_, l)| **l == leader);
        let mut names: Vec<_> = states.map(|(name, _)| name.as_str()).collect();
        names.sort_by_key(|name| (name.len(), *name));
        format!("{{{}}}", names.join(", "))
    }

    /// A row for each pair of blocks that is `wanted`.
    fn pairs(
        &self,
        title: String,
        round: usize,
        wanted: impl Fn(usize, usize) -> bool,
    ) -> Result<Table> {
        let mut table = Table::new(title, &["word", "accepted from", "rejected from"]);
        for p in self.blocks(round) {
            for q in self.blocks(round).filter(|&q| p < q && wanted(p, q)) {
                let (word, from_p) = self.witness(p, q);
                let (yes, no) = if from_p { (p, q) } else { (q, p) };
                let word = word::write(&word).replace(' ', r"\u{20}");
                table.push(vec![word, self.block(round, yes), self.block(round, no)])?;
            }
        }
        Ok(table)
    }

    /// A shortest word that tells apart two states of different blocks, and whether `p` accepts it.
    fn witness(&self, mut p: usize, mut q: usize) -> (String, bool) {
        let split = self.leaders.partition_point(|leaders| leaders[p] == leaders[q]);
        let mut word = String::new();
        // States that a round splits have a move into states that the round before it split.
        for leaders in self.leaders[..split].iter().rev() {
            let mut moves = self.symbols.iter().zip(self.next[p].iter().zip(&self.next[q]));
            if let Some((&symbol, to)) = moves.find(|(_, (p, q))| leaders[**p] != leaders[**q]) {
                word.push(symbol);
                (p, q) = (*to.0, *to.1);
            }
        }
        (word, self.accepting[p])
    }
}

/// For each key, the position of the first that equals it.
fn leaders<K: Ord>(keys: impl Iterator<Item = K>) -> Vec<usize> {
    let mut first = BTreeMap::new();
    keys.enumerate().map(|(state, key)| *first.entry(key).or_insert(state)).collect()
}
