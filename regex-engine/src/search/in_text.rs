//! Classes in text, for a pattern written in a script of two-byte letters, with under 256 classes.

use super::super::text::decode::decode;
use super::super::text::narrow::{NARROW, lead_of, narrow_index};
use super::super::text::trie::Trie;
use super::alphabet::Classes;

/// Characters of one or two bytes take no branch, as most scripts mix those freely.
pub struct InText<'t> {
    /// Their classes.
    pub narrow: &'t [u8; NARROW],
    /// For a longer character, its place in `wide`.
    pub trie: Trie<'t>,
    /// The classes that have characters beyond ASCII.
    pub wide: &'t [u8],
}

impl InText<'_> {
    /// Out of line, to leave the loops their registers.
    #[cold]
    #[inline(never)]
    fn long_class_at(&self, hay: &[u8], at: usize) -> u8 {
        self.wide[self.trie.get(decode(hay, at).0) as usize]
    }
}

impl Classes for InText<'_> {
    #[inline(always)]
    fn class_with(&self, hay: &[u8], at: usize, byte: u8, next: u8) -> usize {
        if byte >= 0xE0 {
            return self.long_class_at(hay, at) as usize;
        }
        let last = ::core::hint::select_unpredictable(byte >= 0xC0, next, byte);
        self.narrow[narrow_index(lead_of(byte), last)] as usize
    }
}
