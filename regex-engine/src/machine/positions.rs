//! A language of one length, in which each position has its own set of ASCII bytes: test many
//! positions at once, with no branch.

use super::super::vector::lanes::Lanes;

/// Whether each byte of `word` is in one of its position's ranges. An entry of `ranges` has the low
/// ends of a range for every position, and the high ends.
#[inline(always)]
pub fn fits<L: Lanes, const N: usize>(word: &[u8; N], ranges: &[[[u8; N]; 2]]) -> bool {
    let (mut faults, mut done) = (L::load(&[0; 16]), 0_usize);
    while done < N {
        // The last test overlaps the one before, rather than run past the end.
        let at = done.min(N.saturating_sub(L::COUNT));
        let (bytes, mut outside, mut rest) = (L::load(&word[at..]), L::load(&[255; 16]), ranges);
        while let [[low, high], later @ ..] = rest {
            outside = outside.and(bytes.outside(L::load(&low[at..]), L::load(&high[at..])));
            rest = later;
        }
        faults = faults.or(outside);
        done += L::COUNT;
    }
    !faults.any()
}
