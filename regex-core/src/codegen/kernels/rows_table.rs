//! Rows for any number of states: an array of targets, and a step is one load.
//!
//! The row is chosen by the symbol and the cell by the state, so only the load itself waits for the
//! previous step.

use super::*;

pub(super) type Row = [u8; STATES * WIDTH];

#[inline(always)]
pub(super) const fn hop(row: &Row, state: usize) -> usize {
    let cells: &[[u8; WIDTH]] = <[u8]>::as_chunks::<WIDTH>(row).0;
    State::from_le_bytes(cells[state]) as usize
}
