//! Lets `guessing` read characters beyond ASCII.

use super::super::rows::table::Table;
use super::guessing::{PIECE, Reading};
use super::wide::Wide;
use super::wide_long::{cut, long_leads, spell};

/// UTF-8, with a row for each byte as `spell` gives them.
pub struct Text;

impl<M: Wide<Rows = Table<'static, WIDTH>>, const WIDTH: usize> Reading<M> for Text {
    type Symbol = usize;

    #[inline(never)]
    fn read(text: &[u8], at: usize, piece: &mut [usize; PIECE]) {
        spell::<M>(text, at, long_leads(text, at), piece);
    }

    #[inline(always)]
    fn row(row: usize) -> usize {
        row
    }

    #[inline(always)]
    fn start(row: usize) -> usize {
        row * M::ROWS.states
    }

    #[inline(always)]
    fn cut(text: &[u8], at: usize) -> usize {
        cut(text, at)
    }
}
