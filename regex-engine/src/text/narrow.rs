//! A place in a table for each character of one or two bytes, found with no branch.

/// The length of such a table: a place for each byte, then one for each of U+0080 to U+07FF.
pub const NARROW: usize = 0x900;

/// What `byte` tells of the character that the next byte ends: 0 unless it is the first of two.
#[inline(always)]
pub fn lead_of(byte: u8) -> u8 {
    static LEADS: [u8; 256] = {
        let (mut leads, mut byte) = ([0; 256], 0xC0);
        while byte < 0xE0 {
            leads[byte] = (byte as u8 - 0xC0) * 8;
            byte += 1;
        }
        leads
    };
    LEADS[byte as usize]
}

/// The place of the character that `byte` ends, after a byte with this `lead_of`.
#[inline(always)]
pub fn narrow_index(lead: u8, byte: u8) -> usize {
    lead as usize * 8 + byte as usize
}
