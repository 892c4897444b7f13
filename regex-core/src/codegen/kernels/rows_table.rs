//! Rows for any number of states: an array of targets, and a step is one load.
//!
//! The row is chosen by the symbol and the cell by the state, so only the load itself waits for the
//! previous step.

use super::*;

pub(super) type Row = [u8; STATES * ::core::mem::size_of::<State>()];
pub(super) type Cursor = usize;

#[inline(always)]
pub(super) const fn enter(state: State) -> Cursor {
    state as usize
}

#[inline(always)]
pub(super) const fn hop(row: &Row, cursor: Cursor) -> Cursor {
    State::from_le_bytes(row.as_chunks().0[cursor]) as usize
}

#[inline(always)]
pub(super) const fn leave(cursor: Cursor) -> State {
    cursor as State
}

#[inline(always)]
pub(super) const fn has_died(cursor: Cursor) -> bool {
    cursor == enter(DEAD)
}
