//! Outlines the first 32 bytes of a match, for a second look at each place that the probes pass.

use super::prefixes::prefixes;
use super::probes::{Probe, buckets, mask_of};
use crate::Expr;

const LENGTH: usize = 32;
const MOST_PREFIXES: usize = 24;
/// Outlines pay if they know so many bits more than the probes do, on average.
const LEAST_BITS: usize = 7;

/// For the engine's `VectorProbes`; none if they would add little to `probes`.
pub(super) fn of(expr: &Expr, probes: &[Probe]) -> Vec<u8> {
    let buckets = buckets(&prefixes(expr, LENGTH, MOST_PREFIXES).0);
    let (mut table, mut bits) = (vec![0; 2 * LENGTH * buckets.len()], 0);
    for (number, bucket) in buckets.iter().enumerate() {
        for (offset, &set) in bucket.iter().enumerate() {
            let (mask, value) = mask_of(set);
            let place = 2 * LENGTH * number + offset;
            (table[place], table[place + LENGTH]) = (mask, value);
            // Most letters have the same high bits, so those tell little.
            if probes.iter().all(|probe| probe.offset != offset) {
                bits += (mask & 0x1F).count_ones() as usize;
            }
        }
    }
    if bits < LEAST_BITS * buckets.len() { Vec::new() } else { table }
}
