//! The AVX2 twin of `bulk_stride`: shuffles find the classes, and multiplications join them.

use super::*;

/// `CLASS` for 32 bytes. The high nibble settles most; each other sixteenth takes a shuffle.
#[inline]
#[target_feature(enable = "avx2")]
fn classify(bytes: __m256i) -> __m256i {
    let high = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(15));
    let mut classes = _mm256_shuffle_epi8(load_twice(&CLASS_BY_HIGH_NIBBLE), high);
    for nibble in MIXED_HIGH_NIBBLES {
        // Any other high nibble ends with its top bit set, which a shuffle turns into zero.
        let low = _mm256_xor_si256(bytes, _mm256_set1_epi8((nibble << 4) as i8));
        let low = _mm256_adds_epu8(low, _mm256_set1_epi8(0x70));
        let table = load_twice(&CLASS.as_chunks().0[usize::from(nibble)]);
        classes = _mm256_or_si256(classes, _mm256_shuffle_epi8(table, low));
    }
    classes
}

/// The row index of each group of `STRIDE` bytes, in as many bytes.
#[inline]
#[target_feature(enable = "avx2")]
fn pack(chunk: &[u8; 32], indices: &mut [u8; 32]) {
    let weights = _mm256_set1_epi16((RADIX << 8 | 1) as i16);
    let mut packed = _mm256_maddubs_epi16(classify(load(chunk)), weights);
    if STRIDE == 4 {
        packed = _mm256_madd_epi16(packed, _mm256_set1_epi32(((RADIX * RADIX) << 16 | 1) as i32));
    }
    // SAFETY: the reference covers the 32 bytes written, and this store needs no alignment.
    unsafe { _mm256_storeu_si256(indices.as_mut_ptr().cast(), packed) }
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub(crate) fn bulk_avx2(state: State, bytes: &[u8]) -> State {
    let (chunks, tail) = bytes.as_chunks::<32>();
    let (mut cursor, mut indices) = (enter(state), [[0; 32]; 4]);
    for block in chunks.chunks(4) {
        for (chunk, indices) in block.iter().zip(&mut indices) {
            pack(chunk, indices);
        }
        for indices in &indices[..block.len()] {
            for index in indices.as_chunks::<STRIDE>().0 {
                let index = usize::from(u16::from_le_bytes([index[0], index[1]]));
                cursor = hop(&STRIDE_ROWS.0[index], cursor);
            }
        }
        if has_died(cursor) {
            return DEAD;
        }
    }
    walk(leave(cursor), tail)
}
