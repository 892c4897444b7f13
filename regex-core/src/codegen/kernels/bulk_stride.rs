//! Several bytes a step when classes are few: their classes are the digits of the row's index.

use super::*;

pub(super) fn bulk(state: State, mut bytes: &[u8]) -> State {
    let mut cursor = enter(state);
    while let Some((block, rest)) = bytes.split_first_chunk::<32>() {
        let mut end = STRIDE;
        while end <= 32 {
            let mut index = digit(block, end, 1) * RADIX + digit(block, end, 2);
            if STRIDE == 4 {
                index = (index * RADIX + digit(block, end, 3)) * RADIX + digit(block, end, 4);
            }
            cursor = hop(&STRIDE_ROWS.0[index], cursor);
            end += STRIDE;
        }
        if has_died(cursor) {
            return DEAD;
        }
        bytes = rest;
    }
    walk(leave(cursor), bytes)
}

#[inline(always)]
fn digit(block: &[u8; 32], end: usize, back: usize) -> usize {
    CLASS[block[end - back] as usize] as usize
}
