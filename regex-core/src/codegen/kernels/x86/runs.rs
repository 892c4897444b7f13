//! The AVX2 twin of `search::runs`: a bit for each byte becomes a bit for each character.

use super::*;

#[inline(always)]
pub(crate) fn try_candidate(hay: &[u8], at: usize) -> Option<Option<usize>> {
    // SAFETY: the processor has the features that `candidate_avx2` is compiled for.
    has_avx2().then(|| unsafe { candidate_avx2(hay, at) })
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
fn candidate_avx2(hay: &[u8], mut at: usize) -> Option<usize> {
    while let Some(block) = hay.get(at..)?.first_chunk::<64>() {
        let (mut firsts, mut fitting) = (0, 0);
        for half in block.as_chunks().0.iter().rev() {
            let bytes = load(half);
            // As signed numbers, the later bytes of characters are the least.
            firsts = firsts << 32 | places(_mm256_cmpgt_epi8(bytes, _mm256_set1_epi8(-0x41)));
            fitting = fitting << 32 | places(by_nibbles(bytes, &RUN_LOW, &RUN_HIGH));
        }
        // Each step doubles the length of the runs that a bit stands for.
        let (mut runs, mut length) = (_pext_u64(fitting, firsts), 1);
        while length < RUN {
            let step = length.min(RUN - length);
            runs &= runs >> step;
            length += step;
        }
        if runs != 0 {
            return Some(at + _pdep_u64(runs, firsts).trailing_zeros() as usize);
        }
        // A run may have begun after the last misfit.
        match (firsts & !fitting).checked_ilog2() {
            Some(misfit) => at += misfit as usize + 1,
            None => return Some(at),
        }
    }
    candidate(hay, at)
}
