//! The AVX2 twin of `span`.

use super::*;

#[inline(always)]
pub(crate) fn try_span<const N: usize>(ranges: &[(u8, u8); N], bytes: &[u8]) -> Option<usize> {
    // SAFETY: the processor has the features that `span_avx2` is compiled for.
    if has_avx2() { Some(unsafe { span_avx2(ranges, bytes) }) } else { None }
}

/// A bit for each byte that lies in none of the ranges.
#[inline]
#[target_feature(enable = "avx2")]
fn outside(mut ranges: &[(u8, u8)], chunk: &[u8; 32]) -> u64 {
    let (chunk, mut excess) = (load(chunk), _mm256_set1_epi8(-1));
    while let &[(low, high), ref rest @ ..] = ranges {
        let offset = _mm256_sub_epi8(chunk, _mm256_set1_epi8(low as i8));
        let beyond = _mm256_subs_epu8(offset, _mm256_set1_epi8((high - low) as i8));
        excess = _mm256_min_epu8(excess, beyond);
        ranges = rest;
    }
    !_mm256_movemask_epi8(_mm256_cmpeq_epi8(excess, _mm256_setzero_si256())) as u32 as u64
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
fn span_avx2<const N: usize>(ranges: &[(u8, u8); N], bytes: &[u8]) -> usize {
    let (mut chunks, mut done) = (bytes.as_chunks::<32>().0, 0_usize);
    while let [front, back, rest @ ..] = chunks {
        let found: u64 = outside(ranges, front) | outside(ranges, back) << 32_u32;
        if found != 0 {
            return done + found.trailing_zeros() as usize;
        }
        chunks = rest;
        done += 64;
    }
    done + span(ranges, bytes.split_at(done).1)
}
