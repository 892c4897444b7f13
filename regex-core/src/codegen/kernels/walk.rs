//! One byte a step: the loop for short inputs, and for what a faster loop leaves over.
//!
//! On a short input the dearest thing is a mispredicted branch. So there is no early exit, and the
//! loop goes four bytes at a time, which leaves it few different lengths to guess between.

use super::*;

#[inline(always)]
pub(super) fn fold_bytes<T: Copy>(mut value: T, bytes: &[u8], step: impl Fn(T, u8) -> T) -> T {
    if bytes.is_empty() {
        return value;
    }
    let (odd, blocks) = bytes.as_rchunks::<4>();
    for at in 0..3 {
        let next = step(value, bytes[at.min(bytes.len() - 1)]);
        value = ::core::hint::select_unpredictable(at < odd.len(), next, value);
    }
    for &[a, b, c, d] in blocks {
        value = step(step(step(step(value, a), b), c), d);
    }
    value
}

#[inline(always)]
pub(super) fn walk(state: State, bytes: &[u8]) -> State {
    leave(fold_bytes(enter(state), bytes, |cursor, byte| hop(row_of(byte), cursor)))
}
