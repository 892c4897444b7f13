//! One character a step, for machines that tell many characters beyond ASCII apart.

use super::*;

/// Most scripts mix characters of one and two bytes freely, so those take no branch. A longer one
/// leads to the state after `DEAD`, which voids the attempt.
#[inline(always)]
fn walk_chars(state: State, text: &[u8]) -> State {
    if text.first().is_some_and(|&byte| byte < 0xE0) {
        let (cursor, _) = fold_bytes((enter(state), 0), text, |(cursor, lead), byte| {
            (hop(&ROWS.0[narrow_class(lead, byte)], cursor), lead_of(byte))
        });
        if leave(cursor) <= DEAD {
            return leave(cursor);
        }
    }
    walk_any_chars(state, text)
}

fn walk_any_chars(state: State, text: &[u8]) -> State {
    let (mut cursor, mut at) = (enter(state), 0);
    while at < text.len() {
        let (symbol, width) = decode(text, at);
        let row = if width == 1 { row_of(text[at]) } else { &ROWS.0[class_of(symbol)] };
        cursor = hop(row, cursor);
        at += width;
    }
    leave(cursor)
}

#[inline]
pub fn scan(state: State, text: &[u8]) -> State {
    if text.len() < LONG { walk_chars(state, text) } else { scan_long(state, text) }
}

/// Hands stretches of ASCII to the loops over bytes.
fn scan_long(mut state: State, text: &[u8]) -> State {
    let mut at = 0;
    while at < text.len() && state != DEAD {
        let blocks = text[at..].as_chunks::<LONG>().0.iter().take((1 + at / LONG).min(128));
        let ascii = LONG * blocks.take_while(|block| block.is_ascii()).count();
        let mut end = text.len().min(at + if ascii > 0 { ascii } else { 2 * LONG });
        while end < text.len() && text[end] & 0xC0 == 0x80 {
            end += 1;
        }
        let stretch = &text[at..end];
        state = if ascii > 0 { scan_bytes(state, stretch) } else { walk_chars(state, stretch) };
        at = end;
    }
    state
}
