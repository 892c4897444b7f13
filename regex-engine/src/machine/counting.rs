//! Two live bytes whose order does not matter, as in a test of parity: count them, and move by the
//! counts. No byte waits for another, so the compiler gives the loop what vectors the target has.

use super::super::rows::moves::Moves;
use super::walk::{Machine, leave, walk};

/// A machine that dies on all bytes but two, whose moves commute.
pub trait Counts: Machine {
    /// The two bytes.
    const LIVE: [u8; 2];
    /// For each of them, and each of a count's six digits in base four, a row for each value.
    const POWERS: Self::Rows;
}

/// The state after `bytes`.
pub fn bulk<M: Counts>(state: usize, bytes: &[u8]) -> usize {
    // Most wrong inputs are wrong at once, and need not pay for a whole block.
    let Some((first, rest)) = bytes.split_first_chunk::<4>() else {
        return walk::<M>(state, bytes);
    };
    count::<M>(walk::<M>(state, first), rest)
}

/// The state after `bytes`, a block at a time.
#[inline(always)]
pub fn count<M: Counts>(state: usize, bytes: &[u8]) -> usize {
    const ONES: u64 = u64::MAX / 255;
    const EVEN: u64 = u64::MAX / 257;
    let difference = (M::LIVE[0] ^ M::LIVE[1]) as u64;
    let allowed = if difference.is_power_of_two() { ONES * difference } else { 0 };
    let (mut cursor, (mut words, tail)) = (M::Rows::enter(state), bytes.as_chunks::<8>());
    while !words.is_empty() && leave::<M>(cursor) != M::DEAD {
        // Each byte of `sums` counts for one place in the words, so it has room for 255 of them.
        let (block, rest) = words.split_at(words.len().min(240));
        let (mut sums, mut foreign) = (0_u64, 0_u64);
        for word in block {
            // Each live byte becomes 0 or `difference`.
            let word = u64::from_ne_bytes(*word) ^ (ONES * M::LIVE[0] as u64);
            let mut bits = word >> difference.trailing_zeros();
            if difference.is_power_of_two() {
                foreign |= word;
            } else {
                bits &= ONES;
                foreign |= word ^ (bits * difference);
            }
            sums = sums.wrapping_add(bits);
        }
        if foreign & !allowed != 0 {
            return M::DEAD;
        }
        let pairs: u64 = (sums & EVEN) + (sums >> 8_u32 & EVEN);
        let ones = (pairs.wrapping_mul(u64::MAX / 0xFFFF) >> 48_u32) as usize;
        let zeros: usize = block.len() * 8 - ones;
        for digit in 0..6_usize {
            cursor = M::POWERS.hop(4 * digit + (zeros >> (2 * digit) & 3), cursor);
            cursor = M::POWERS.hop(24 + 4 * digit + (ones >> (2 * digit) & 3), cursor);
        }
        words = rest;
    }
    walk::<M>(leave::<M>(cursor), tail)
}
