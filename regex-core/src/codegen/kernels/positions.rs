//! A language of one length, in which each position has its own set of ASCII bytes: test eight
//! positions at once, with no branch.

use super::*;

#[inline(always)]
pub(super) fn fits(word: &[u8; LENGTH]) -> bool {
    let (tops, mut all, mut at) = (0x8080_8080_8080_8080_u64, u64::MAX, 0_usize);
    while at < LENGTH {
        let (bytes, mut any, mut ranges) = (eight(word, at), 0_u64, POSITIONS.as_slice());
        while let [(low, high), rest @ ..] = ranges {
            // A byte keeps its top bit unless the subtraction has to borrow it.
            any |= u64::wrapping_sub(bytes | tops, eight(low, at))
                & u64::wrapping_sub(eight(high, at) | tops, bytes);
            ranges = rest;
        }
        all &= any & !bytes;
        at += 8;
    }
    all & tops == tops
}

/// The eight bytes from `at` on, or the last eight, or all there are.
#[inline(always)]
fn eight(bytes: &[u8; LENGTH], at: usize) -> u64 {
    let (mut eight, len) = ([0_u8; 8], LENGTH.min(8));
    let from = bytes.split_at(at.min(LENGTH - len)).1;
    eight.split_at_mut(len).0.copy_from_slice(from.split_at(len).0);
    u64::from_le_bytes(eight)
}
