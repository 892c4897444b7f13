//! Sixteen lanes on x86-64.

#![cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx"), not(miri)))]

use ::core::arch::x86_64 as arch;

use super::lanes::Lanes;

/// Sixteen lanes.
pub type Baseline = arch::__m128i;

impl Lanes for Baseline {
    const COUNT: usize = 16;

    #[inline(always)]
    fn load(bytes: &[u8]) -> Self {
        let (mut all, len) = ([0_u8; 16], bytes.len().min(16));
        all.split_at_mut(len).0.copy_from_slice(bytes.split_at(len).0);
        // SAFETY: the target has SSE2, and the array covers the bytes, which need no alignment.
        unsafe { arch::_mm_loadu_si128(all.as_ptr().cast()) }
    }

    #[inline(always)]
    fn outside(self, low: Self, high: Self) -> Self {
        // SAFETY: the target has SSE2.
        unsafe {
            let room = arch::_mm_sub_epi8(arch::_mm_set1_epi8(127), arch::_mm_sub_epi8(high, low));
            arch::_mm_adds_epu8(arch::_mm_sub_epi8(self, low), room)
        }
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: the target has SSE2.
        unsafe { arch::_mm_and_si128(self, other) }
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: the target has SSE2.
        unsafe { arch::_mm_or_si128(self, other) }
    }

    #[inline(always)]
    fn any(self) -> bool {
        // SAFETY: the target has SSE2.
        unsafe { arch::_mm_movemask_epi8(self) != 0 }
    }
}
