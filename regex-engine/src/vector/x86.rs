//! AVX2, found at run time with `core` alone.

// Not where the vector registers are off, nor where CPUID is not allowed.
#![cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx"), not(miri)))]

use ::core::arch::x86_64 as arch;
use ::core::sync::atomic::{AtomicU8, Ordering};

use super::simd::Simd;

/// Proof that the processor has AVX2, BMI1 and BMI2.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
pub struct Native(());

/// 0 until the processor has been asked; then 1 for no, or 2 for yes.
static ANSWER: AtomicU8 = AtomicU8::new(0);

impl Native {
    /// Whether some processors of the target have vector instructions that serve.
    pub const EXISTS: bool = true;

    /// Calls `kernel`, if the processor has the instructions.
    #[inline(always)]
    pub fn run<T>(kernel: impl FnOnce(Self) -> T) -> Option<T> {
        #[target_feature(enable = "avx2,bmi1,bmi2")]
        fn enabled<T>(kernel: impl FnOnce(Native) -> T) -> T {
            kernel(Native(()))
        }
        let answer = ANSWER.load(Ordering::Relaxed);
        // SAFETY: the processor has the features that `enabled` is compiled for.
        if answer == 2 || answer == 0 && ask() { Some(unsafe { enabled(kernel) }) } else { None }
    }
}

#[cold]
fn ask() -> bool {
    const OSXSAVE_AVX: u32 = 1 << 27 | 1 << 28;
    const BMI1_AVX2_BMI2: u32 = 1 << 3 | 1 << 5 | 1 << 8;
    const XMM_YMM_SAVED: u64 = 0b110;
    // SAFETY: every x86-64 processor has CPUID, and XGETBV runs only once OSXSAVE has been seen.
    let found = unsafe {
        arch::__cpuid(0).eax >= 7
            && arch::__cpuid(1).ecx & OSXSAVE_AVX == OSXSAVE_AVX
            && arch::_xgetbv(0) & XMM_YMM_SAVED == XMM_YMM_SAVED
            && arch::__cpuid_count(7, 0).ebx & BMI1_AVX2_BMI2 == BMI1_AVX2_BMI2
    };
    ANSWER.store(1 + found as u8, Ordering::Relaxed);
    found
}

type Vector = arch::__m256i;

impl Simd for Native {
    type Vector = Vector;

    #[inline(always)]
    fn load(self, bytes: &[u8; 32]) -> Vector {
        // SAFETY: `self` proves AVX2, and the reference covers the bytes, which need no alignment.
        unsafe { arch::_mm256_loadu_si256(bytes.as_ptr().cast()) }
    }

    #[inline(always)]
    fn halves(self, low: &[u8; 16], high: &[u8; 16]) -> Vector {
        // SAFETY: `self` proves AVX2, and the references cover the bytes, which need no alignment.
        unsafe { arch::_mm256_loadu2_m128i(high.as_ptr().cast(), low.as_ptr().cast()) }
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> Vector {
        // SAFETY: `self` proves AVX2.
        unsafe { arch::_mm256_set1_epi8(byte as i8) }
    }

    #[inline(always)]
    fn and(self, a: Vector, b: Vector) -> Vector {
        // SAFETY: `self` proves AVX2.
        unsafe { arch::_mm256_and_si256(a, b) }
    }

    #[inline(always)]
    fn or(self, a: Vector, b: Vector) -> Vector {
        // SAFETY: `self` proves AVX2.
        unsafe { arch::_mm256_or_si256(a, b) }
    }

    #[inline(always)]
    fn equal(self, a: Vector, b: Vector) -> Vector {
        // SAFETY: `self` proves AVX2.
        unsafe { arch::_mm256_cmpeq_epi8(a, b) }
    }

    #[inline(always)]
    fn high_nibbles(self, bytes: Vector) -> Vector {
        // SAFETY: `self` proves AVX2.
        self.and(unsafe { arch::_mm256_srli_epi16::<4>(bytes) }, self.splat(15))
    }

    #[inline(always)]
    fn look_up(self, table: &[u8; 16], indices: Vector) -> Vector {
        // SAFETY: `self` proves AVX2, and the reference covers the bytes, which need no alignment.
        unsafe {
            let table = arch::_mm_loadu_si128(table.as_ptr().cast());
            arch::_mm256_shuffle_epi8(arch::_mm256_broadcastsi128_si256(table), indices)
        }
    }

    #[inline(always)]
    fn places(self, flags: Vector) -> u32 {
        // SAFETY: `self` proves AVX2.
        unsafe { arch::_mm256_movemask_epi8(flags) as u32 }
    }
}
