//! Groups the symbols that a machine treats alike, for the columns of a table.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use regex_core::{Automaton, SymbolSet};

use super::limits;
use crate::Error;
use crate::spelling::successor;

/// The coarsest partition of the alphabet that no move cuts, in order of least symbols.
pub fn classes(automaton: &Automaton) -> Result<Vec<SymbolSet>, Error> {
    let alphabet = automaton.alphabet();
    let moves = automaton.states().flat_map(|state| automaton.moves(state));
    let sets: BTreeSet<&SymbolSet> = moves.filter_map(|(symbols, _)| symbols).collect();
    // Sweep upwards: a set comes in at the start of each range, and goes out after its end.
    let mut changes: BTreeMap<char, Vec<usize>> = BTreeMap::new();
    for (number, set) in sets.into_iter().chain([&alphabet]).enumerate() {
        for range in set.ranges() {
            for at in [Some(*range.start()), successor(*range.end())].into_iter().flatten() {
                changes.entry(at).or_default().push(number);
            }
        }
    }
    let (mut inside, mut classes, mut work) = (BTreeSet::new(), HashMap::<_, Vec<_>>::new(), 0);
    let mut changes = changes.into_iter().peekable();
    while let Some((low, numbers)) = changes.next() {
        for number in numbers {
            if !inside.remove(&number) {
                inside.insert(number);
            }
        }
        work += inside.len();
        limits::check_ranges(work)?;
        let high = changes.peek().and_then(|next| (low..next.0).next_back()).unwrap_or(char::MAX);
        if !inside.is_empty() {
            classes.entry(inside.clone()).or_default().push(low..=high);
        }
    }
    let mut classes: Vec<_> = classes.into_values().map(SymbolSet::from_iter).collect();
    classes.sort();
    Ok(classes)
}
