//! WebAssembly's vectors, if the build has switched them on: a module cannot ask at run time.

#![cfg(all(target_arch = "wasm32", target_feature = "simd128", not(miri)))]

use ::core::arch::wasm32 as arch;
use ::core::mem::transmute;

use super::half::Primitives;

/// Sixteen bytes.
pub type Half = arch::v128;

impl Primitives for Half {
    #[inline]
    fn new(bytes: [u8; 16]) -> Self {
        // SAFETY: any 16 bytes are a vector.
        unsafe { transmute(bytes) }
    }

    #[inline]
    fn bytes(self) -> [u8; 16] {
        // SAFETY: any vector is 16 valid bytes.
        unsafe { transmute(self) }
    }

    #[inline]
    fn and(self, other: Self) -> Self {
        arch::v128_and(self, other)
    }

    #[inline]
    fn or(self, other: Self) -> Self {
        arch::v128_or(self, other)
    }

    #[inline]
    fn equal(self, other: Self) -> Self {
        arch::u8x16_eq(self, other)
    }

    #[inline]
    fn outside(self, low: Self, high: Self) -> Self {
        arch::u8x16_gt(arch::u8x16_sub(self, low), arch::u8x16_sub(high, low))
    }

    #[inline]
    fn high_nibbles(self) -> Self {
        arch::u8x16_shr(self, 4)
    }

    #[inline]
    fn look_up(self, indices: Self) -> Self {
        arch::u8x16_swizzle(self, indices)
    }

    #[inline]
    fn any(self) -> bool {
        arch::v128_any_true(self)
    }

    #[inline]
    fn first(self) -> usize {
        arch::u8x16_bitmask(self).trailing_zeros() as usize
    }

    #[inline]
    fn places(self, next: Self) -> u32 {
        arch::u8x16_bitmask(self) as u32 | (arch::u8x16_bitmask(next) as u32) << 16_u32
    }

    #[inline]
    fn join(self, radix: u8, count: usize) -> Self {
        // The higher digit already counts 256 times, so the excess is taken away.
        let excess =
            arch::u16x8_mul(arch::u16x8_shr(self, 8), arch::u16x8_splat(256 - radix as u16));
        let pairs = arch::u16x8_sub(self, excess);
        let weights = arch::u32x4_splat((radix as u32).pow(2) << 16_u32 | 1);
        if count == 4 { arch::i32x4_dot_i16x8(pairs, weights) } else { pairs }
    }
}
