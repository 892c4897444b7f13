//! Seeded random words of a language, drawn from a peer's DFA so that ours has no say in them.
//!
//! Each step is weighted by the number of ways to go on from where it leads, which makes the long
//! words close to equally likely. The shortest way to acceptance ends the word.

use std::collections::{HashMap, VecDeque};

use fastrand::Rng;
use regex_automata::Anchored;
use regex_automata::dfa::Automaton;
use regex_automata::util::start;

use crate::engines::dense_dfa;

/// How many bytes ahead the ways to go on are counted.
const HORIZON: usize = 120;

/// A DFA without its dead state. It starts in state 0.
pub struct Words {
    moves: Vec<Vec<(u8, usize)>>,
    accepting: Vec<bool>,
    weights: Vec<f64>,
}

impl Words {
    /// `pattern` has the form `^…$`, and an infinite language.
    pub fn of(pattern: &str) -> Self {
        let dfa = dense_dfa(pattern);
        let start = dfa.start_state(&start::Config::new().anchored(Anchored::Yes));
        let mut states = vec![start.expect("the DFA has an anchored start")];
        let mut numbers = HashMap::from([(states[0], 0)]);
        let mut moves: Vec<Vec<_>> = Vec::new();
        while let Some(&state) = states.get(moves.len()) {
            let targets = (0..=u8::MAX).map(|byte| (byte, dfa.next_state(state, byte)));
            let live = targets.filter(|&(_, to)| !dfa.is_dead_state(to)).map(|(byte, to)| {
                let number = numbers.entry(to).or_insert_with(|| {
                    states.push(to);
                    states.len() - 1
                });
                (byte, *number)
            });
            moves.push(live.collect());
        }
        let accepting = states.iter().map(|&s| dfa.is_match_state(dfa.next_eoi_state(s))).collect();
        // At most 256^HORIZON, which an `f64` holds.
        let mut weights = vec![1.0; moves.len()];
        for _ in 0..HORIZON {
            weights =
                moves.iter().map(|row| row.iter().map(|&(_, to)| weights[to]).sum()).collect();
        }
        Self { moves, accepting, weights }
    }

    /// An accepted word of `len` bytes, or as few more as it takes.
    pub fn sample(&self, len: usize, rng: &mut Rng) -> String {
        let mut word = Vec::with_capacity(len);
        let mut state = 0;
        while word.len() < len {
            let row = &self.moves[state];
            let mut ticket = rng.f64() * row.iter().map(|&(_, to)| self.weights[to]).sum::<f64>();
            let drawn = row.iter().find(|&&(_, to)| {
                ticket -= self.weights[to];
                ticket < 0.0
            });
            let &(byte, to) = drawn.unwrap_or(&row[0]);
            word.push(byte);
            state = to;
        }
        word.extend(self.shortest_ending(state));
        String::from_utf8(word).expect("the pattern matches only UTF-8")
    }

    fn shortest_ending(&self, from: usize) -> Vec<u8> {
        let mut seen = vec![false; self.moves.len()];
        let mut queue = VecDeque::from([(from, Vec::new())]);
        loop {
            let (state, ending) = queue.pop_front().expect("a live state leads to acceptance");
            if self.accepting[state] {
                return ending;
            }
            for &(byte, to) in &self.moves[state] {
                if !std::mem::replace(&mut seen[to], true) {
                    queue.push_back((to, [&ending[..], &[byte]].concat()));
                }
            }
        }
    }
}
