//! The numbers that the planner of a lexer's shortcuts and their engine have to agree on.
//!
//! A code says what a byte leads to. One below `BLANK` is a state in its low eight bits, and above
//! them the number of a run to pass over first, counted from 1.

/// The byte starts a token that is just one run.
pub const BLANK: u16 = 0x1000;
/// The byte starts a word, whose rule is found once its end is known.
pub const WORD: u16 = 0x1001;
/// The shortcuts cannot tell what the token is.
pub const UNKNOWN: u16 = 0x1002;
/// The token ends here, with the outcome in the bits of `OUTCOME`.
pub const DONE: u16 = 0x8000;
/// With `DONE`: the byte is the token's last, not the first after it.
pub const TAKEN: u16 = 0x4000;
/// The bits of an outcome: `SKIPPED`, or `FIRST_RULE` plus the number of a rule.
pub const OUTCOME: u16 = 0x3FFF;
/// How many runs the states may have between them.
pub const MOST_RUNS: usize = 6;

/// Two hashes of a word's bytes: one picks a shift, and the other, so shifted, the word's slot.
#[inline(always)]
pub fn hashes(word: u128, seed: u64) -> (usize, usize) {
    let (low, high) = (word as u64 ^ seed, (word >> 64_u32) as u64 ^ seed.rotate_left(32));
    let product = low as u128 * high as u128;
    ((product >> 64_u32) as usize, (product as u64 >> 52_u32) as usize)
}
