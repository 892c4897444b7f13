//! Several bytes a step when just two bytes are live: each is one bit of the row's index.

use super::super::rows::moves::Moves;
use super::walk::{Cursor, Machine, leave, walk};

/// A machine that dies on all bytes but two.
pub trait Binary: Machine {
    /// The bytes that stand for 0 and 1.
    const LIVE: [u8; 2];
    /// The bytes in a step: 2, 4 or 8.
    const STRIDE: usize;
    /// A row for each word of that length, its first byte being the lowest bit.
    const LEAPS: Self::Rows;
}

/// Takes the eight symbols in `bits`.
#[inline(always)]
pub fn leap<M: Binary>(mut cursor: Cursor<M>, bits: u8) -> Cursor<M> {
    for part in 0..8 / M::STRIDE {
        let row = bits as usize >> (part * M::STRIDE) & ((1 << M::STRIDE) - 1);
        cursor = M::LEAPS.hop(row, cursor);
    }
    cursor
}

/// The state after `bytes`.
pub fn bulk<M: Binary>(state: usize, bytes: &[u8]) -> usize {
    const ONES: u64 = u64::MAX / 255;
    // Multiplying by this brings the low bit of each byte into the top byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let difference = (M::LIVE[0] ^ M::LIVE[1]) as u64;
    let (blocks, tail) = bytes.as_chunks::<64>();
    let mut cursor = M::Rows::enter(state);
    for block in blocks {
        let mut foreign = 0;
        for word in block.as_chunks().0 {
            // Each live byte becomes 0 or `difference`.
            let word = u64::from_le_bytes(*word) ^ (ONES * M::LIVE[0] as u64);
            let bits = word >> difference.trailing_zeros() & ONES;
            foreign |= word ^ (bits * difference);
            cursor = leap::<M>(cursor, (bits.wrapping_mul(GATHER) >> 56) as u8);
        }
        if foreign != 0 || leave::<M>(cursor) == M::DEAD {
            return M::DEAD;
        }
    }
    walk::<M>(leave::<M>(cursor), tail)
}
