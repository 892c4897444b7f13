//! Packing a string of two symbols into bits.

use super::dispatch::Native;
use super::simd::Simd;

/// An instruction set that can make a bit of each byte.
pub trait Bits: Simd {
    /// How many chunks `pack` takes at once: 1, 2, 4 or 8.
    const GROUP: usize = 1;

    /// Sets `bits` to the places of `one` in `chunks`, and returns flags that are all set. If a byte
    /// is neither symbol, some flag is clear and the bits mean nothing.
    #[inline(always)]
    fn pack(self, chunks: &[[u8; 32]], [zero, one]: [u8; 2], bits: &mut [[u8; 4]]) -> Self::Vector {
        let chunk = self.load(&chunks[0]);
        let ones = self.equal(chunk, self.splat(one));
        bits[0] = self.places(ones).to_le_bytes();
        self.or(ones, self.equal(chunk, self.splat(zero)))
    }
}

#[cfg(not(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(miri)
)))]
impl Bits for Native {}

/// NEON gathers bits by adding neighbours, and only four chunks keep every such addition full.
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little", not(miri)))]
impl Bits for Native {
    const GROUP: usize = 4;

    #[inline(always)]
    fn pack(self, chunks: &[[u8; 32]], [zero, one]: [u8; 2], bits: &mut [[u8; 4]]) -> Self::Vector {
        use ::core::arch::aarch64 as arch;

        use super::half::{Half, Primitives};
        use super::neon::{WEIGHTS, add_pairs};

        let (step, none) = (one.wrapping_sub(zero), Half::new([0; 16]));
        let (mut parts, mut seen, mut live) = ([none; 8], none, Half::new([255; 16]));
        for (part, bytes) in parts.iter_mut().zip(chunks.as_flattened().as_chunks().0) {
            let (bytes, zero) = (Half::new(*bytes), Half::new([zero; 16]));
            if step.is_power_of_two() {
                // As with neighbouring symbols, the distance from `zero` is the bit itself.
                let places = Half::new([0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7]);
                // SAFETY: the target has NEON.
                unsafe {
                    let shifts = arch::vsubq_u8(places, Half::new([step.ilog2() as u8; 16]));
                    let distance = arch::vsubq_u8(bytes, zero);
                    *part = arch::vshlq_u8(distance, arch::vreinterpretq_s8_u8(shifts));
                    seen = seen.or(distance);
                }
            } else {
                let ones = bytes.equal(Half::new([one; 16]));
                *part = ones.and(Half::new(WEIGHTS));
                live = live.and(ones.or(bytes.equal(zero)));
            }
        }
        let [a, b, c, d, e, f, g, h] = parts;
        let front = add_pairs(add_pairs(a, b), add_pairs(c, d));
        let back = add_pairs(add_pairs(e, f), add_pairs(g, h));
        bits.as_flattened_mut().copy_from_slice(&add_pairs(front, back).bytes());
        [live.and(seen.and(Half::new([!step; 16])).equal(none)); 2]
    }
}
