//! The AVX2 twin of `bulk_binary`: one comparison packs 32 symbols into 32 bits.

use super::*;

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub(crate) fn bulk_avx2(state: State, bytes: &[u8]) -> State {
    let zero = _mm256_set1_epi8(LIVE_BYTES[0] as i8);
    let one = _mm256_set1_epi8(LIVE_BYTES[1] as i8);
    let (blocks, tail) = bytes.as_chunks::<128>();
    let mut cursor = enter(state);
    for block in blocks {
        let mut live = _mm256_set1_epi8(-1);
        for chunk in block.as_chunks().0 {
            let chunk = load(chunk);
            let ones = _mm256_cmpeq_epi8(chunk, one);
            live = _mm256_and_si256(live, _mm256_or_si256(ones, _mm256_cmpeq_epi8(chunk, zero)));
            for bits in _mm256_movemask_epi8(ones).to_le_bytes() {
                cursor = leap(cursor, bits);
            }
        }
        if _mm256_movemask_epi8(live) != -1 || has_died(cursor) {
            return DEAD;
        }
    }
    bulk(leave(cursor), tail)
}
