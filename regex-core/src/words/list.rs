//! Words by length, then in order of their symbols.
//!
//! For each length r, the states from which exactly r symbols can lead to a final state are found
//! once. A walk that stays inside those sets never meets a dead end, so the next word costs time
//! in proportion to its length, however many symbols a class has.

use crate::dfa::DEAD;
use crate::{Dfa, SymbolSet};

impl Dfa {
    /// The words of the language: the shorter first, and those of one length in order of code
    /// points. They are found one at a time, and end if the language is finite.
    ///
    /// ```
    /// use regex_core::{Dfa, Expr, Limits, Nfa};
    ///
    /// let nfa = Nfa::thompson(&Expr::parse_textbook("a*b*", None)?, Limits::default())?;
    /// let dfa = Dfa::from_nfa(&nfa, Limits::default())?;
    /// assert_eq!(dfa.words().take(5).collect::<Vec<_>>(), ["", "a", "b", "aa", "ab"]);
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    pub fn words(&self) -> impl Iterator<Item = String> + use<> {
        Words::new(self.minimize())
    }
}

struct Words {
    dfa: Dfa,
    /// The symbols of each class.
    classes: Vec<SymbolSet>,
    sources: Vec<Vec<u32>>,
    /// `finishing[r]` has a bit for each state that accepts some word of length `r`.
    finishing: Vec<Vec<u64>>,
    /// The states that will make the next entry of `finishing`.
    frontier: Vec<u32>,
    /// The last word given: each symbol, after the state that reads it.
    path: Vec<(u32, char)>,
}

impl Words {
    fn new(dfa: Dfa) -> Self {
        let mut sources = vec![Vec::new(); dfa.state_count()];
        for from in 0..dfa.state_count() as u32 {
            for &to in dfa.table.row(from).iter().filter(|&&to| to != DEAD) {
                if sources[to as usize].last() != Some(&from) {
                    sources[to as usize].push(from);
                }
            }
        }
        let frontier = dfa.states().filter(|&q| dfa.is_accepting(q)).map(|q| q.0).collect();
        let classes = dfa.table.classes.sets();
        Self { dfa, classes, sources, finishing: Vec::new(), frontier, path: Vec::new() }
    }

    fn finishes(&self, state: u32, length: usize) -> bool {
        state != DEAD && self.finishing[length][state as usize / 64] >> (state % 64) & 1 == 1
    }

    /// Moves on to the next length, unless no word is that long or longer.
    fn lengthen(&mut self) -> Option<usize> {
        let mut bits = vec![0u64; self.dfa.state_count().div_ceil(64)];
        let mut before = Vec::new();
        for &state in &self.frontier {
            let (word, bit) = (&mut bits[state as usize / 64], 1 << (state % 64));
            if *word & bit == 0 {
                *word |= bit;
                before.extend_from_slice(&self.sources[state as usize]);
            }
        }
        if std::mem::replace(&mut self.frontier, before).is_empty() {
            return None;
        }
        self.finishing.push(bits);
        Some(self.finishing.len() - 1)
    }

    /// Completes the path from `state` to the present length in the least way whose first symbol
    /// is `least` or greater. Only that first symbol can be lacking.
    fn complete(&mut self, mut state: u32, mut least: u32) -> Option<String> {
        for left in (0..self.finishing.len() - 1 - self.path.len()).rev() {
            let moves = self.classes.iter().zip(self.dfa.table.row(state));
            let open = moves.filter(|&(_, &to)| self.finishes(to, left));
            let (symbol, to) =
                open.filter_map(|(set, &to)| Some((first_from(set, least)?, to))).min()?;
            self.path.push((state, symbol));
            (state, least) = (to, 0);
        }
        Some(self.path.iter().map(|&(_, symbol)| symbol).collect())
    }
}

/// The first symbol of `set` whose code is `least` or greater.
fn first_from(set: &SymbolSet, least: u32) -> Option<char> {
    let (low, _) = set.codes().get(set.codes().partition_point(|range| range.1 < least))?;
    char::from_u32(least.max(*low))
}

impl Iterator for Words {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        while let Some((state, symbol)) = self.path.pop() {
            if let Some(word) = self.complete(state, u32::from(symbol) + 1) {
                return Some(word);
            }
        }
        let start = self.dfa.start()?.0;
        loop {
            let length = self.lengthen()?;
            if self.finishes(start, length) {
                return self.complete(start, 0);
            }
        }
    }
}
