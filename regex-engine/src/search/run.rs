//! A test for so many characters in a row, of any widths, with their first bytes in a set.

use super::filter::Scan;

/// A byte is in the set if the entries for its two nibbles have a bit in common.
pub struct Run {
    /// How many characters; at most 15, so that they fit in 64 bytes.
    pub length: usize,
    /// By low nibble.
    pub low: [u8; 16],
    /// By high nibble.
    pub high: [u8; 16],
}

/// A candidate is always at a byte of the set. So each call moves past one, and however many later bytes
/// of characters lie between them, none is read more than `length` times.
impl Scan for Run {
    fn candidate(&self, hay: &[u8], mut at: usize) -> Option<usize> {
        let (mut start, mut length) = (at, 0);
        while at < hay.len() {
            let byte = hay[at] as usize;
            let fits = self.low[byte & 15] & self.high[byte >> 4_u32] != 0;
            let breaks = (byte & 0xC0 != 0x80) & !fits;
            start = ::core::hint::select_unpredictable(length == 0, at, start);
            at += 1;
            length = ::core::hint::select_unpredictable(breaks, 0, length + fits as usize);
            if length == self.length {
                return Some(start);
            }
        }
        None
    }
}
