//! Finds a lexer's words, such as its identifiers and the keywords among them, and hashes them.
//!
//! Take a state that a set of bytes keeps as it is, and where any other ASCII byte ends the token. A
//! first byte starts words if every string of that set after it leads to this state within a few
//! bytes. The strings on the way are finitely many, and those that end otherwise are listed.

use std::cmp::Reverse;

use regex_engine::scan_codes::{UNKNOWN, hashes};

use super::scan_plan::{RunPlan, done};
use super::scan_view::{Move, View, divide};
use crate::lean::{self, Gather};

/// The engine hashes so many bytes.
const LONGEST: usize = 16;
/// The hashes have twelve bits, and a fifth of the slots stay free.
const MOST_LISTED: usize = 3200;
/// The bit in which the two cases of a letter differ.
const CASE: u8 = 0x20;
/// Strings tried after one first byte.
const MOST_TRIED: usize = 1024;

/// The tables of the engine's `Words`.
pub(crate) struct WordPlan {
    pub run: RunPlan,
    pub usual: u16,
    pub case: u8,
    pub seed: u64,
    pub shifts: Vec<u16>,
    pub listed: Vec<u128>,
    pub codes: Vec<u16>,
}

struct Kind<'a> {
    view: &'a View,
    state: usize,
    outcome: u32,
    inside: Vec<u8>,
    /// One ASCII byte of each other class.
    outside: Vec<u8>,
}

/// The words of the state that has the widest run among `states`, and their first bytes.
pub(super) fn find(view: &View, start: usize, states: &[usize]) -> Option<(WordPlan, Vec<u8>)> {
    let kinds = states.iter().filter_map(|&state| Kind::new(view, state));
    let (kind, run) = kinds.max_by_key(|(kind, _)| kind.inside.len())?;
    let ways = [(0, kind.list(start, 0)), (CASE, kind.list(start, CASE))];
    let (case, (firsts, list)) =
        ways.into_iter().min_by_key(|(_, (firsts, list))| (Reverse(firsts.len()), list.len()))?;
    let usual = done(kind.outcome);
    let mut plan =
        WordPlan { run, usual, case, seed: 0, shifts: vec![], listed: vec![], codes: vec![] };
    // Any odd multipliers with well mixed bits will do.
    let mut seeds = (0..64).map(|n: u64| 0x9E37_79B9_7F4A_7C15_u64.wrapping_mul(2 * n + 1));
    let is_placed = list.is_empty() || seeds.any(|seed| plan.place(&list, seed).is_some());
    (is_placed && !firsts.is_empty()).then_some((plan, firsts))
}

impl<'a> Kind<'a> {
    fn new(view: &'a View, state: usize) -> Option<(Self, RunPlan)> {
        let mut kept = view.kept(state);
        kept[128..].fill(false);
        let run = RunPlan::new(&kept).filter(|_| !kept[0])?;
        let (inside, mut outside) = divide(&kept[..128]);
        lean::sort_by_key(&mut outside, |&byte| view.classes[usize::from(byte)]);
        outside.dedup_by_key(|byte| view.classes[usize::from(*byte)]);
        let outcome = view.ending(state, &outside)?;
        Some((Self { view, state, outcome, inside, outside }, run))
    }

    /// The first bytes of words, and their exceptions, with `case` set in every byte.
    fn list(&self, start: usize, case: u8) -> (Vec<u8>, Vec<(u128, u16)>) {
        // Keywords have about a state each or more, so the list stays in proportion to the DFA.
        let most = MOST_LISTED.min(self.view.moves.len() + 32);
        let (mut firsts, mut list) = (Vec::new(), Vec::new());
        // A word is padded with zeros, so it must have none of its own.
        for first in (1..128).rev() {
            let Move::To(state) = self.view.step(start, first) else { continue };
            if firsts.contains(&(first | case)) {
                let is_alike = self.view.step(start, first | case) == Move::To(state);
                if is_alike {
                    firsts.push(first);
                }
            } else if let Some(more) = self.exceptions(first, state, case)
                && list.len() + more.len() <= most
            {
                list.extend(more);
                firsts.push(first);
            }
        }
        (firsts, list)
    }

    /// The words that start with `first`, which leads to `state`, and do not end as usual.
    fn exceptions(&self, first: u8, state: usize, case: u8) -> Option<Vec<(u128, u16)>> {
        let (mut list, mut pending) = (Vec::new(), vec![(u128::from(first | case), 1, state)]);
        for _ in 0..MOST_TRIED {
            let Some((word, length, state)) = pending.pop() else { return Some(list) };
            match self.view.ending(state, &self.outside) {
                Some(outcome) if outcome == self.outcome => {}
                Some(outcome) => list.push((word, done(outcome))),
                None => list.push((word, UNKNOWN)),
            }
            for &byte in &self.inside {
                let (step, twin) = (self.view.step(state, byte), byte | case);
                if twin != byte && self.inside.binary_search(&twin).is_ok() {
                    // The twin stands for both.
                    (self.view.step(state, twin) == step).then_some(())?;
                    continue;
                }
                match step {
                    Move::To(next) if next == self.state => {}
                    Move::To(next) if length < LONGEST => {
                        pending.push((word | u128::from(twin) << (8 * length), length + 1, next));
                    }
                    _ => return None,
                }
            }
        }
        None
    }
}

impl WordPlan {
    /// Whether some word that starts with `first` may be only the start of its token.
    pub(super) fn may_go_on(&self, first: u8) -> bool {
        let mut entries = self.listed.iter().zip(&self.codes);
        entries.any(|(&word, &code)| code == UNKNOWN && word as u8 == first | self.case)
    }

    /// Hash and displace: each bucket, the fullest first, is shifted until its words find free slots.
    fn place(&mut self, list: &[(u128, u16)], seed: u64) -> Option<()> {
        let size = (list.len() + list.len() / 4).next_power_of_two();
        let count = size.div_ceil(2);
        let mut buckets: Vec<_> = (0..count).map(|index| (index, Vec::new())).list();
        for &(word, code) in list {
            let (bucket, slot) = hashes(word, seed);
            buckets[bucket % count].1.push((slot % size, word, code));
        }
        lean::sort_by_key(&mut buckets, |(_, words)| Reverse(words.len()));
        (self.seed, self.shifts) = (seed, vec![0; count]);
        (self.listed, self.codes) = (vec![0; size], vec![0; size]);
        for (index, words) in buckets {
            let fits = |shift: &usize| words.iter().all(|word| self.listed[word.0 ^ shift] == 0);
            let shift = (0..size).find(fits)?;
            self.shifts[index] = shift as u16;
            for (slot, word, code) in words {
                // Two words of a bucket with the same slot: no shift can part them.
                if std::mem::replace(&mut self.listed[slot ^ shift], word) != 0 {
                    return None;
                }
                self.codes[slot ^ shift] = code;
            }
        }
        Some(())
    }
}
