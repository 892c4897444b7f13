//! How many words there are of each length. A DFA has one path for each word, so this counts
//! paths: those of length n + 1 into a state are those of length n into its sources, each times
//! the number of symbols on the move.

use std::collections::BTreeMap;
use std::fmt::{self, Write};

use crate::Dfa;
use crate::dfa::DEAD;

impl Dfa {
    /// The number of words of length 0, 1, 2, …. It ends after the length of the longest word, if
    /// there is one; for ∅ it is empty.
    ///
    /// ```
    /// use regex_core::{Dfa, Expr, Limits, Nfa};
    ///
    /// let nfa = Nfa::thompson(&Expr::parse_regex("[0-9]*")?, Limits::default())?;
    /// let count = Dfa::from_nfa(&nfa, Limits::default())?.word_counts().nth(50).unwrap();
    /// assert_eq!(count.to_string(), format!("1{}", "0".repeat(50)));
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    pub fn word_counts(&self) -> impl Iterator<Item = Count> + use<> {
        let dfa = self.minimize();
        let sizes: Vec<u32> = dfa.table.classes.sets().iter().map(|set| set.len() as u32).collect();
        let mut paths: BTreeMap<u32, Count> =
            dfa.start().map(|start| (start.0, Count(vec![1]))).into_iter().collect();
        std::iter::from_fn(move || {
            if paths.is_empty() {
                return None;
            }
            let mut words = Count::default();
            for (state, count) in std::mem::take(&mut paths) {
                if dfa.accepting[state as usize] {
                    words.add_multiple(&count, 1);
                }
                for (&to, &size) in dfa.table.row(state).iter().zip(&sizes) {
                    if to != DEAD {
                        paths.entry(to).or_default().add_multiple(&count, size);
                    }
                }
            }
            Some(words)
        })
    }
}

/// A number of words, of any size. It prints in decimal, and its default is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Count(
    /// Digits to the base `BASE`, the least significant first; the last is not zero.
    Vec<u32>,
);

const BASE: u64 = 1_000_000_000;

impl Count {
    /// Adds `other` times `factor`, which is not zero.
    fn add_multiple(&mut self, other: &Self, factor: u32) {
        let (mut place, mut carry) = (0, 0);
        while place < other.0.len() || carry > 0 {
            if place == self.0.len() {
                self.0.push(0);
            }
            let digit = other.0.get(place).map_or(0, |&digit| u64::from(digit));
            let sum = u64::from(self.0[place]) + digit * u64::from(factor) + carry;
            (self.0[place], carry) = ((sum % BASE) as u32, sum / BASE);
            place += 1;
        }
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = self.0.iter().rev();
        let mut text = digits.next().unwrap_or(&0).to_string();
        digits.try_for_each(|digit| write!(text, "{digit:09}"))?;
        f.pad_integral(true, "", &text)
    }
}
