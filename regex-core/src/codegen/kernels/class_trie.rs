//! Looking a character's class up in a three-level table.

use super::*;

/// The class of a character.
#[inline(always)]
pub(super) const fn class_of(symbol: char) -> usize {
    let code = symbol as u32;
    let branch =
        if code < 0x1000 { 0 } else { cell(&TRIE_ROOTS, TRIE_BITS[0], (code >> 12) as usize) };
    let leaf = cell(&TRIE_BRANCHES, TRIE_BITS[1], branch << 6 | (code >> 6) as usize & 63);
    cell(&TRIE_LEAVES, TRIE_BITS[2], leaf << 6 | code as usize & 63)
}

#[inline(always)]
const fn cell(table: &[u8], bits: usize, index: usize) -> usize {
    let (at, mut value, mut byte) = (index * bits / 8, 0_u32, 0);
    while 8 * byte < bits {
        value |= (table[at + byte] as u32) << (8 * byte);
        byte += 1;
    }
    (value >> (index * bits % 8) & u32::MAX >> (32 - bits)) as usize
}
