//! One byte a step over a long input, unrolled, with a look for the dead state after each block.

use super::super::rows::moves::Moves;
use super::walk::{Machine, hop, leave, walk};

/// The state after `bytes`.
pub fn bulk<M: Machine>(state: usize, mut bytes: &[u8]) -> usize {
    let mut cursor = M::Rows::enter(state);
    while let Some((block, rest)) = bytes.split_first_chunk::<16>() {
        for &byte in block {
            cursor = hop::<M>(cursor, byte);
        }
        if leave::<M>(cursor) == M::DEAD {
            return M::DEAD;
        }
        bytes = rest;
    }
    walk::<M>(leave::<M>(cursor), bytes)
}
