//! Rows for any number of states: an array of targets, and a step is one load.

use super::moves::Moves;

/// Targets of `WIDTH` bytes each.
pub struct Table<'t, const WIDTH: usize> {
    /// The rows, one after another.
    pub cells: &'t [u8],
    /// The length of a row.
    pub states: usize,
}

impl<const WIDTH: usize> Moves for Table<'_, WIDTH> {
    type Cursor = usize;
    const SCALE: usize = 1;

    #[inline(always)]
    fn enter(state: usize) -> usize {
        state
    }

    #[inline(always)]
    fn hop(&self, row: usize, state: usize) -> usize {
        // The row is found first, so that only the load itself waits for the state.
        let (start, mut target) = (row * self.states, [0_u8; 4]);
        let row =
            self.cells.as_chunks::<WIDTH>().0.split_at(start + self.states).0.split_at(start).1;
        *target.first_chunk_mut().unwrap() = row[state];
        u32::from_le_bytes(target) as usize
    }

    #[inline(always)]
    fn rank(state: usize) -> usize {
        state
    }
}
