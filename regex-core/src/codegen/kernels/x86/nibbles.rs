//! Testing 32 bytes against sets, by a table for each nibble.

use super::*;

/// For each byte, the bits that both of its nibbles have.
#[inline]
#[target_feature(enable = "avx2")]
pub(crate) fn by_nibbles(bytes: __m256i, low: &[u8; 16], high: &[u8; 16]) -> __m256i {
    _mm256_and_si256(by_low_nibble(bytes, low), by_low_nibble(_mm256_srli_epi16::<4>(bytes), high))
}

#[inline]
#[target_feature(enable = "avx2")]
pub(crate) fn by_low_nibble(bytes: __m256i, table: &[u8; 16]) -> __m256i {
    _mm256_shuffle_epi8(load_twice(table), _mm256_and_si256(bytes, _mm256_set1_epi8(15)))
}

/// A bit for each byte that is not zero.
#[inline]
#[target_feature(enable = "avx2")]
pub(crate) fn places(bytes: __m256i) -> u64 {
    u64::from(!_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, _mm256_setzero_si256())) as u32)
}
