//! The vector twin of `bulk_walk` for at most 16 states: a step is one byte shuffle.
//!
//! A row is a function on states, and a shuffle composes two. So eight rows are joined on their own,
//! and only that result waits for the bytes before it.

use super::*;

#[inline]
#[target_feature(enable = "avx2")]
fn row(byte: u8) -> __m128i {
    _mm256_castsi256_si128(load_twice(&SHUFFLE_ROWS.0.as_chunks().0[usize::from(byte)]))
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub(crate) fn bulk_avx2(state: State, bytes: &[u8]) -> State {
    let (blocks, tail) = bytes.as_chunks::<32>();
    let mut current = _mm_set1_epi8(state as i8);
    for block in blocks {
        for [first, rest @ ..] in block.as_chunks::<8>().0 {
            let mut joined = row(*first);
            for &byte in rest {
                joined = _mm_shuffle_epi8(row(byte), joined);
            }
            current = _mm_shuffle_epi8(joined, current);
        }
        if _mm_cvtsi128_si32(current) as State == DEAD {
            return DEAD;
        }
    }
    walk(_mm_cvtsi128_si32(current) as State, tail)
}
