//! Testing 32 bytes against sets, by a table for each nibble.

use super::*;

/// For each byte, the bits that both of its nibbles have.
#[inline]
#[target_feature(enable = "avx2")]
pub(crate) fn by_nibbles(bytes: __m256i, low: &[u8; 16], high: &[u8; 16]) -> __m256i {
    let nibble = _mm256_set1_epi8(15);
    _mm256_and_si256(
        _mm256_shuffle_epi8(load_twice(low), _mm256_and_si256(bytes, nibble)),
        _mm256_shuffle_epi8(
            load_twice(high),
            _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), nibble),
        ),
    )
}

/// A bit for each byte that is not zero.
#[inline]
#[target_feature(enable = "avx2")]
pub(crate) fn places(bytes: __m256i) -> u64 {
    u64::from(!_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, _mm256_setzero_si256())) as u32)
}
