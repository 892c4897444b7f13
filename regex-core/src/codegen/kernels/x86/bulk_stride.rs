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
pub(crate) fn bulk_avx2(state: State, mut bytes: &[u8]) -> State {
    let (mut cursor, mut indices) = (enter(state), [[0_u8; 32]; 4]);
    while bytes.len() >= 32 {
        let mut packed = 0_usize;
        while let (true, Some((chunk, rest))) = (packed < 4, bytes.split_first_chunk::<32>()) {
            pack(chunk, &mut indices[packed]);
            packed += 1;
            bytes = rest;
        }
        let mut taken = 0_usize;
        while taken < packed {
            let (chunk, mut at) = (&indices[taken], 0_usize);
            while at < 32 {
                let index = u16::from_le_bytes([chunk[at], chunk[at | 1]]);
                cursor = hop(&STRIDE_ROWS.0[index as usize], cursor);
                at += STRIDE;
            }
            taken += 1;
        }
        if has_died(cursor) {
            return DEAD;
        }
    }
    walk(leave(cursor), bytes)
}
