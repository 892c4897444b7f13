//! Rows for at most 10 states: every move on a symbol in one word, and a step is one shift.
//!
//! A state's field holds the bit offset of its target's field, so one step waits for the last for a
//! single cycle.

use super::super::target::SMALL;
use super::moves::Moves;
use super::small::bits_from;

/// Eight bytes for each row.
pub struct Shift<'t>(pub &'t [u8]);

impl Moves for Shift<'_> {
    type Cursor = u64;
    const SCALE: usize = 6;

    #[inline(always)]
    fn enter(state: usize) -> u64 {
        state as u64 * 6
    }

    #[inline(always)]
    fn hop(&self, row: usize, cursor: u64) -> u64 {
        if SMALL {
            return bits_from(&self.0.as_chunks().0[row], cursor as u32 & 63) as u64;
        }
        u64::from_le_bytes(self.0.as_chunks().0[row]) >> (cursor & 63)
    }

    #[inline(always)]
    fn rank(cursor: u64) -> usize {
        cursor as usize & 63
    }
}
