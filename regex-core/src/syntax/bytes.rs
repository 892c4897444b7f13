//! Expressions that can match invalid UTF-8, and their lowering to bytes.
//!
//! With `bytes = true` a pattern mixes characters with single bytes. In the tree, such a byte `b`
//! beyond ASCII is the symbol `RAW + b`, past all characters.

use regex_syntax::utf8::{Utf8Range, Utf8Sequences};

use crate::lean::Gather;
use crate::limits::Budget;
use crate::{Error, Expr, SymbolSet};

pub(crate) const RAW: u32 = char::MAX as u32 + 1;

pub(crate) fn raw_bytes(ranges: impl IntoIterator<Item = (u8, u8)>) -> SymbolSet {
    let mut halves = Vec::new();
    for (low, high) in ranges {
        let (low, high) = (u32::from(low), u32::from(high));
        halves.push((low, high.min(0x7F)));
        halves.push((RAW + low.max(0x80), RAW + high));
    }
    SymbolSet::from_codes(halves)
}

impl Expr {
    pub(crate) fn has_raw_bytes(&self) -> bool {
        match self {
            Self::Symbol(set) => set.codes().last().is_some_and(|range| range.1 >= RAW),
            _ => self.operands().iter().any(Self::has_raw_bytes),
        }
    }

    /// The same language over the symbols `0..=255`, characters being spelt in UTF-8.
    pub(crate) fn to_bytes(&self, budget: &mut Budget) -> Result<Self, Error> {
        self.replace_symbols(&mut |set| {
            let mut sequences = Vec::new();
            for range in set.ranges() {
                Utf8Sequences::new(*range.start(), *range.end()).onto(&mut sequences);
            }
            budget.spend(40 * sequences.len())?;
            let raw = set.codes().iter().filter(|range| range.0 >= RAW);
            let raw = raw.map(|&(low, high)| (low - RAW, high - RAW)).list();
            Ok(trie(&sequences.iter().map(|bytes| bytes.as_slice()).list(), raw))
        })
    }
}

/// The union of sorted `sequences` and the single bytes `last`, with common prefixes shared.
fn trie(sequences: &[&[Utf8Range]], mut last: Vec<(u32, u32)>) -> Expr {
    let mut branches = Vec::new();
    for alike in sequences.chunk_by(|a, b| a[0] == b[0]) {
        let (low, high) = (alike[0][0].start.into(), alike[0][0].end.into());
        if alike[0].len() == 1 {
            last.push((low, high));
        } else {
            let rests: Vec<_> = alike.iter().map(|sequence| &sequence[1..]).list();
            let first = Expr::Symbol(SymbolSet::between(low, high));
            branches.push(Expr::Concat(vec![first, trie(&rests, Vec::new())]));
        }
    }
    if !last.is_empty() {
        branches.push(Expr::Symbol(SymbolSet::from_codes(last)));
    }
    if branches.len() == 1 { branches.remove(0) } else { Expr::Union(branches) }
}
