//! Inputs on both sides of a language's edge: walks of its DFA, and small changes to a word.

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use fastrand::Rng;
use regex_core::Dfa;

/// Line ends, word and other characters of each width, foreign digits, and a fold of `k`.
const STRANGERS: [char; 16] = [
    '\0', '\n', '\r', ' ', '.', '/', '0', 'A', '_', 'z', '\u{a0}', 'é', '٣', '\u{212a}', '𝟘', '🦀',
];

struct Move {
    ranges: Vec<RangeInclusive<char>>,
    to: usize,
}

pub(crate) struct Walker {
    moves: Vec<Vec<Move>>,
    /// For each state, the length of its shortest way to acceptance.
    distances: Vec<usize>,
}

impl Walker {
    /// For a minimal DFA, where every state leads to acceptance.
    pub(crate) fn new(dfa: &Dfa) -> Self {
        let mut sources = vec![Vec::new(); dfa.state_count()];
        let mut distances = vec![usize::MAX; dfa.state_count()];
        let (mut moves, mut queue) = (Vec::new(), VecDeque::new());
        for state in dfa.states() {
            let mut row = Vec::new();
            for (symbols, to) in dfa.moves(state) {
                sources[to.index()].push(state.index());
                row.push(Move { ranges: symbols.ranges().collect(), to: to.index() });
            }
            moves.push(row);
            if dfa.is_accepting(state) {
                distances[state.index()] = 0;
                queue.push_back(state.index());
            }
        }
        while let Some(to) = queue.pop_front() {
            for &from in &sources[to] {
                if distances[from] == usize::MAX {
                    distances[from] = distances[to] + 1;
                    queue.push_back(from);
                }
            }
        }
        Self { moves, distances }
    }

    /// Up to `steps` random moves and then a shortest way to acceptance. `None` for ∅.
    pub(crate) fn word(&self, steps: usize, rng: &mut Rng) -> Option<String> {
        self.moves.first()?;
        let (mut state, mut word, narrow) = (0, String::new(), rng.bool());
        for step in 0.. {
            let allowed = |m: &&Move| step < steps || self.distances[m.to] < self.distances[state];
            let moves: Vec<_> = self.moves[state].iter().filter(allowed).collect();
            let Some(Move { ranges, to }) = rng.choice(moves) else { break };
            let range = &ranges[if narrow { 0 } else { rng.usize(..ranges.len()) }];
            word.push(rng.choice([
                *range.start(),
                *range.end(),
                rng.clone().char(range.clone()),
            ])?);
            state = *to;
        }
        Some(word)
    }
}

/// `word` with one edit.
pub(crate) fn near_miss(word: &str, rng: &mut Rng) -> String {
    let mut chars: Vec<char> = word.chars().collect();
    let stranger = STRANGERS[rng.usize(..STRANGERS.len())];
    let at = rng.usize(..=chars.len());
    let shifted = |c: char, by| char::from_u32(u32::from(c).wrapping_add_signed(by));
    match (chars.get(at).copied(), rng.u8(..9)) {
        (None, _) | (_, 0) => chars.push(stranger),
        (_, 1) => chars.insert(at, stranger),
        (_, 2) => chars[at] = stranger,
        (_, 3) => chars.truncate(at),
        (_, 4) => _ = chars.remove(at),
        (Some(c), 5) => chars.insert(at, c),
        (Some(c), 6) => chars[at] = shifted(c, 1).unwrap_or(stranger),
        (Some(c), 7) => chars[at] = shifted(c, -1).unwrap_or(stranger),
        (Some(c), _) => chars[at] = char::from_u32(u32::from(c) ^ 0x20).unwrap_or(stranger),
    }
    chars.into_iter().collect()
}
