//! The class of a character of one or two bytes, a byte at a time and with no branch.

use super::*;

/// What `byte` tells of the character that the next byte ends: 0 unless it is the first of two.
#[inline(always)]
pub(super) fn lead_of(byte: u8) -> u8 {
    static LEADS: [u8; 256] = {
        let (mut leads, mut byte) = ([0; 256], 0xC0);
        while byte < 0xE0 {
            leads[byte] = (byte as u8 - 0xC0) * 8;
            byte += 1;
        }
        leads
    };
    LEADS[usize::from(byte)]
}

/// The class of the character that `byte` ends. There are two extra classes: one for the first byte
/// of two, and one for the first byte of more.
#[inline(always)]
pub(super) fn narrow_class(lead: u8, byte: u8) -> usize {
    let class = NARROW_CLASSES.as_chunks().0[usize::from(lead) * 8 + usize::from(byte)];
    Class::from_le_bytes(class) as usize
}
