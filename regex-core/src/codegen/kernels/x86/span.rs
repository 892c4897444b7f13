//! The AVX2 twin of `span`.

use super::*;

#[inline(always)]
pub(crate) fn try_span<const N: usize>(ranges: &[(u8, u8); N], bytes: &[u8]) -> Option<usize> {
    // SAFETY: the processor has the features that `span_avx2` is compiled for.
    has_avx2().then(|| unsafe { span_avx2(ranges, bytes) })
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
fn span_avx2<const N: usize>(ranges: &[(u8, u8); N], bytes: &[u8]) -> usize {
    // A bit for each byte that lies in none of the ranges.
    let outside = |chunk: &[u8; 32]| {
        let (chunk, mut excess) = (load(chunk), _mm256_set1_epi8(-1));
        for &(low, high) in ranges {
            let offset = _mm256_sub_epi8(chunk, _mm256_set1_epi8(low as i8));
            let beyond = _mm256_subs_epu8(offset, _mm256_set1_epi8((high - low) as i8));
            excess = _mm256_min_epu8(excess, beyond);
        }
        !_mm256_movemask_epi8(_mm256_cmpeq_epi8(excess, _mm256_setzero_si256())) as u32
    };
    let mut done = 0;
    for block in bytes.as_chunks::<64>().0 {
        let halves = block.as_chunks().0;
        let found = u64::from(outside(&halves[0])) | u64::from(outside(&halves[1])) << 32;
        if found != 0 {
            return done + found.trailing_zeros() as usize;
        }
        done += 64;
    }
    done + span(ranges, &bytes[done..])
}
