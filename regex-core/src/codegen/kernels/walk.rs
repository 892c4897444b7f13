//! One byte a step: the loop for short inputs, and for what a faster loop leaves over.

use super::*;

#[inline(always)]
pub(super) fn walk(state: State, bytes: &[u8]) -> State {
    let mut cursor = enter(state);
    for &byte in bytes {
        cursor = hop(row_of(byte), cursor);
        if has_died(cursor) {
            break;
        }
    }
    leave(cursor)
}
