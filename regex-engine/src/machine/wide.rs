//! One character a step, for machines that tell many characters beyond ASCII apart.

use super::super::rows::moves::Moves;
use super::super::text::decode::decode;
use super::super::text::narrow::{lead_of, narrow_index};
use super::walk::{Cursor, Machine, fold, leave};

/// A machine with a row for each class of characters. Its rows for bytes serve only for ASCII.
pub trait Wide: Machine {
    /// The row of a character beyond ASCII.
    fn wide_row(symbol: char) -> usize;
    /// The row at a `narrow_index`. The first byte of two leaves every state as it is, and the first
    /// of more leads to a state after `DEAD` that is never left.
    fn narrow_row(index: usize) -> usize;
    /// The state after a long stretch of ASCII.
    fn ascii(state: usize, bytes: &[u8]) -> usize;
}

/// The state after `text`, which is UTF-8.
#[inline]
pub fn scan<M: Wide>(state: usize, text: &[u8]) -> usize {
    if text.len() < 64 { walk::<M>(state, text) } else { scan_long::<M>(state, text) }
}

/// The move on `symbol`.
#[inline(always)]
pub fn step<M: Wide>(state: usize, symbol: char) -> usize {
    let row = if symbol.is_ascii() { M::row(symbol as u8) } else { M::wide_row(symbol) };
    leave::<M>(M::ROWS.hop(row, M::Rows::enter(state)))
}

/// Most scripts mix characters of one and two bytes freely, so those take no branch. A longer one
/// voids the attempt.
#[inline(always)]
fn walk<M: Wide>(state: usize, text: &[u8]) -> usize {
    if let [0..=0xDF, ..] = text {
        let last = leave::<M>(fold((M::Rows::enter(state), 0), text, hop_narrow::<M>).0);
        if last <= M::DEAD {
            return last;
        }
    }
    walk_any::<M>(state, text)
}

#[inline(always)]
fn hop_narrow<M: Wide>((cursor, lead): (Cursor<M>, u8), byte: u8) -> (Cursor<M>, u8) {
    (M::ROWS.hop(M::narrow_row(narrow_index(lead, byte)), cursor), lead_of(byte))
}

fn walk_any<M: Wide>(state: usize, text: &[u8]) -> usize {
    let (mut cursor, mut at) = (M::Rows::enter(state), 0);
    while at < text.len() {
        let (symbol, width) = decode(text, at);
        cursor =
            M::ROWS.hop(if width == 1 { M::row(text[at]) } else { M::wide_row(symbol) }, cursor);
        at += width;
    }
    leave::<M>(cursor)
}

/// Hands stretches of ASCII to the loops over bytes.
fn scan_long<M: Wide>(mut state: usize, mut text: &[u8]) -> usize {
    // Stretches start short, so that an early rejection is a quick one.
    let mut most = 64_usize;
    while !text.is_empty() && state != M::DEAD {
        let (mut ascii, mut rest) = (0_usize, text);
        while let Some((block, later)) = rest.split_first_chunk::<64>() {
            if ascii == most || !block.is_ascii() {
                break;
            }
            ascii += 64;
            rest = later;
        }
        let mut end: usize = if ascii > 0 { ascii } else { text.len().min(128) };
        while let Some(0x80..=0xBF) = text.get(end) {
            end += 1;
        }
        let (stretch, later) = text.split_at(end);
        state = if ascii > 0 { M::ascii(state, stretch) } else { walk::<M>(state, stretch) };
        if most < 8192 {
            most *= 2;
        }
        text = later;
    }
    state
}
