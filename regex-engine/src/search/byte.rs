//! A test for one byte, at the speed of memory.

use super::super::vector::dispatch::with_vectors;
use super::super::vector::simd::Simd;
use super::filter::Scan;

/// Passes the places that have this byte.
pub struct Byte(pub u8);

impl Scan for Byte {
    fn candidate(&self, hay: &[u8], at: usize) -> Option<usize> {
        let byte = self.0;
        let passed = with_vectors(
            #[inline(always)]
            move |simd| pass(simd, byte, hay, at),
        );
        let mut at = passed.unwrap_or(at);
        while *hay.get(at)? != byte {
            at += 1;
        }
        Some(at)
    }
}

/// The first place from `at` on that has `byte`, or else one of the last 32.
#[inline(always)]
fn pass<S: Simd>(simd: S, byte: u8, hay: &[u8], mut at: usize) -> usize {
    let wanted = simd.splat(byte);
    // Aligned loads are quicker, and the first block covers what comes before them.
    let mut step = 128 - (hay.as_ptr() as usize).wrapping_add(at) % 32;
    while let Some(block) = hay.split_at(at).1.first_chunk::<128>() {
        let (mut any, mut chunks) = (simd.splat(0), block.as_chunks().0);
        while let [chunk, rest @ ..] = chunks {
            (any, chunks) = (simd.or(any, simd.equal(simd.load(chunk), wanted)), rest);
        }
        if simd.any(any) {
            break;
        }
        (at, step) = (at + step, 128);
    }
    while let Some(chunk) = hay.split_at(at).1.first_chunk() {
        match simd.places(simd.equal(simd.load(chunk), wanted)) {
            0 => at += 32,
            places => return at + places.trailing_zeros() as usize,
        }
    }
    at
}
