//! One byte a step over a long input, unrolled, with a look for the dead state after each block.

use super::*;

pub(super) fn bulk(state: State, bytes: &[u8]) -> State {
    let (blocks, tail) = bytes.as_chunks::<16>();
    let mut cursor = enter(state);
    for block in blocks {
        for &byte in block {
            cursor = hop(row_of(byte), cursor);
        }
        if has_died(cursor) {
            return DEAD;
        }
    }
    walk(leave(cursor), tail)
}
