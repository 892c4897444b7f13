//! The numbers that a search's planner and its engines have to agree on.

use super::target::SMALL;

/// The dead state of a search's DFA.
pub const DEAD: usize = 0;
/// The kinds of neighbour that assertions tell apart.
pub const KINDS: usize = 7;
/// The action of a tagged DFA that changes nothing, and the whole cell of such a move.
pub const STAY: u32 = 0;
/// The action of a tagged DFA that changes its state and no register.
pub const GO: u32 = 1;
/// In a table of classes by byte: the byte alone does not settle its class.
pub const UNSETTLED: u8 = u8::MAX;
/// The length of a table of classes by the first two bytes of a character.
pub const BY_TWO_BYTES: usize = 0xC0 + 64 * 64;

/// An instruction of the NFA is two words: its argument above these bits of its opcode, then the
/// address that it leads to.
pub const OPCODE_BITS: u32 = 3;
/// Reads a symbol of the set with the argument's number.
pub const READ: u32 = 0;
/// Goes on, and with less preference goes to the argument.
pub const SPLIT: u32 = 1;
/// Goes on if the assertion with the argument's number holds.
pub const LOOK: u32 = 2;
/// Notes the position as the tag with the argument's number.
pub const MARK: u32 = 3;
/// The pattern with the argument's number has matched.
pub const MATCH: u32 = 4;
/// Leads nowhere.
pub const FAIL: u32 = 5;

/// What a state of a lexer's DFA tells: no match ends here.
pub const UNMATCHED: u32 = 0;
/// The match of a skip ends here.
pub const SKIPPED: u32 = 1;
/// This plus the number of any other rule: its match ends here.
pub const FIRST_RULE: u32 = 2;

/// A filter's probes have offsets below this.
pub const PROBE_REACH: usize = 32;
/// The words at the start of a lazy DFA's cache that hold no state.
pub const CACHE_HEADER: usize = 16;
/// The most words of four bytes that backtracking takes from the stack.
pub const BACKTRACK_WORDS: usize = if SMALL { 256 } else { 8192 };
/// How many pairs of bytes, from the start of a string, the filter for lists looks at.
pub const PAIR_OFFSETS: usize = 7;

/// A set's filter knows each literal by a window of so many bytes.
pub const WINDOW: usize = 3;
/// The most bytes in such a literal.
pub const LITERAL_BYTES: usize = 16;
/// The bit that the filter sets in every byte.
pub const FOLD: u8 = 0x20;
/// The slots that windows are hashed to.
pub const WINDOW_SLOTS: usize = 1 << 14;
/// The most clues that a member of a set waits for.
pub const CLUES_PER_MEMBER: usize = 3;

/// The slot of the window in the low bytes of `bytes`. The factor's zeros shift the last byte out.
#[inline(always)]
pub fn window_slot(bytes: u32) -> usize {
    let folded = bytes | u32::from_le_bytes([FOLD; 4]);
    (folded.wrapping_mul(0x9E37_7900) >> 32 - WINDOW_SLOTS.ilog2()) as usize
}
