//! Asking the processor for AVX2, with `core` alone, and what all the AVX2 kernels need.

use super::*;

/// 0 until the processor has been asked; then 1 for SSE2 alone, or 2 for AVX2.
static LEVEL: ::core::sync::atomic::AtomicU8 = ::core::sync::atomic::AtomicU8::new(0);

/// Whether AVX2, BMI1 and BMI2 may be used.
#[inline]
pub(crate) fn has_avx2() -> bool {
    match LEVEL.load(::core::sync::atomic::Ordering::Relaxed) {
        0 => detect(),
        level => level == 2,
    }
}

#[cold]
fn detect() -> bool {
    const OSXSAVE_AVX: u32 = 1 << 27 | 1 << 28;
    const BMI1_AVX2_BMI2: u32 = 1 << 3 | 1 << 5 | 1 << 8;
    const XMM_YMM_SAVED: u64 = 0b110;
    // SAFETY: every x86-64 processor has CPUID, and XGETBV runs only once OSXSAVE has been seen.
    let found = unsafe {
        __cpuid(0).eax >= 7
            && __cpuid(1).ecx & OSXSAVE_AVX == OSXSAVE_AVX
            && _xgetbv(0) & XMM_YMM_SAVED == XMM_YMM_SAVED
            && __cpuid_count(7, 0).ebx & BMI1_AVX2_BMI2 == BMI1_AVX2_BMI2
    };
    LEVEL.store(1 + u8::from(found), ::core::sync::atomic::Ordering::Relaxed);
    found
}

#[inline]
#[target_feature(enable = "avx2")]
pub(crate) fn load(bytes: &[u8; 32]) -> __m256i {
    // SAFETY: the reference covers the 32 bytes read, and this load needs no alignment.
    unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) }
}

/// Sixteen bytes in both halves of a vector, as `_mm256_shuffle_epi8` wants its table.
#[inline]
#[target_feature(enable = "avx2")]
pub(crate) fn load_twice(bytes: &[u8; 16]) -> __m256i {
    // SAFETY: the reference covers the 16 bytes read, and this load needs no alignment.
    _mm256_broadcastsi128_si256(unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) })
}
