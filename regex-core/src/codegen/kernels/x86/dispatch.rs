//! The one way in to whichever AVX2 loop a machine has.

use super::*;

#[inline]
pub(crate) fn try_bulk(state: State, bytes: &[u8]) -> Option<State> {
    // Most wrong inputs are wrong at once, and need not pay for a whole block.
    let &[a, b, c, d, ref rest @ ..] = bytes else { return None };
    let state = walk(state, &[a, b, c, d]);
    if state == DEAD {
        return Some(DEAD);
    }
    // SAFETY: the processor has the features that `bulk_avx2` is compiled for.
    if has_avx2() { Some(unsafe { bulk_avx2(state, rest) }) } else { None }
}
