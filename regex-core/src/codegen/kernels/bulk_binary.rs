//! Several bytes a step when just two bytes are live: each is one bit of the row's index.

use super::*;

/// Takes the eight symbols in `bits`, the first being the lowest.
#[inline(always)]
pub(super) fn leap(mut cursor: Cursor, bits: u8) -> Cursor {
    for part in 0..8 / STRIDE {
        let index = usize::from(bits) >> (part * STRIDE) & ((1 << STRIDE) - 1);
        cursor = hop(&STRIDE_ROWS.0[index], cursor);
    }
    cursor
}

pub(super) fn bulk(state: State, bytes: &[u8]) -> State {
    const ONES: u64 = u64::MAX / 255;
    /// Multiplying by this brings the low bit of each byte into the top byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    const DIFFERENCE: u64 = (LIVE_BYTES[0] ^ LIVE_BYTES[1]) as u64;
    let (blocks, tail) = bytes.as_chunks::<64>();
    let mut cursor = enter(state);
    for block in blocks {
        let mut foreign = 0;
        for word in block.as_chunks().0 {
            // Each live byte becomes 0 or `DIFFERENCE`.
            let word = u64::from_le_bytes(*word) ^ (ONES * u64::from(LIVE_BYTES[0]));
            let bits = word >> DIFFERENCE.trailing_zeros() & ONES;
            foreign |= word ^ (bits * DIFFERENCE);
            cursor = leap(cursor, (bits.wrapping_mul(GATHER) >> 56) as u8);
        }
        if foreign != 0 || has_died(cursor) {
            return DEAD;
        }
    }
    walk(leave(cursor), tail)
}
