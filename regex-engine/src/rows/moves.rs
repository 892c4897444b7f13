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

/// At least eight bits of a little-endian word, rotated right by `bit`, without arithmetic of 64 bits.
#[inline(always)]
pub fn bits_from(word: &[u8; 8], bit: u32) -> u32 {
    let at = (bit >> 3_u32) as usize;
    (word[at & 7] as u32 | (word[(at + 1) & 7] as u32) << 8_u32) >> (bit & 7)
}
