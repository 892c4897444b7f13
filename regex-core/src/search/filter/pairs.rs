//! Builds the filter for long lists of strings: the engine's `Pairs`.

use regex_engine::encoding::PAIR_OFFSETS;

use super::prefixes::{ANY, Nibbles, prefixes};
use super::probes::share;
use crate::Expr;
use crate::lean::{self, Gather};

const MOST_PREFIXES: usize = 20_000;
/// Probes have a bucket for each of so many, and are quicker.
const FEWEST_PREFIXES: usize = 9;
const BUCKETS: usize = 8;

/// The table for the start of `expr`, and about what share of places pass.
pub(super) fn choose(expr: &Expr, however_few: bool) -> Option<(Vec<u8>, f64)> {
    let (mut prefixes, foreign) = prefixes(expr, PAIR_OFFSETS + 1, MOST_PREFIXES);
    if prefixes.len() < FEWEST_PREFIXES && !however_few {
        return None;
    }
    // Bytes of real text are not independent, and those of a list are likelier together than most.
    let passing = |prefix: &Vec<Nibbles>| {
        prefix.iter().map(|&set| (1.4 * share(set, foreign)).min(1.0)).product::<f64>()
    };
    let passing: f64 = prefixes.iter().map(passing).total();
    if passing > 0.1 && !however_few {
        return None;
    }
    // A short string leaves the later offsets of its bucket open, so each length has buckets of its own.
    let length = |prefix: &Vec<Nibbles>| {
        prefix.iter().rposition(|&set| set != ANY).map_or(0, |last| last + 1).max(1)
    };
    lean::sort_by_key(&mut prefixes, length);
    let mut groups: Vec<_> =
        prefixes.chunk_by(|a, b| length(a) == length(b)).map(|group| (group, 1)).list();
    for _ in groups.len()..BUCKETS {
        groups.iter_mut().max_by_key(|(group, buckets)| group.len() / buckets)?.1 += 1;
    }
    let buckets =
        groups.iter().flat_map(|(group, buckets)| group.chunks(group.len().div_ceil(*buckets)));

    let entries = if prefixes.len() < 64 { 1 << 10 } else { 1 << 12 };
    let mut table = vec![[u8::MAX; 8]; entries];
    let mut open = [0_u8; 8];
    open[PAIR_OFFSETS..].fill(u8::MAX);
    for (bucket, members) in buckets.enumerate() {
        for prefix in members {
            for offset in 0..PAIR_OFFSETS {
                if prefix[offset] == ANY {
                    open[offset] |= 1 << bucket;
                    continue;
                }
                // Only the low nibble of the second byte is in the index.
                let seconds = Nibbles { high: 1, ..prefix[offset + 1] }.bytes();
                for first in prefix[offset].bytes() {
                    for &second in &seconds {
                        table[(first as usize | (second as usize) << 8) % entries][offset] &=
                            !(1 << bucket);
                    }
                }
            }
        }
    }
    let kept = !u64::from_le_bytes(open);
    let table: Vec<_> =
        table.into_iter().map(|entry| (u64::from_le_bytes(entry) & kept).to_le_bytes()).list();
    Some((table.into_flattened(), passing))
}
