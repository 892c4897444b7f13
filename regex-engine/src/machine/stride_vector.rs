//! The vector twin of `stride`: look-ups find the classes, and multiplications join them.

use super::super::rows::moves::Moves;
use super::super::vector::digits::Digits;
use super::classes::FewClasses;
use super::vectored::either;
use super::walk::{leave, walk};

/// The classes again, by the high nibble of a byte, which settles most of them.
pub trait Nibbles: FewClasses {
    /// The class of all 16 bytes with each high nibble; 0 if they differ.
    const UNIFORM: [u8; 16];
    /// The high nibbles whose bytes differ.
    const MIXED: &'static [u8];
}

/// The state after `bytes`. `twin` serves where there are no vectors.
#[inline(always)]
pub fn bulk<M: Nibbles>(state: usize, bytes: &[u8], twin: fn(usize, &[u8]) -> usize) -> usize {
    either::<M>(
        state,
        bytes,
        twin,
        #[inline(always)]
        |simd, state, bytes| kernel::<M>(simd, state, bytes),
    )
}

#[inline(always)]
fn kernel<M: Nibbles>(simd: impl Digits, state: usize, bytes: &[u8]) -> usize {
    let (chunks, tail) = bytes.as_chunks::<32>();
    let (mut cursor, mut rows) = (M::Rows::enter(state), [[0; 32]; 4]);
    for block in chunks.chunks(4) {
        for (chunk, rows) in block.iter().zip(&mut rows) {
            let bytes = simd.load(chunk);
            let (high, low) = (simd.high_nibbles(bytes), simd.and(bytes, simd.splat(15)));
            let mut classes = simd.look_up(&M::UNIFORM, high);
            for &nibble in M::MIXED {
                let found = simd.look_up(&M::CLASS.as_chunks().0[nibble as usize], low);
                classes = simd.or(classes, simd.and(found, simd.equal(high, simd.splat(nibble))));
            }
            *rows = simd.join(classes, M::RADIX as u8, M::STRIDE);
        }
        for rows in &rows[..block.len()] {
            for step in 0..32 / M::STRIDE {
                let row = u16::from_le_bytes(rows.as_chunks().0[step * M::STRIDE / 2]);
                cursor = M::LEAPS.hop(row as usize, cursor);
            }
        }
        if leave::<M>(cursor) == M::DEAD {
            return M::DEAD;
        }
    }
    walk::<M>(leave::<M>(cursor), tail)
}
