//! The AVX2 twin of `bulk_binary`: one comparison packs 32 symbols into 32 bits.
//!
//! The bits of each block are stepped through while the next block is packed, so that the chain of
//! steps never waits for a vector.

use super::*;

/// Packs `block` into `packed`, having shown each old entry to `take`. False if a byte is foreign.
#[inline]
#[target_feature(enable = "avx2,bmi1,bmi2")]
fn repack(block: &[u8; 256], packed: &mut [[u8; 4]; 8], mut take: impl FnMut(&[u8; 4])) -> bool {
    let zero = _mm256_set1_epi8(LIVE_BYTES[0] as i8);
    let one = _mm256_set1_epi8(LIVE_BYTES[1] as i8);
    let mut live = _mm256_set1_epi8(-1);
    for (chunk, bits) in block.as_chunks().0.iter().zip(&mut *packed) {
        take(bits);
        let chunk = load(chunk);
        let ones = _mm256_cmpeq_epi8(chunk, one);
        live = _mm256_and_si256(live, _mm256_or_si256(ones, _mm256_cmpeq_epi8(chunk, zero)));
        *bits = _mm256_movemask_epi8(ones).to_le_bytes();
    }
    // Keeps the bits in memory: loading a byte is cheaper than shifting it out of a register.
    ::core::hint::black_box(packed);
    _mm256_movemask_epi8(live) == -1
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub(crate) fn bulk_avx2(state: State, bytes: &[u8]) -> State {
    let ([first, blocks @ ..], tail) = bytes.as_chunks() else { return bulk(state, bytes) };
    let (mut cursor, mut packed) = (enter(state), [[0; 4]; 8]);
    if !repack(first, &mut packed, |_| ()) {
        return DEAD;
    }
    for block in blocks {
        let step = |bits: &[u8; 4]| {
            cursor = leap(leap(leap(leap(cursor, bits[0]), bits[1]), bits[2]), bits[3])
        };
        if !repack(block, &mut packed, step) || has_died(cursor) {
            return DEAD;
        }
    }
    for &bits in packed.as_flattened() {
        cursor = leap(cursor, bits);
    }
    bulk(leave(cursor), tail)
}
