//! The SSE2 twin of `positions`, for a length of 16 or more.

use super::*;

#[inline(always)]
pub(crate) fn fits_sse2(word: &[u8; LENGTH]) -> bool {
    // SAFETY: this module is compiled only where SSE2 is on. Each load reads a slice of 16 bytes,
    // and needs no alignment.
    unsafe {
        let load = |bytes: &[u8], at: usize| _mm_loadu_si128(bytes[at..at + 16].as_ptr().cast());
        let mut worst = _mm_setzero_si128();
        for index in 0..LENGTH.div_ceil(16) {
            let at = (16 * index).min(LENGTH - 16);
            let (bytes, mut excess) = (load(word, at), _mm_set1_epi8(-1));
            for (low, high) in &POSITIONS {
                let (low, high) = (load(low, at), load(high, at));
                let beyond = _mm_subs_epu8(_mm_sub_epi8(bytes, low), _mm_sub_epi8(high, low));
                excess = _mm_min_epu8(excess, beyond);
            }
            worst = _mm_or_si128(worst, excess);
        }
        _mm_movemask_epi8(_mm_cmpeq_epi8(worst, _mm_setzero_si128())) == 0xFFFF
    }
}
