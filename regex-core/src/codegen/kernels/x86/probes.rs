//! The AVX2 twin of `search::probes`.

use super::*;

#[inline(always)]
pub(crate) fn try_candidate(hay: &[u8], at: usize) -> Option<Option<usize>> {
    // SAFETY: the processor has the features that `candidate_avx2` is compiled for.
    (hay.len() >= 32 + REACH && has_avx2()).then(|| unsafe { candidate_avx2(hay, at) })
}

/// For each of 32 places, the ways of matching that pass every probe.
#[inline]
#[target_feature(enable = "avx2")]
fn ways(block: &[u8]) -> __m256i {
    let mut open = _mm256_set1_epi8(-1);
    for probe in &PROBES {
        let bytes = load(&block[probe.offset..].as_chunks().0[0]);
        let passed = match probe.test {
            Test::Mask => {
                let masked = _mm256_and_si256(bytes, _mm256_set1_epi8(probe.mask as i8));
                _mm256_cmpeq_epi8(masked, _mm256_set1_epi8(probe.value as i8))
            }
            Test::LowNibble => by_low_nibble(bytes, &probe.low),
            Test::Nibbles => by_nibbles(bytes, &probe.low, &probe.high),
        };
        open = _mm256_and_si256(open, passed);
    }
    open
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
fn candidate_avx2(hay: &[u8], at: usize) -> Option<usize> {
    let mut rest = hay.get(at..)?;
    while let Some(block) = rest.first_chunk::<{ 64 + REACH }>() {
        let (front, back) = (ways(block), ways(&block[32..]));
        if places(_mm256_or_si256(front, back)) != 0 {
            let first = (places(front) | places(back) << 32).trailing_zeros();
            return Some(hay.len() - rest.len() + first as usize);
        }
        rest = &rest[64..];
    }
    // The last blocks overlap what has been seen, rather than run past the end.
    let mut at = hay.len() - rest.len();
    while at + REACH < hay.len() {
        let base = at.min(hay.len() - (32 + REACH));
        match places(ways(&hay[base..base + 32 + REACH])) >> (at - base) {
            0 => at = base + 32,
            found => return Some(at + found.trailing_zeros() as usize),
        }
    }
    None
}
