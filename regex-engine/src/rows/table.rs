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
        let row = self.cells.as_chunks::<WIDTH>().0.split_at(row * self.states).1;
        (match *row[state].as_slice() {
            [a] => a as u32,
            [a, b] => u16::from_le_bytes([a, b]) as u32,
            [a, b, c, d] => u32::from_le_bytes([a, b, c, d]),
            _ => 0,
        }) as usize
    }

    #[inline(always)]
    fn rank(state: usize) -> usize {
        state
    }
}
