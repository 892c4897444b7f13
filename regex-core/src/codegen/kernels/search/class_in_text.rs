//! The class of a byte of text, for patterns that tell characters beyond ASCII apart.

use super::*;

#[inline(always)]
pub(super) fn class_with(hay: &[u8], at: usize, byte: u8, next: u8) -> usize {
    if byte >= 0xE0 {
        return long_class_at(hay, at) as Class as usize;
    }
    narrow_class(lead_of(byte), ::core::hint::select_unpredictable(byte >= 0xC0, next, byte))
}

/// Out of line, to leave the loops their registers.
#[cold]
#[inline(never)]
fn long_class_at(hay: &[u8], at: usize) -> usize {
    class_of(decode(hay, at).0)
}
