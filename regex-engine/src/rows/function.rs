//! Moves written out as a `match`.

use super::moves::Moves;

/// From a state and a class to a state.
pub struct Function(pub fn(usize, usize) -> usize);

impl Moves for Function {
    type Cursor = usize;
    const SCALE: usize = 1;

    #[inline(always)]
    fn enter(state: usize) -> usize {
        state
    }

    #[inline(always)]
    fn hop(&self, row: usize, state: usize) -> usize {
        self.0(state, row)
    }

    #[inline(always)]
    fn rank(state: usize) -> usize {
        state
    }
}
