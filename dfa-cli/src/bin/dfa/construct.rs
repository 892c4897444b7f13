//! Constructions that keep the names of states, as they are done by hand.

use std::collections::{HashMap, HashSet};

use dfa_cli::format;
use regex_core::{Automaton, StateId, SymbolSet};

use crate::failure::{Failure, Result};
use crate::notation;

/// The first choice that keeps `automaton` from being a DFA. A missing move is no choice.
pub(crate) fn choice(automaton: &Automaton) -> Option<String> {
    automaton.states().find_map(|state| {
        let (name, mut ranges) = (automaton.name(state), Vec::new());
        for (symbols, _) in automaton.moves(state) {
            let Some(symbols) = symbols else {
                return Some(format!("state {name} has an ε-move"));
            };
            ranges.extend(symbols.ranges());
        }
        ranges.sort_by_key(|range| *range.start());
        let overlap = ranges.windows(2).find(|pair| pair[1].start() <= pair[0].end())?;
        let symbol = notation::symbols(&(*overlap[1].start()).into());
        Some(format!("state {name} has more than one move on {symbol}"))
    })
}

/// The same language, with a move on every symbol of the alphabet from every state. A dead state
/// is added last, if one is needed.
pub(crate) fn complete(automaton: &Automaton) -> Result<Automaton> {
    let classes = format::classes(automaton)?;
    let (mut whole, start) = (automaton.clone(), automaton.start());
    // The lone state of ∅ is the dead state already.
    let mut dead = (automaton.state_count() == 1
        && !automaton.is_accepting(start)
        && automaton.moves(start).next().is_none())
    .then_some(start);
    for state in automaton.states() {
        let missing = classes.iter().filter(|class| target(automaton, state, class).is_none());
        let missing: SymbolSet = missing.flat_map(SymbolSet::ranges).collect();
        if !missing.is_empty() {
            let dead = *dead.get_or_insert_with(|| whole.add_state(&unused(automaton, "dead")));
            whole.add_move(state, Some(missing), dead);
        }
    }
    if let Some(dead) = dead {
        whole.add_move(dead, Some(automaton.alphabet()), dead);
    }
    Ok(whole)
}

/// The other words over the alphabet of `dfa`.
pub(crate) fn complement(dfa: &Automaton) -> Result<Automaton> {
    let mut whole = complete(dfa)?;
    for state in whole.states() {
        whole.set_accepting(state, !whole.is_accepting(state));
    }
    Ok(whole)
}

/// Every arrow turned round. Unless there is just one final state, a new start leads to each.
pub(crate) fn reverse(automaton: &Automaton) -> Automaton {
    let mut names = automaton.states().map(|state| automaton.name(state));
    let mut reversed = Automaton::new(names.next().unwrap_or_default());
    names.for_each(|name| _ = reversed.add_state(name));
    for from in automaton.states() {
        automaton.moves(from).for_each(|(set, to)| reversed.add_move(to, set.cloned(), from));
    }
    reversed.set_accepting(automaton.start(), true);
    reversed.declare_symbols(&automaton.alphabet());
    let finals: Vec<_> = automaton.states().filter(|&q| automaton.is_accepting(q)).collect();
    if let [only] = finals[..] {
        reversed.set_start(only);
    } else {
        let start = reversed.add_state(&unused(automaton, "start"));
        reversed.set_start(start);
        finals.into_iter().for_each(|state| reversed.add_move(start, None, state));
    }
    reversed
}

/// The reachable pairs of states of two DFAs, final where `rule` says so. Unless `keep_dead`, a
/// pair is left out if a side has run out of moves and `rule` can then never hold.
pub(crate) fn product(
    sides: [&Automaton; 2],
    rule: fn(bool, bool) -> bool,
    keep_dead: bool,
    max_states: usize,
) -> Result<Automaton> {
    type Pair = [Option<StateId>; 2];
    let dead = sides.map(|side| unused(side, "dead"));
    let name = |pair: Pair| {
        let [p, q] = [0, 1].map(|i| pair[i].map_or(&*dead[i], |state| sides[i].name(state)));
        format!("({p},{q})")
    };
    let hopeless = |[p, q]: Pair| {
        let [p, q] = [p.is_some(), q.is_some()];
        !(rule(p, q) || rule(p, false) || rule(false, q))
    };
    let classes = joint_classes(sides)?;
    let mut pairs = vec![sides.map(|side| Some(side.start()))];
    let mut product = Automaton::new(&name(pairs[0]));
    let mut states = HashMap::from([(pairs[0], product.start())]);
    let mut done = 0;
    while let Some(&pair) = pairs.get(done) {
        let from = states[&pair];
        let [p, q] = [0, 1].map(|i| pair[i].is_some_and(|state| sides[i].is_accepting(state)));
        product.set_accepting(from, rule(p, q));
        for class in &classes {
            let next = [0, 1].map(|i| target(sides[i], pair[i]?, class));
            if keep_dead || !hopeless(next) {
                let to = *states.entry(next).or_insert_with(|| {
                    pairs.push(next);
                    product.add_state(&name(next))
                });
                product.add_move(from, Some(class.clone()), to);
            }
        }
        if pairs.len() > max_states {
            return Err(Failure::new(
                format!("the product grows past the limit of {max_states} states"),
                &format!("raise the limit with, say, `--max-states {}`", max_states.max(1) * 10),
            ));
        }
        done += 1;
    }
    sides.iter().for_each(|side| product.declare_symbols(&side.alphabet()));
    Ok(product)
}

/// The classes of symbols that no move of either side cuts.
fn joint_classes(sides: [&Automaton; 2]) -> Result<Vec<SymbolSet>> {
    let mut both = Automaton::new("");
    for side in sides {
        for class in format::classes(side)? {
            let to = both.add_state("");
            both.add_move(both.start(), Some(class), to);
        }
    }
    Ok(format::classes(&both)?)
}

/// Where a move from `state` on `class` leads. No move cuts a class, so one symbol stands for it.
fn target(automaton: &Automaton, state: StateId, class: &SymbolSet) -> Option<StateId> {
    let symbol = class.chars().next()?;
    let mut moves = automaton.moves(state);
    moves.find(|(set, _)| set.is_some_and(|set| set.contains(symbol))).map(|(_, to)| to)
}

/// `name`, with primes until no state of `automaton` has it.
fn unused(automaton: &Automaton, name: &str) -> String {
    let taken: HashSet<_> = automaton.states().map(|state| automaton.name(state)).collect();
    let mut name = name.to_owned();
    while taken.contains(&*name) {
        name.push('\'');
    }
    name
}
