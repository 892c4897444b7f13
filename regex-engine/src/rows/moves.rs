//! What every way of storing moves offers.

/// A transition function.
pub trait Moves {
    /// A state, in the form that is quickest to step.
    type Cursor: Copy;
    /// A cursor's rank is its state times this.
    const SCALE: usize;

    /// The cursor at `state`.
    fn enter(state: usize) -> Self::Cursor;
    /// The move on the class `row`.
    fn hop(&self, row: usize, cursor: Self::Cursor) -> Self::Cursor;
    /// Orders cursors as their states are ordered, with no division.
    fn rank(cursor: Self::Cursor) -> usize;
}
