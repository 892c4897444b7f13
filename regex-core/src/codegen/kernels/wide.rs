//! One character a step, for machines that tell many characters beyond ASCII apart.

use super::*;

/// Reads the characters that start in `text[at..end]`, and says where the next one starts.
#[inline(always)]
fn walk_chars(state: State, text: &[u8], mut at: usize, end: usize) -> (State, usize) {
    let mut cursor = enter(state);
    while at < end && !has_died(cursor) {
        if text[at] < 0x80 {
            cursor = hop(row_of(text[at]), cursor);
            at += 1;
        } else {
            let (symbol, width) = decode(text, at);
            cursor = hop(&ROWS.0[class_of(symbol)], cursor);
            at += width;
        }
    }
    (leave(cursor), at)
}

#[inline]
pub fn scan(state: State, text: &[u8]) -> State {
    if text.len() < LONG {
        walk_chars(state, text, 0, text.len()).0
    } else {
        scan_long(state, text)
    }
}

/// Hands stretches of ASCII to the loops over bytes.
fn scan_long(mut state: State, text: &[u8]) -> State {
    let mut at = 0;
    while at < text.len() && state != DEAD {
        let blocks = text[at..].as_chunks::<LONG>().0.iter().take((1 + at / LONG).min(128));
        let ascii = LONG * blocks.take_while(|block| block.is_ascii()).count();
        (state, at) = match ascii {
            0 => walk_chars(state, text, at, text.len().min(at + 2 * LONG)),
            _ => (scan_bytes(state, &text[at..at + ascii]), at + ascii),
        };
    }
    state
}
