//! An NFA as a list of instructions, in the form of `encoding`.

use super::super::encoding::OPCODE_BITS;

/// It starts at instruction 0.
pub struct Program<'t> {
    /// Eight bytes for each instruction.
    pub code: &'t [u8],
    /// Only the first so many can be reached in more than one way, and so need marking as visited.
    pub joins: usize,
    /// The sets that instructions read, with a bit for each class.
    pub sets: &'t [u8],
    /// The bytes of one set.
    pub set_bytes: usize,
    /// For each assertion, bit `8 * behind + ahead` tells whether it holds between those kinds.
    pub looks: &'t [u64],
    /// The most threads that can survive one symbol.
    pub threads: usize,
    /// The most choices and marks on one path of ε-moves.
    pub depth: usize,
}

impl Program<'_> {
    /// An instruction's opcode, its argument, and where it leads.
    #[inline(always)]
    pub fn fetch(&self, address: u32) -> (u32, u32, u32) {
        let word = u64::from_le_bytes(self.code.as_chunks().0[address as usize]);
        (
            word as u32 & ((1 << OPCODE_BITS) - 1),
            word as u32 >> OPCODE_BITS,
            (word >> 32_u32) as u32,
        )
    }

    /// Whether `set` has `class`.
    #[inline(always)]
    pub fn holds(&self, set: u32, class: usize) -> bool {
        self.sets[set as usize * self.set_bytes + (class >> 3_u32)] >> (class & 7) & 1 == 1
    }

    /// Whether the assertion `look` holds where the neighbours are `8 * behind + ahead`.
    #[inline(always)]
    pub fn allows(&self, look: u32, neighbours: usize) -> bool {
        self.looks[look as usize] >> neighbours & 1 == 1
    }
}
