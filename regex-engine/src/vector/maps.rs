//! Functions on the numbers below 16, each in one register.

use super::dispatch::Native;

/// An instruction set that can shuffle 16 bytes.
pub trait Maps: Copy {
    /// A function.
    type Map: Copy;

    /// The function with these values, which are below 16.
    fn map(self, values: &[u8; 16]) -> Self::Map;
    /// One function and then the other.
    fn then(self, first: Self::Map, second: Self::Map) -> Self::Map;
    /// The value at 0.
    fn at_zero(self, map: Self::Map) -> u8;
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx"), not(miri)))]
impl Maps for Native {
    type Map = ::core::arch::x86_64::__m128i;

    #[inline(always)]
    fn map(self, values: &[u8; 16]) -> Self::Map {
        // SAFETY: `self` proves AVX2, and the reference covers the bytes, which need no alignment.
        unsafe { ::core::arch::x86_64::_mm_loadu_si128(values.as_ptr().cast()) }
    }

    #[inline(always)]
    fn then(self, first: Self::Map, second: Self::Map) -> Self::Map {
        // SAFETY: `self` proves AVX2.
        unsafe { ::core::arch::x86_64::_mm_shuffle_epi8(second, first) }
    }

    #[inline(always)]
    fn at_zero(self, map: Self::Map) -> u8 {
        // SAFETY: `self` proves AVX2.
        unsafe { ::core::arch::x86_64::_mm_cvtsi128_si32(map) as u8 }
    }
}

#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
)))]
const _: () = {
    use super::half::{Half, Primitives};

    impl Maps for Native {
        type Map = Half;

        #[inline]
        fn map(self, values: &[u8; 16]) -> Half {
            Half::new(*values)
        }

        #[inline]
        fn then(self, first: Half, second: Half) -> Half {
            second.look_up(first)
        }

        #[inline]
        fn at_zero(self, map: Half) -> u8 {
            map.bytes()[0]
        }
    }
};
