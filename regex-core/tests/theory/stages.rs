//! ε-elimination, the extended transition function, and where DFA states come from.

use std::collections::BTreeSet;

use fastrand::Rng;
use regex_core::{Automaton, Dfa, Limits, StateId};

use crate::support::*;

/// The ends of the paths that spell `word`, by a search over pairs of a state and a position.
fn path_ends(automaton: &Automaton, word: &str) -> Vec<StateId> {
    let (mut seen, mut pending) = (BTreeSet::new(), vec![(automaton.start(), word)]);
    while let Some((state, rest)) = pending.pop() {
        if seen.insert((state, rest)) {
            pending.extend(automaton.moves(state).filter_map(|(symbols, to)| match symbols {
                None => Some((to, rest)),
                Some(set) => Some((to, rest.strip_prefix(|symbol| set.contains(symbol))?)),
            }));
        }
    }
    seen.into_iter().filter(|(_, rest)| rest.is_empty()).map(|(state, _)| state).collect()
}

#[test]
fn each_stage_agrees_with_a_search_for_paths() {
    let (mut rng, words) = (Rng::with_seed(6), all_words("ab", 4));
    for _ in 0..200 {
        let automaton = random_automaton(&mut rng);
        let plain = automaton.without_epsilon(Limits::default()).unwrap();
        assert!(plain.states().flat_map(|q| plain.moves(q)).all(|(set, _)| set.is_some()));
        let nfa = automaton.to_nfa();
        let (dfa, subsets) = Dfa::from_nfa_with_subsets(&nfa, Limits::default()).unwrap();
        let (minimal, merged) = (dfa.minimize(), dfa.merged_states());
        assert_eq!(merged.len(), minimal.state_count());

        for word in &words {
            let trace: Vec<_> =
                (0..=word.len()).map(|n| path_ends(&automaton, &word[..n])).collect();
            assert_eq!(automaton.trace(word).collect::<Vec<_>>(), trace);
            let ends = &trace[word.len()];
            let accepted = ends.iter().any(|&state| automaton.is_accepting(state));
            assert_eq!(plain.to_nfa().accepts(word), accepted);

            let run = |dfa: &Dfa| word.chars().try_fold(dfa.start()?, |q, c| dfa.next(q, c));
            assert_eq!(run(&dfa).map_or(&[][..], |state| &subsets[state.index()]), ends);
            let block = run(&dfa).and_then(|q| merged.iter().position(|block| block.contains(&q)));
            assert_eq!(block, run(&minimal).map(StateId::index));
        }
    }
}

#[test]
fn removing_epsilon_keeps_the_names() {
    let moves = [(1, '0', 1), (1, 'ε', 2), (2, '1', 2), (2, 'ε', 3)];
    let plain = automaton(3, &[3], &moves).without_epsilon(Limits::default()).unwrap();
    assert_eq!(plain, automaton(2, &[1, 2], &[(1, '0', 1), (1, '1', 2), (2, '1', 2)]));
}

#[test]
fn moves_merge_and_their_order_does_not_matter() {
    let mut one = automaton(2, &[2], &[(1, 'a', 2), (1, 'ε', 2), (1, 'b', 2)]);
    let other = automaton(2, &[2], &[(1, 'ε', 2), (1, 'b', 2), (1, 'a', 2), (1, 'ε', 2)]);
    assert_eq!(one.moves(one.start()).count(), 2);
    one.declare_symbols(&'a'.into());
    assert_eq!(one, other);
    one.declare_symbols(&'c'.into());
    assert_eq!(one.alphabet(), "abc".chars().collect());
    assert_ne!(one, other);
}
