//! A number for each character, in a table of three levels whose equal blocks are stored once.

use super::packed::Packed;

/// The two lower levels are each indexed by six bits of the character.
pub struct Trie<'t> {
    /// A branch for each 4 096 characters; the first is branch 0.
    pub roots: Packed<'t>,
    /// A leaf for each 64 characters.
    pub branches: Packed<'t>,
    /// The numbers.
    pub leaves: Packed<'t>,
}

impl Trie<'_> {
    /// The number of `symbol`.
    #[inline(always)]
    pub const fn get(&self, symbol: char) -> u32 {
        let code = symbol as u32;
        let branch = if code < 0x1000 { 0 } else { self.roots.get(code >> 12_u32) };
        let leaf = self.branches.get(branch << 6_u32 | code >> 6_u32 & 63);
        self.leaves.get(leaf << 6_u32 | code & 63)
    }
}
