//! A language of one length, in which each position has its own set of ASCII bytes: test eight
//! positions at once, with no branch.

use super::*;

#[inline(always)]
pub(super) fn fits(word: &[u8; LENGTH]) -> bool {
    const TOPS: u64 = u64::MAX / 255 * 0x80;
    let load = |bytes: &[u8; LENGTH], at: usize| {
        let (mut eight, len) = ([0; 8], LENGTH.min(8));
        eight[..len].copy_from_slice(&bytes[at..at + len]);
        u64::from_le_bytes(eight)
    };
    let mut all = TOPS;
    for index in 0..LENGTH.div_ceil(8) {
        let at = (8 * index).min(LENGTH.saturating_sub(8));
        let (bytes, mut any) = (load(word, at), 0);
        for (low, high) in &POSITIONS {
            // A byte keeps its top bit unless the subtraction has to borrow it.
            any |= (bytes | TOPS).wrapping_sub(load(low, at))
                & (load(high, at) | TOPS).wrapping_sub(bytes);
        }
        all &= any & !bytes;
    }
    all == TOPS
}
