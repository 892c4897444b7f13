//! Rows for at most 16 states: four bits for each target, and a step is a rotation and a mask.
//!
//! The word is stored rotated left by two, so that a target comes out already times four.

use super::*;

pub(super) type Row = [u8; 8];
/// The state times four.
pub(super) type Cursor = u32;

#[inline(always)]
pub(super) const fn enter(state: State) -> Cursor {
    state as u32 * 4
}

#[inline(always)]
pub(super) const fn hop(row: &Row, cursor: Cursor) -> Cursor {
    u64::from_le_bytes(*row).rotate_right(cursor) as u32 & 0x3C
}

#[inline(always)]
pub(super) const fn leave(cursor: Cursor) -> State {
    (cursor / 4) as State
}

/// Orders cursors as their states are ordered.
#[inline(always)]
pub(super) const fn rank(cursor: Cursor) -> Cursor {
    cursor
}

#[inline(always)]
pub(super) const fn has_died(cursor: Cursor) -> bool {
    cursor == enter(DEAD)
}
