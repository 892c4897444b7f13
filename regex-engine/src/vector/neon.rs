//! NEON, on little-endian AArch64.

#![cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little", not(miri)))]

use ::core::arch::aarch64 as arch;
use ::core::mem::transmute;

use super::half::Primitives;

/// Sixteen bytes.
pub type Half = arch::uint8x16_t;

/// Each byte's bit among eight neighbours.
pub const WEIGHTS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

/// The sums of neighbouring bytes, those of `front` first.
#[inline]
pub fn add_pairs(front: Half, back: Half) -> Half {
    let sums;
    // Given `vpaddq_u8`, the compiler sees that no bit carries, and makes three instructions of one.
    // SAFETY: the target has NEON, and the instruction touches only these registers.
    unsafe {
        ::core::arch::asm!(
            "addp {0:v}.16b, {1:v}.16b, {2:v}.16b",
            lateout(vreg) sums,
            in(vreg) front,
            in(vreg) back,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    sums
}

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
        // SAFETY: the target has NEON.
        unsafe { arch::vandq_u8(self, other) }
    }

    #[inline]
    fn or(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        unsafe { arch::vorrq_u8(self, other) }
    }

    #[inline]
    fn equal(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        unsafe { arch::vceqq_u8(self, other) }
    }

    #[inline]
    fn outside(self, low: Self, high: Self) -> Self {
        // SAFETY: the target has NEON.
        unsafe { arch::vcgtq_u8(arch::vsubq_u8(self, low), arch::vsubq_u8(high, low)) }
    }

    #[inline]
    fn high_nibbles(self) -> Self {
        // SAFETY: the target has NEON.
        unsafe { arch::vshrq_n_u8::<4>(self) }
    }

    #[inline]
    fn look_up(self, indices: Self) -> Self {
        // SAFETY: the target has NEON.
        unsafe { arch::vqtbl1q_u8(self, indices) }
    }

    #[inline]
    fn any(self) -> bool {
        // The greater of each pair fits a word, and is quicker to find than the greatest of all.
        // SAFETY: the target has NEON.
        u128::from_le_bytes(unsafe { arch::vpmaxq_u8(self, self) }.bytes()) as u64 != 0
    }

    #[inline]
    fn first(self) -> usize {
        // The middle of each pair of flags has four bits of both.
        // SAFETY: the target has NEON, and any eight bytes are a word.
        let nibbles: u64 =
            unsafe { transmute(arch::vshrn_n_u16::<4>(arch::vreinterpretq_u16_u8(self))) };
        nibbles.trailing_zeros() as usize >> 2_u32
    }

    #[inline]
    fn places(self, next: Self) -> u32 {
        // Each flag keeps its own bit, and three rounds of adding neighbours gather eight in a byte.
        let twos = add_pairs(self.and(Self::new(WEIGHTS)), next.and(Self::new(WEIGHTS)));
        let fours = add_pairs(twos, twos);
        u128::from_le_bytes(add_pairs(fours, fours).bytes()) as u32
    }

    #[inline]
    fn join(self, radix: u8, count: usize) -> Self {
        // The higher digit already counts 256 or 65536 times, so the excess is taken away.
        // SAFETY: the target has NEON.
        unsafe {
            let pairs = arch::vreinterpretq_u16_u8(self);
            let pairs = arch::vmlsq_n_u16(pairs, arch::vshrq_n_u16::<8>(pairs), 256 - radix as u16);
            let mut joined = arch::vreinterpretq_u32_u16(pairs);
            if count == 4 {
                let excess = 0x1_0000 - (radix as u32).pow(2);
                joined = arch::vmlsq_n_u32(joined, arch::vshrq_n_u32::<16>(joined), excess);
            }
            arch::vreinterpretq_u8_u32(joined)
        }
    }
}
