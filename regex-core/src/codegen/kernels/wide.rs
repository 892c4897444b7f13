//! One character a step, for machines that tell many characters beyond ASCII apart.

use super::*;

/// Most scripts mix characters of one and two bytes freely, so those take no branch. A longer one
/// leads to the state after `DEAD`, which voids the attempt.
#[inline(always)]
fn walk_chars(state: State, text: &[u8]) -> State {
    if let [..=0xDF, ..] = text {
        let last = leave(fold_bytes((enter(state), 0), text, hop_narrow).0);
        if last <= DEAD {
            return last;
        }
    }
    walk_any_chars(state, text)
}

#[inline(always)]
fn hop_narrow((cursor, lead): (Cursor, u8), byte: u8) -> (Cursor, u8) {
    (hop(&ROWS.0[narrow_class(lead, byte)], cursor), lead_of(byte))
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
fn scan_long(mut state: State, mut text: &[u8]) -> State {
    // Stretches start short, so that an early rejection is a quick one.
    let mut most = LONG;
    while !text.is_empty() && state != DEAD {
        let (mut ascii, mut rest) = (0_usize, text);
        while let Some((block, later)) = rest.split_first_chunk::<LONG>() {
            if ascii == most || !block.is_ascii() {
                break;
            }
            ascii += LONG;
            rest = later;
        }
        let mut end: usize = if ascii > 0 { ascii } else { text.len().min(2 * LONG) };
        while let Some(0x80..=0xBF) = text.get(end) {
            end += 1;
        }
        let (stretch, later) = text.split_at(end);
        state = if ascii > 0 { scan_bytes(state, stretch) } else { walk_chars(state, stretch) };
        if most < 8192 {
            most *= 2;
        }
        text = later;
    }
    state
}
