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
}

/// The move on `symbol`.
#[inline(always)]
pub fn step<M: Wide>(state: usize, symbol: char) -> usize {
    let row = if symbol.is_ascii() { M::row(symbol as u8) } else { M::wide_row(symbol) };
    leave::<M>(M::ROWS.hop(row, M::Rows::enter(state)))
}

/// The state after `text`, which is UTF-8. Most scripts mix characters of one and two bytes freely, so
/// those take no branch. A longer one voids the attempt.
#[inline(always)]
pub fn walk<M: Wide>(state: usize, text: &[u8]) -> usize {
    if let [0..=0xDF, ..] = text {
        let last = leave::<M>(fold((M::Rows::enter(state), 0), text, hop_narrow::<M>).0);
        if last <= M::DEAD {
            return last;
        }
    }
    walk_any::<M>(state, text)
}

/// The move on a byte of a character of one or two, and what that byte tells of the next.
#[inline(always)]
pub fn hop_narrow<M: Wide>((cursor, lead): (Cursor<M>, u8), byte: u8) -> (Cursor<M>, u8) {
    (M::ROWS.hop(M::narrow_row(narrow_index(lead, byte)), cursor), lead_of(byte))
}

/// The state after `text`, with a branch on the length of each character.
pub fn walk_any<M: Wide>(state: usize, text: &[u8]) -> usize {
    let (mut cursor, mut at) = (M::Rows::enter(state), 0);
    while at < text.len() {
        let (symbol, width) = decode(text, at);
        cursor =
            M::ROWS.hop(if width == 1 { M::row(text[at]) } else { M::wide_row(symbol) }, cursor);
        at += width;
    }
    leave::<M>(cursor)
}
