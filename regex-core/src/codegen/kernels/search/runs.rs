//! A filter that looks for `RUN` characters in a row, of any widths, with their first bytes in a set.

use super::*;

/// The first place from `at` on where such a run starts.
pub(super) fn candidate(hay: &[u8], at: usize) -> Option<usize> {
    use ::core::hint::select_unpredictable;
    let (mut start, mut length) = (at, 0);
    for (&byte, next) in hay.get(at..)?.iter().zip(at + 1..) {
        let is_first = byte & 0xC0 != 0x80;
        let fits = RUN_LOW[usize::from(byte & 15)] & RUN_HIGH[usize::from(byte >> 4)] != 0;
        (start, length) =
            select_unpredictable(is_first & !fits, (next, 0), (start, length + usize::from(fits)));
        if length == RUN {
            return Some(start);
        }
    }
    None
}
