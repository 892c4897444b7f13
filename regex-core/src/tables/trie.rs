//! The tables from a character to its class.

use super::{Packed, bits_for};
use crate::classes::Classes;
use crate::intern::Interner;

/// For `text::trie::Trie`.
#[derive(Clone)]
pub(crate) struct Trie {
    pub(crate) roots: Packed,
    pub(crate) branches: Packed,
    pub(crate) leaves: Packed,
}

impl Trie {
    /// From runs that cover every character in order, each with its first, its last and its number.
    pub(crate) fn new(runs: &[(u32, u32, usize)]) -> Self {
        let (mut leaves, mut branches) = (Interner::new(), Interner::new());
        let (mut roots, mut run, mut uniform) = (Vec::new(), 0, None);
        for base in (0..=u32::from(char::MAX)).step_by(4096) {
            // Most of the planes lie in one run.
            if let Some((_, branch)) = uniform.filter(|&(last, _)| last >= base + 4095) {
                roots.push(branch);
                continue;
            }
            let mut branch = Vec::with_capacity(64);
            while branch.len() < 64 {
                let low = base + 64 * branch.len() as u32;
                while runs[run].1 < low {
                    run += 1;
                }
                let (mut leaf, mut next) = ([runs[run].2 as u32; 64], run + 1);
                while next < runs.len() && runs[next].0 < low + 64 {
                    let mut at = (runs[next].0 - low) as usize;
                    while at < 64 && low + at as u32 <= runs[next].1 {
                        leaf[at] = runs[next].2 as u32;
                        at += 1;
                    }
                    next += 1;
                }
                let repeats = ((runs[run].1 + 1 - low) / 64).max(1) as usize;
                branch.resize((branch.len() + repeats).min(64), leaves.intern(&leaf));
            }
            let branch = branches.intern(&branch);
            uniform = (runs[run].0 <= base).then_some((runs[run].1, branch));
            roots.push(branch);
        }
        let numbers = runs.iter().map(|run| run.2 + 1).max().unwrap_or(1);
        Self {
            roots: Packed::new(&roots, bits_for(branches.len()).max(8)),
            branches: Packed::new(branches.all(), bits_for(leaves.len()).max(8)),
            leaves: Packed::new(leaves.all(), bits_for(numbers)),
        }
    }
}

/// The classes for `text::narrow`. There are two extra ones after all the others: for a byte that
/// settles no character, and for the first byte of more than two.
pub(crate) fn narrow(classes: &Classes) -> Vec<u32> {
    // By byte up to 256; from there, the characters U+0080 to U+07FF.
    let mut table = vec![classes.len() as u32; 0x900];
    table[0xE0..0x100].fill(classes.len() as u32 + 1);
    for (low, high, class) in classes.runs().take_while(|run| run.0 < 0x800) {
        let (low, end) = (low as usize, high.min(0x7FF) as usize + 1);
        table[low.min(0x80)..end.min(0x80)].fill(class as u32);
        table[low.max(0x80) + 0x80..end.max(0x80) + 0x80].fill(class as u32);
    }
    table
}
