//! Classes in text, for a pattern that tells the letters of some script beyond Latin apart.

use super::super::encoding::{BY_TWO_BYTES, UNSETTLED};
use super::alphabet::Classes;
use super::decoding::Decoding;

/// A character's first two bytes nearly always settle its class. Looking those up takes no branch, as
/// most scripts mix characters of several widths freely.
pub struct InText<'t> {
    /// The class of each byte below 0xC0; then for each other byte, 64 by the byte after it.
    pub by_two_bytes: &'t [u8; BY_TWO_BYTES],
    /// For where that says `UNSETTLED`.
    pub decoding: Decoding<'t>,
}

impl Classes for InText<'_> {
    #[inline(always)]
    fn class_with(&self, hay: &[u8], at: usize, byte: u8, next: u8) -> usize {
        let pair = 0xC0 + ((byte as usize & 63) << 6_u32 | next as usize & 63);
        match self.by_two_bytes
            [::core::hint::select_unpredictable(byte >= 0xC0, pair, byte as usize)]
        {
            UNSETTLED => self.decoding.decoded_class_at(hay, at),
            class => class as usize,
        }
    }
}
