//! Measuring a run of bytes from a few ranges, in a form that the compiler vectorises.

use super::*;

/// How many of the first bytes lie in `ranges`.
#[inline(always)]
pub(super) fn span<const N: usize>(ranges: &[(u8, u8); N], bytes: &[u8]) -> usize {
    let inside = |byte: u8| {
        ranges.iter().fold(false, |any, &(low, high)| any | (byte.wrapping_sub(low) <= high - low))
    };
    let blocks = bytes.as_chunks::<32>().0.iter();
    let whole = blocks.take_while(|block| block.iter().fold(true, |all, &byte| all & inside(byte)));
    let done = 32 * whole.count();
    done + bytes[done..].iter().take_while(|&&byte| inside(byte)).count()
}
