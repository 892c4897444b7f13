//! Finds where a run of some bytes ends, several bytes at a step and with no branch for each.

/// A set of bytes.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
pub struct Run<'a> {
    /// A few ranges of ASCII, as their first and last bytes.
    pub ranges: &'a [[u8; 2]],
    /// The set is everything but the ranges, and so has all bytes beyond ASCII.
    pub negated: bool,
}

/// A way to measure runs.
pub trait Measure {
    /// How many bytes at the start of `window` are in `run`.
    fn length(run: Run<'_>, window: &[u8; 16]) -> usize;
}

/// Passes over the bytes of `run` from `at`, but may stop early within 16 bytes of the end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn pass<M: Measure>(run: Run<'_>, source: &[u8], mut at: usize) -> usize {
    while let Some(window) = window::<16>(source, at) {
        let length = M::length(run, window);
        if length < 16 {
            return at + length;
        }
        at += 16;
    }
    at
}

/// The `N` bytes from `at`, if there are so many.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn window<const N: usize>(source: &[u8], at: usize) -> Option<&[u8; N]> {
    // No sum overflows, but the compiler cannot know. This way it makes one test, not two.
    match source.get(at..at.wrapping_add(N)) {
        Some(part) => part.first_chunk(),
        None => None,
    }
}

/// Measures eight bytes at a time, in a plain word.
pub struct InWords;

impl Measure for InWords {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn length(run: Run<'_>, window: &[u8; 16]) -> usize {
        let both = u128::from_le_bytes(*window);
        match stops(run, both as u64) {
            0 => 8 + (stops(run, (both >> 64_u32) as u64).trailing_zeros() >> 3_u32) as usize,
            stops => (stops.trailing_zeros() >> 3_u32) as usize,
        }
    }
}

/// The top bit of each byte that is not in `run`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn stops(run: Run<'_>, bytes: u64) -> u64 {
    const ONES: u64 = 0x0101_0101_0101_0101;
    const TOPS: u64 = ONES << 7_u32;
    let (seven, mut inside, mut ranges) = (bytes & !TOPS, 0_u64, run.ranges);
    while let [[first, last], rest @ ..] = ranges {
        // A sum reaches the top bit from `first` on, or past `last`, and never the next byte.
        let from = seven + ONES * (128 - *first as u64);
        let past = seven + ONES * (127 - *last as u64);
        (inside, ranges) = (inside | from ^ past, rest);
    }
    inside &= !bytes;
    TOPS & if run.negated { inside } else { !inside }
}
