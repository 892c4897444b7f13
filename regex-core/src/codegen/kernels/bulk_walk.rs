//! One byte a step over a long input, unrolled, with a look for the dead state after each block.

use super::*;

pub(super) fn bulk(state: State, mut bytes: &[u8]) -> State {
    let mut cursor = enter(state);
    while let Some((block, rest)) = bytes.split_first_chunk::<16>() {
        for &byte in block {
            cursor = hop_on(cursor, byte);
        }
        if has_died(cursor) {
            return DEAD;
        }
        bytes = rest;
    }
    walk(leave(cursor), bytes)
}
