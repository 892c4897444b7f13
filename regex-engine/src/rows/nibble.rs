//! Rows for at most 16 states: four bits for each target, and a step is a rotation and a mask.
//!
//! The word is stored rotated left by two, so that a target comes out already times four.

use super::super::target::SMALL;
use super::moves::Moves;
use super::small::bits_from;

/// Eight bytes for each row.
pub struct Nibble<'t>(pub &'t [u8]);

impl Moves for Nibble<'_> {
    type Cursor = u32;
    const SCALE: usize = 4;

    #[inline(always)]
    fn enter(state: usize) -> u32 {
        state as u32 * 4
    }

    #[inline(always)]
    fn hop(&self, row: usize, cursor: u32) -> u32 {
        if SMALL {
            return bits_from(&self.0.as_chunks().0[row], cursor) & 0x3C;
        }
        u64::from_le_bytes(self.0.as_chunks().0[row]).rotate_right(cursor) as u32 & 0x3C
    }

    #[inline(always)]
    fn rank(cursor: u32) -> usize {
        cursor as usize
    }
}
