//! Rows for any number of states: an array of targets, and a step is one load.
//!
//! The row is chosen by the symbol and the cell by the state, so only the load itself waits for the
//! previous step.

use super::*;

pub(super) type Row = [u8; STATES * ::core::mem::size_of::<State>()];

#[inline(always)]
pub(super) const fn hop(row: &Row, state: usize) -> usize {
    State::from_le_bytes(row.as_chunks().0[state]) as usize
}
