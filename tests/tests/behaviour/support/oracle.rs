//! The right answers, from a byte DFA that `regex-automata` builds. No code of ours takes part.

use std::collections::{HashMap, HashSet, VecDeque};

use fastrand::Rng;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::util::{primitives::StateID, start};
use regex_automata::{Anchored, MatchKind};

/// A complete DFA over bytes. It starts in state 0.
pub struct Oracle {
    next: Vec<[u32; 256]>,
    /// For each state, a shortest input that leads to acceptance. The dead states have none.
    endings: Vec<Option<Vec<u8>>>,
    /// For each state, the bytes that keep it alive: for ever, where there are such bytes.
    onward: Vec<Vec<u8>>,
}

impl Oracle {
    /// For a pattern in the `regex` crate's syntax, matched against the whole input.
    pub fn regex(pattern: &str) -> Self {
        let config =
            dense::Config::new().start_kind(StartKind::Anchored).match_kind(MatchKind::All);
        let dfa = dense::Builder::new().configure(config).build(pattern).unwrap();
        let start = dfa.start_state(&start::Config::new().anchored(Anchored::Yes)).unwrap();
        let mut states = Vec::new();
        let mut numbers = Vec::new();
        let mut next = Vec::new();
        let mut number = |states: &mut Vec<_>, state: StateID| {
            let index = state.as_usize() >> dfa.stride2();
            if numbers.len() <= index {
                numbers.resize(index + 1, None);
            }
            *numbers[index].get_or_insert_with(|| {
                states.push(state);
                states.len() as u32 - 1
            })
        };
        number(&mut states, start);
        while let Some(&state) = states.get(next.len()) {
            next.push(std::array::from_fn(|byte| {
                number(&mut states, dfa.next_state(state, byte as u8))
            }));
        }
        let accepting = states.iter().map(|&state| dfa.is_match_state(dfa.next_eoi_state(state)));
        let endings = shortest_endings(&next, accepting);
        let onward = onward_bytes(&next, &endings);
        Self { next, endings, onward }
    }

    /// For textbook notation kept to `+ * ? ( ) ^{n} ε ∅ Σ`, which substitution can translate.
    pub fn textbook(pattern: &str, alphabet: &str) -> Self {
        let regex = pattern.replace('+', "|").replace("^{", "{").replace('ε', "()");
        Self::regex(&regex.replace('∅', "[a&&b]").replace('Σ', &format!("[{alphabet}]")))
    }

    fn after(&self, mut state: usize, input: &[u8]) -> usize {
        let next = self.next.as_slice();
        for &byte in input {
            state = next[state][byte as usize] as usize;
        }
        state
    }

    fn is_accepting(&self, state: usize) -> bool {
        matches!(self.endings[state].as_deref(), Some([]))
    }

    /// The least that `input` lacks to be accepted, or `None` if nothing would do.
    pub fn ending(&self, input: &[u8]) -> Option<&[u8]> {
        self.endings[self.after(0, input)].as_deref()
    }

    pub fn longest_prefix(&self, input: &[u8]) -> Option<usize> {
        let mut state = 0;
        let mut longest = self.is_accepting(state).then_some(0);
        for (len, &byte) in (1..).zip(input) {
            state = self.after(state, &[byte]);
            if self.is_accepting(state) {
                longest = Some(len);
            }
        }
        longest
    }

    /// A random prefix of some word: `len` bytes, unless the language has run out by then. Half of
    /// the walks linger in states that loop, to give long runs.
    pub fn walk(&self, len: usize, rng: &mut Rng) -> Vec<u8> {
        let mut tries = if rng.bool() { 1 } else { 6 };
        let (mut state, mut word) = (0, Vec::new());
        while word.len() < len && !self.onward[state].is_empty() {
            let bytes = &self.onward[state];
            let mut byte = 0;
            for _ in 0..tries {
                byte = bytes[rng.usize(..bytes.len())];
                if self.after(state, &[byte]) == state {
                    break;
                }
            }
            if rng.u8(..100) == 0 {
                tries = 7 - tries;
            }
            word.push(byte);
            state = self.after(state, &[byte]);
        }
        word
    }

    /// The live states of the minimal DFA over `symbols`, by Moore's algorithm.
    pub fn state_count(&self, symbols: &str) -> usize {
        let symbols: HashSet<String> = symbols.chars().map(String::from).collect();
        let mut states = vec![0];
        let mut numbers = HashMap::from([(0, 0)]);
        let mut rows: Vec<Vec<usize>> = Vec::new();
        while let Some(&state) = states.get(rows.len()) {
            let row = symbols.iter().map(|symbol| {
                let to = self.after(state, symbol.as_bytes());
                *numbers.entry(to).or_insert_with(|| {
                    states.push(to);
                    states.len() - 1
                })
            });
            rows.push(row.collect());
        }
        let mut blocks: Vec<usize> = states.iter().map(|&s| self.is_accepting(s).into()).collect();
        let mut count = 0;
        loop {
            let mut signatures = HashMap::new();
            let refined = rows.iter().zip(&blocks).map(|(row, &block)| {
                let targets: Vec<_> = row.iter().map(|&to| blocks[to]).collect();
                let fresh = signatures.len();
                *signatures.entry((block, targets)).or_insert(fresh)
            });
            blocks = refined.collect();
            if std::mem::replace(&mut count, signatures.len()) == count {
                return count - usize::from(states.iter().any(|&s| self.endings[s].is_none()));
            }
        }
    }
}

/// Breadth-first search backwards from the accepting states.
fn shortest_endings(
    next: &[[u32; 256]],
    accepting: impl Iterator<Item = bool>,
) -> Vec<Option<Vec<u8>>> {
    let mut sources = vec![Vec::new(); next.len()];
    for (from, row) in next.iter().enumerate() {
        for (byte, &to) in (0..=u8::MAX).zip(row) {
            sources[to as usize].push((from, byte));
        }
    }
    let mut endings: Vec<_> = accepting.map(|accepting| accepting.then(Vec::new)).collect();
    let mut queue: VecDeque<_> =
        (0..next.len()).filter(|&state| endings[state].is_some()).collect();
    while let Some(to) = queue.pop_front() {
        for &(from, byte) in &sources[to] {
            if endings[from].is_none() {
                endings[from] = endings[to].as_ref().map(|rest| [&[byte], &rest[..]].concat());
                queue.push_back(from);
            }
        }
    }
    endings
}

fn onward_bytes(next: &[[u32; 256]], endings: &[Option<Vec<u8>>]) -> Vec<Vec<u8>> {
    let live: Vec<Vec<u8>> = next
        .iter()
        .map(|row| (0..=u8::MAX).filter(|&b| endings[row[b as usize] as usize].is_some()).collect())
        .collect();
    // Drop the moves into states that have none left, until only endless paths remain.
    let mut endless = live.clone();
    loop {
        let stuck: Vec<bool> = endless.iter().map(Vec::is_empty).collect();
        for (bytes, row) in endless.iter_mut().zip(next) {
            bytes.retain(|&byte| !stuck[row[byte as usize] as usize]);
        }
        if endless.iter().map(Vec::is_empty).eq(stuck) {
            break;
        }
    }
    let either = |(endless, live): (Vec<u8>, _)| if endless.is_empty() { live } else { endless };
    endless.into_iter().zip(live).map(either).collect()
}
