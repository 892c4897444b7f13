//! The way in to a vector loop over a long input.

use super::super::vector::dispatch::{Native, with_vectors};
use super::walk::{Machine, walk};

/// The state after `bytes`, by `kernel` if the processor can run it, or else by `twin`.
#[inline(always)]
pub fn either<M: Machine>(
    state: usize,
    bytes: &[u8],
    twin: fn(usize, &[u8]) -> usize,
    kernel: impl FnOnce(Native, usize, &[u8]) -> usize,
) -> usize {
    // Most wrong inputs are wrong at once, and need not pay for a whole block.
    let &[a, b, c, d, ref rest @ ..] = bytes else { return twin(state, bytes) };
    let state = walk::<M>(state, &[a, b, c, d]);
    if state == M::DEAD {
        return state;
    }
    match with_vectors(
        #[inline(always)]
        move |simd| kernel(simd, state, rest),
    ) {
        Some(state) => state,
        None => twin(state, rest),
    }
}
