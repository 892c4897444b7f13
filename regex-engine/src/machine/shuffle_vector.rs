//! The vector twin of `blocks` for at most 16 states: a step is one byte shuffle.
//!
//! A row is a function on states, and a shuffle composes two. So eight rows are joined on their own,
//! and only that result waits for the bytes before it.

use super::super::vector::maps::Maps;
use super::blocks;
use super::vectored::either;
use super::walk::{Machine, walk};

/// A machine of at most 16 states.
pub trait Shuffle: Machine {
    /// For each byte, the targets of 16 states.
    const TARGETS: &'static [u8; 4096];
}

/// The state after `bytes`.
pub fn bulk<M: Shuffle>(state: usize, bytes: &[u8]) -> usize {
    either::<M>(
        state,
        bytes,
        blocks::bulk::<M>,
        #[inline(always)]
        |simd, state, bytes| kernel::<M>(simd, state, bytes),
    )
}

#[inline(always)]
fn kernel<M: Shuffle>(simd: impl Maps, state: usize, bytes: &[u8]) -> usize {
    let ((blocks, tail), rows) = (bytes.as_chunks::<32>(), M::TARGETS.as_chunks().0);
    let mut current = simd.map(&[state as u8; 16]);
    for block in blocks {
        for [first, rest @ ..] in block.as_chunks::<8>().0 {
            let mut joined = simd.map(&rows[*first as usize]);
            for &byte in rest {
                joined = simd.then(joined, simd.map(&rows[byte as usize]));
            }
            current = simd.then(current, joined);
        }
        if simd.at_zero(current) as usize == M::DEAD {
            return M::DEAD;
        }
    }
    walk::<M>(simd.at_zero(current) as usize, tail)
}
