//! The cursor of a machine whose rows are not packed: just its state.

use super::*;

pub(super) type Cursor = usize;

#[inline(always)]
pub(super) const fn enter(state: State) -> Cursor {
    state as usize
}

#[inline(always)]
pub(super) const fn leave(cursor: Cursor) -> State {
    cursor as State
}

#[inline(always)]
pub(super) const fn rank(cursor: Cursor) -> Cursor {
    cursor
}

#[inline(always)]
pub(super) const fn has_died(cursor: Cursor) -> bool {
    cursor == enter(DEAD)
}
