//! One byte a step in the least code: the only loop of a microcontroller.

// No microcontroller has words so wide, and the other targets need not check this.
#![cfg(not(target_pointer_width = "64"))]

use super::super::rows::moves::Moves;
use super::walk::{Machine, hop, leave};

/// The state after `bytes`.
pub fn scan<M: Machine>(state: usize, mut bytes: &[u8]) -> usize {
    let mut cursor = M::Rows::enter(state);
    while let (&[byte, ref rest @ ..], false) = (bytes, leave::<M>(cursor) == M::DEAD) {
        (cursor, bytes) = (hop::<M>(cursor, byte), rest);
    }
    leave::<M>(cursor)
}
