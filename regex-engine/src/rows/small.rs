//! Reads a row of one word on a microcontroller.

/// At least eight bits of a little-endian word, rotated right by `bit`, without arithmetic of 64 bits.
#[inline(always)]
pub fn bits_from(word: &[u8; 8], bit: u32) -> u32 {
    let at = (bit >> 3_u32) as usize;
    (word[at & 7] as u32 | (word[(at + 1) & 7] as u32) << 8_u32) >> (bit & 7)
}
