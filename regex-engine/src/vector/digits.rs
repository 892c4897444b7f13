//! Joining neighbouring bytes into numbers.

use super::dispatch::Native;
use super::simd::Simd;

/// An instruction set that can multiply bytes and add their neighbours.
pub trait Digits: Simd {
    /// Reads each group of `count` bytes, 2 or 4, as a number in `radix`, which is below 128, and
    /// stores it in the group's place. The lowest digit comes first, and the lowest byte.
    fn join(self, digits: Self::Vector, radix: u8, count: usize) -> [u8; 32];
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx"), not(miri)))]
impl Digits for Native {
    #[inline(always)]
    fn join(self, digits: Self::Vector, radix: u8, count: usize) -> [u8; 32] {
        use ::core::arch::x86_64 as arch;
        let (pairs, fours) = ((radix as i16) << 8 | 1, (radix as i32).pow(2) << 16 | 1);
        // SAFETY: `self` proves AVX2, and any vector is 32 valid bytes.
        unsafe {
            let mut joined = arch::_mm256_maddubs_epi16(digits, arch::_mm256_set1_epi16(pairs));
            if count == 4 {
                joined = arch::_mm256_madd_epi16(joined, arch::_mm256_set1_epi32(fours));
            }
            ::core::mem::transmute::<Self::Vector, [u8; 32]>(joined)
        }
    }
}

#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
)))]
impl Digits for Native {
    #[inline(always)]
    fn join(self, [low, high]: Self::Vector, radix: u8, count: usize) -> [u8; 32] {
        use super::half::Primitives;
        let mut joined = [0; 32];
        let halves = joined.as_chunks_mut().0;
        (halves[0], halves[1]) = (low.join(radix, count).bytes(), high.join(radix, count).bytes());
        joined
    }
}
