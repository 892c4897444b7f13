//! The ε-closure, and running an NFA on a word by keeping the set of states it can be in.

use super::{Label, Nfa};
use crate::StateId;
use crate::lean::{self, Gather};

/// Computes ε-closures in time linear in their size, reusing its storage.
pub(crate) struct Closure<'n> {
    nfa: &'n Nfa,
    /// The last round in which each state was reached.
    reached_in: Vec<u32>,
    round: u32,
    reached: Vec<u32>,
}

impl<'n> Closure<'n> {
    pub(crate) fn new(nfa: &'n Nfa) -> Self {
        let states = nfa.state_count();
        Self { nfa, reached_in: vec![0; states], round: 0, reached: vec![0; states] }
    }

    /// The states that ε-moves alone reach from `seeds`, in no particular order.
    pub(crate) fn of(&mut self, seeds: &[u32]) -> &[u32] {
        self.round += 1;
        let (reached_in, reached) = (&mut self.reached_in[..], &mut self.reached[..]);
        let (first_move, moves) = (&self.nfa.first_move[..], &self.nfa.moves[..]);
        let (round, mut len) = (self.round, 0);
        for &seed in seeds {
            if reached_in[seed as usize] != round {
                reached_in[seed as usize] = round;
                reached[len] = seed;
                len += 1;
            }
        }
        let mut done = 0;
        while done < len {
            let state = reached[done] as usize;
            let mut i = first_move[state] as usize;
            while i < first_move[state + 1] as usize {
                let to = moves[i].to;
                if !matches!(moves[i].label, Label::Symbol(_)) && reached_in[to as usize] != round {
                    reached_in[to as usize] = round;
                    reached[len] = to;
                    len += 1;
                }
                i += 1;
            }
            done += 1;
        }
        &reached[..len]
    }
}

impl Nfa {
    /// The states that ε-moves alone reach from `states`, these included, in ascending order.
    pub fn epsilon_closure(&self, states: &[StateId]) -> Vec<StateId> {
        let seeds: Vec<u32> = states.iter().map(|state| state.0).list();
        let mut closure: Vec<_> = Closure::new(self).of(&seeds).iter().map(|&q| StateId(q)).list();
        lean::sort(&mut closure);
        closure
    }

    /// Whether some path that spells `word` leads from the start to a final state.
    pub fn accepts(&self, word: &str) -> bool {
        let mut closure = Closure::new(self);
        let mut current = vec![self.start];
        for symbol in word.chars() {
            let mut next = Vec::new();
            for &state in closure.of(&current) {
                for (set, to) in self.moves(StateId(state)) {
                    if set.is_some_and(|set| set.contains(symbol)) {
                        next.push(to.0);
                    }
                }
            }
            current = next;
        }
        closure.of(&current).iter().any(|&state| self.accepting[state as usize])
    }
}
