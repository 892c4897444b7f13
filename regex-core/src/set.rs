//! Sets of symbols, kept as sorted ranges so that a Unicode class costs no more than its ranges.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::lean::{self, Gather};

/// A set of characters; or of bytes, in an automaton that reads bytes. Cheap to clone.
///
/// ```
/// use regex_core::SymbolSet;
///
/// let digits: SymbolSet = ['0'..='4', '5'..='9'].into_iter().collect();
/// assert!(digits.contains('7'));
/// assert_eq!(digits.ranges().collect::<Vec<_>>(), ['0'..='9']);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SymbolSet(
    /// Inclusive ranges: ascending, never touching, and free of surrogates.
    Arc<[(u32, u32)]>,
);

const SURROGATES: (u32, u32) = (0xD800, 0xDFFF);

impl SymbolSet {
    /// The symbols in `ranges`, which may overlap and come in any order.
    pub(crate) fn from_codes(mut ranges: Vec<(u32, u32)>) -> Self {
        lean::sort_by_key(&mut ranges, |range| range.0);
        let mut merged: Vec<(u32, u32)> = Vec::with_capacity(ranges.len());
        for (low, high) in ranges {
            match merged.last_mut() {
                _ if low > high => {}
                Some(last) if low <= last.1 + 1 => last.1 = last.1.max(high),
                _ => merged.push((low, high)),
            }
        }
        let set = Self(merged.into());
        if set.0.iter().any(|&(low, high)| low <= SURROGATES.1 && high >= SURROGATES.0) {
            let scalars = [(0, SURROGATES.0 - 1), (SURROGATES.1 + 1, u32::MAX - 1)];
            return set.intersection(&Self(scalars.into()));
        }
        set
    }

    pub(crate) fn between(low: u32, high: u32) -> Self {
        Self::from_codes(vec![(low, high)])
    }

    pub(crate) fn every_char() -> Self {
        Self::between(0, char::MAX.into())
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        Self::from_codes(lean::concat(&[self.codes(), other.codes()]))
    }

    pub(crate) fn difference(&self, other: &Self) -> Self {
        let (mut gaps, mut from) = (Vec::new(), 0);
        for &(low, high) in other.codes() {
            if from < low {
                gaps.push((from, low - 1));
            }
            from = high + 1;
        }
        gaps.push((from, u32::MAX));
        self.intersection(&Self(gaps.into()))
    }

    pub(crate) fn codes(&self) -> &[(u32, u32)] {
        &self.0
    }

    pub(crate) fn has(&self, code: u32) -> bool {
        self.meets(code, code)
    }

    /// Whether it has any of `low..=high`.
    pub(crate) fn meets(&self, low: u32, high: u32) -> bool {
        let after = self.0.partition_point(|range| range.0 <= high);
        after > 0 && low <= self.0[after - 1].1
    }

    pub(crate) fn intersection(&self, other: &Self) -> Self {
        let (left, right) = (self.codes(), other.codes());
        let (mut i, mut j, mut common) = (0, 0, Vec::new());
        while i < left.len() && j < right.len() {
            let (low, high) = (left[i].0.max(right[j].0), left[i].1.min(right[j].1));
            if low <= high {
                common.push((low, high));
            }
            if left[i].1 == high { i += 1 } else { j += 1 }
        }
        Self(common.into())
    }

    /// Whether `symbol` is in the set.
    pub fn contains(&self, symbol: char) -> bool {
        self.has(symbol.into())
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.0.iter().map(|&(low, high)| (high - low) as usize + 1).total()
    }

    /// Whether there is no symbol.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The set as ascending ranges.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<char>> + '_ {
        self.0.iter().filter_map(|&(low, high)| Some(char::from_u32(low)?..=char::from_u32(high)?))
    }

    /// The symbols in ascending order.
    pub fn chars(&self) -> impl Iterator<Item = char> + '_ {
        self.ranges().flatten()
    }
}

impl From<char> for SymbolSet {
    fn from(symbol: char) -> Self {
        Self([(symbol.into(), symbol.into())].into())
    }
}

impl FromIterator<char> for SymbolSet {
    fn from_iter<I: IntoIterator<Item = char>>(symbols: I) -> Self {
        symbols.into_iter().map(|symbol| symbol..=symbol).collect()
    }
}

impl FromIterator<RangeInclusive<char>> for SymbolSet {
    fn from_iter<I: IntoIterator<Item = RangeInclusive<char>>>(ranges: I) -> Self {
        let codes = |range: RangeInclusive<char>| (*range.start() as u32, *range.end() as u32);
        Self::from_codes(ranges.into_iter().map(codes).list())
    }
}

/// Ranges with the key they lead to, gathered by key in order of first appearance. Ranges come in
/// ascending order, and touching ones are joined.
pub(crate) fn group_ranges<K: PartialEq>(
    runs: impl Iterator<Item = (u32, u32, K)>,
) -> Vec<(Vec<(u32, u32)>, K)> {
    let mut groups: Vec<(Vec<(u32, u32)>, K)> = Vec::new();
    for (low, high, key) in runs {
        match groups.iter_mut().find(|group| group.1 == key) {
            Some((ranges, _)) => match ranges.last_mut() {
                Some(last) if last.1 + 1 == low => last.1 = high,
                _ => ranges.push((low, high)),
            },
            None => groups.push((vec![(low, high)], key)),
        }
    }
    groups
}
