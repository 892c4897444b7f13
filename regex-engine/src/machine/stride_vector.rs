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
        |simd, state, bytes| kernel::<M, _>(simd, state, bytes),
    )
}

#[inline(always)]
fn kernel<M: Nibbles, S: Digits>(simd: S, state: usize, bytes: &[u8]) -> usize {
    let (mut chunks, tail) = bytes.as_chunks::<32>();
    let (mut cursor, mut rows) = (M::Rows::enter(state), [[0_u8; 32]; 4]);
    while !chunks.is_empty() {
        let (count, mut chunk) = (chunks.len().min(4), 0_usize);
        while chunk < count {
            rows[chunk] =
                simd.join(classes::<M, S>(simd, &chunks[chunk]), M::RADIX as u8, M::STRIDE);
            chunk += 1;
        }
        chunk = 0;
        while chunk < count {
            let mut at = 0_usize;
            while at < 32 {
                let row = u16::from_le_bytes([rows[chunk][at], rows[chunk][at + 1]]);
                cursor = M::LEAPS.hop(row as usize, cursor);
                at += M::STRIDE;
            }
            chunk += 1;
        }
        chunks = chunks.split_at(count).1;
        if leave::<M>(cursor) == M::DEAD {
            return M::DEAD;
        }
    }
    walk::<M>(leave::<M>(cursor), tail)
}

#[inline(always)]
fn classes<M: Nibbles, S: Digits>(simd: S, chunk: &[u8; 32]) -> S::Vector {
    let bytes = simd.load(chunk);
    let (high, low) = (simd.high_nibbles(bytes), simd.and(bytes, simd.splat(15)));
    let (mut classes, mut mixed) = (simd.look_up(&M::UNIFORM, high), M::MIXED);
    while let &[nibble, ref rest @ ..] = mixed {
        let found = simd.look_up(&M::CLASS.as_chunks().0[nibble as usize], low);
        classes = simd.or(classes, simd.and(found, simd.equal(high, simd.splat(nibble))));
        mixed = rest;
    }
    classes
}
