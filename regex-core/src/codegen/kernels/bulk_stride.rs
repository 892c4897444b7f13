//! Several bytes a step when classes are few: their classes are the digits of the row's index.

use super::*;

pub(super) fn bulk(state: State, bytes: &[u8]) -> State {
    let (blocks, tail) = bytes.as_chunks::<32>();
    let mut cursor = enter(state);
    for block in blocks {
        for group in block.as_chunks::<STRIDE>().0 {
            let digits = group.iter().rev().map(|&byte| usize::from(CLASS[usize::from(byte)]));
            let index = digits.fold(0, |index, digit| index * RADIX + digit);
            cursor = hop(&STRIDE_ROWS.0[index], cursor);
        }
        if has_died(cursor) {
            return DEAD;
        }
    }
    walk(leave(cursor), tail)
}
