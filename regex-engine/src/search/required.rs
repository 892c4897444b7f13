//! Rules a long haystack out at the speed of memory, if it lacks a byte that every match has.

use super::super::vector::dispatch::with_vectors;
use super::super::vector::simd::Simd;

/// Whether one of `bytes` is nowhere in `hay`, as far as vectors can tell. Each is looked for only up to
/// its first place, which is no further than the first match's end.
pub fn lacks_one(bytes: &[u8], hay: &[u8]) -> bool {
    with_vectors(
        #[inline(always)]
        move |simd| {
            let Some(last) = hay.last_chunk() else { return false };
            'bytes: for &byte in bytes {
                // Aligned loads are quicker, and the first block covers what comes before them.
                let (mut at, mut step) = (0, 128 - hay.as_ptr() as usize % 32);
                while let Some(block) = hay.split_at(at).1.first_chunk() {
                    if has(simd, block, byte) {
                        continue 'bytes;
                    }
                    (at, step) = (at + step, 128);
                }
                if !has(simd, last, byte) {
                    return true;
                }
            }
            false
        },
    ) == Some(true)
}

#[inline(always)]
fn has<S: Simd>(simd: S, block: &[u8; 128], byte: u8) -> bool {
    let mut any = simd.splat(0);
    for chunk in block.as_chunks().0 {
        any = simd.or(any, simd.equal(simd.load(chunk), simd.splat(byte)));
    }
    simd.any(any)
}
