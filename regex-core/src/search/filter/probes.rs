//! Chooses a few bytes to test at fixed offsets, which rule out most places where a match might start.
//!
//! The ways that a match can begin are sorted into eight buckets, as in Hyperscan's Teddy. A probe
//! tells from the two nibbles of its byte which buckets remain possible, and a place is a candidate
//! if some bucket passes every probe. Literals, sets of them, case folding and runs of one class
//! all come out as probes.

use super::frequency;
use super::prefixes::{ANY, Nibbles, either, prefixes};
use crate::Expr;

/// How far into a match a probe may look.
const REACH: usize = 24;
const BUCKETS: usize = 8;
const MOST_PROBES: usize = 8;
/// The share of places that a probe has to rule out to pay for itself.
const WORTHWHILE: f64 = 1e-4;

#[derive(Debug)]
pub(crate) struct Probe {
    pub(crate) offset: usize,
    /// The buckets that allow each low nibble, and each high one.
    pub(crate) low: [u8; 16],
    pub(crate) high: [u8; 16],
    /// Every byte that passes has `byte & mask == value`.
    pub(crate) mask: u8,
    pub(crate) value: u8,
    /// Whether every such byte passes, for all buckets.
    pub(crate) by_mask: bool,
}

/// Probes for `expr`, whose matches have at least `min_len` bytes; and the share of places that pass.
pub(super) fn choose(expr: &Expr, min_len: usize) -> (Vec<Probe>, f64) {
    let reach = min_len.min(REACH);
    let (prefixes, foreign) = prefixes(expr, reach);
    let neighbours = |bucket| {
        &prefixes[bucket * prefixes.len() / BUCKETS..(bucket + 1) * prefixes.len() / BUCKETS]
    };
    let buckets: Vec<Vec<Nibbles>> = (0..BUCKETS)
        .filter_map(|bucket| neighbours(bucket).iter().cloned().reduce(|a, b| either(&a, &b)))
        .collect();

    let share = |&bytes: &Nibbles| match bytes {
        ANY => 1.0,
        _ => bytes.bytes().map(|byte| frequency(byte, foreign)).sum::<f64>().min(1.0),
    };
    let shares: Vec<Vec<f64>> =
        buckets.iter().map(|bucket| bucket.iter().map(share).collect()).collect();
    let (mut passing, mut offsets) = (vec![1.0; buckets.len()], Vec::new());
    while offsets.len() < MOST_PROBES {
        let with = |offset: usize| {
            passing.iter().zip(&shares).map(move |(so_far, share)| so_far * share[offset])
        };
        let unused = (0..reach).filter(|offset| !offsets.contains(offset));
        let best = unused
            .map(|offset| (with(offset).sum::<f64>(), offset))
            .min_by(|a, b| a.0.total_cmp(&b.0));
        match best {
            Some((left, offset)) if passing.iter().sum::<f64>() - left > WORTHWHILE => {
                passing = with(offset).collect();
                offsets.push(offset);
            }
            _ => break,
        }
    }
    (offsets.into_iter().map(|offset| probe(&buckets, offset)).collect(), passing.iter().sum())
}

fn probe(buckets: &[Vec<Nibbles>], offset: usize) -> Probe {
    let sets: Vec<Nibbles> = buckets.iter().map(|bucket| bucket[offset]).collect();
    let table = |half: fn(&Nibbles) -> u16| {
        std::array::from_fn(|nibble| {
            sets.iter().rev().fold(0, |bits, set| bits << 1 | (half(set) >> nibble & 1) as u8)
        })
    };
    let bytes = || sets.iter().flat_map(|set| set.bytes());
    let (in_all, in_any) = bytes().fold((u8::MAX, 0), |(all, any), byte| (all & byte, any | byte));
    let mask = !(in_all ^ in_any);
    let by_mask = sets.iter().all(|set| set.bytes().count() == 1 << mask.count_zeros());
    Probe {
        offset,
        low: table(|set| set.low),
        high: table(|set| set.high),
        mask,
        value: in_all,
        by_mask,
    }
}
