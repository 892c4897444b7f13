//! The vector twin of `bulk_walk` for at most 16 states: a step is one byte shuffle.

use super::*;

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub(crate) fn bulk_avx2(state: State, bytes: &[u8]) -> State {
    let (blocks, tail) = bytes.as_chunks::<32>();
    let rows = SHUFFLE_ROWS.0.as_chunks().0;
    let mut current = _mm_set1_epi8(state as i8);
    for block in blocks {
        for &byte in block {
            let row = _mm256_castsi256_si128(load_twice(&rows[usize::from(byte)]));
            current = _mm_shuffle_epi8(row, current);
        }
        if _mm_cvtsi128_si32(current) as State == DEAD {
            return DEAD;
        }
    }
    walk(_mm_cvtsi128_si32(current) as State, tail)
}
