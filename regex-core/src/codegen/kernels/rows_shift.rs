//! Rows for at most 10 states: every move on a symbol in one word, and a step is one shift.
//!
//! A state's field holds the bit offset of its target's field. Loading the row does not depend on
//! the state, so one step waits for the last for a single cycle.

use super::*;

pub(super) type Row = [u8; 8];
/// The state is in the low six bits, times six.
pub(super) type Cursor = u64;

#[inline(always)]
pub(super) const fn enter(state: State) -> Cursor {
    state as u64 * 6
}

#[inline(always)]
pub(super) const fn hop(row: &Row, cursor: Cursor) -> Cursor {
    u64::from_le_bytes(*row) >> (cursor & 63)
}

#[inline(always)]
pub(super) const fn leave(cursor: Cursor) -> State {
    ((cursor & 63) / 6) as State
}

/// Orders cursors as their states are ordered.
#[inline(always)]
pub(super) const fn rank(cursor: Cursor) -> Cursor {
    cursor & 63
}

#[inline(always)]
pub(super) const fn has_died(cursor: Cursor) -> bool {
    cursor & 63 == enter(DEAD)
}
