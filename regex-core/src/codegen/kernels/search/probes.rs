//! A filter that tests a few bytes at fixed offsets from each place.

use super::*;

/// A test of the byte at `offset`. Its two nibbles each give the ways of matching that allow it.
pub struct Probe {
    pub offset: usize,
    pub low: [u8; 16],
    pub high: [u8; 16],
    /// Every byte that passes has `byte & mask == value`.
    pub mask: u8,
    pub value: u8,
    pub test: Test,
}

/// How much of a probe is worth asking of a whole vector.
pub enum Test {
    Mask,
    LowNibble,
    Nibbles,
}

/// The first place from `at` on that passes every probe.
pub(super) fn candidate(hay: &[u8], mut at: usize) -> Option<usize> {
    let passes = |window: &[u8]| {
        let ways = |probe: &Probe| {
            let byte = usize::from(window[probe.offset]);
            probe.low[byte & 15] & probe.high[byte >> 4]
        };
        PROBES.iter().fold(u8::MAX, |open, probe| open & ways(probe)) != 0
    };
    while let Some(block) = hay.get(at..)?.first_chunk::<{ 32 + REACH }>() {
        // The masks alone rule most blocks out, in a form that the compiler vectorises.
        let fits = |i: usize| {
            PROBES.iter().fold(true, |all, p| all & (block[i + p.offset] & p.mask == p.value))
        };
        if (0..32).fold(false, |any, i| any | fits(i)) {
            if let Some(found) = block.windows(REACH + 1).position(passes) {
                return Some(at + found);
            }
        }
        at += 32;
    }
    Some(at + hay[at..].windows(REACH + 1).position(passes)?)
}
