//! One byte a step: the loop for short inputs, and for what a faster loop leaves over.
//!
//! On a short input the dearest thing is a mispredicted branch. So there is no early exit, and the
//! loop goes four bytes at a time, which leaves it few different lengths to guess between.

use super::*;

#[inline(always)]
pub(super) fn fold_bytes<T: Copy>(mut value: T, bytes: &[u8], step: fn(T, u8) -> T) -> T {
    use ::core::hint::select_unpredictable as keep;
    if bytes.is_empty() {
        return value;
    }
    // The up to three bytes that come before whole blocks.
    let (len, odd) = (bytes.len(), bytes.len() % 4_usize);
    value = keep(odd > 0, step(value, bytes[0]), value);
    value = keep(odd > 1, step(value, bytes[(len > 1) as usize]), value);
    value = keep(odd > 2, step(value, bytes[if len > 2 { 2_usize } else { 0 }]), value);
    let mut rest = bytes.split_at(odd).1;
    while let &[a, b, c, d, ref later @ ..] = rest {
        value = step(step(step(step(value, a), b), c), d);
        rest = later;
    }
    value
}

#[inline(always)]
pub(super) fn walk(state: State, bytes: &[u8]) -> State {
    leave(fold_bytes(enter(state), bytes, hop_on))
}

#[inline(always)]
pub(super) fn hop_on(cursor: Cursor, byte: u8) -> Cursor {
    hop(row_of(byte), cursor)
}
