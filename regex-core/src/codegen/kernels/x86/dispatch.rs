//! The one way in to whichever AVX2 loop a machine has.

use super::*;

#[inline]
pub(crate) fn try_bulk(state: State, bytes: &[u8]) -> Option<State> {
    // Most wrong inputs are wrong at once, and need not pay for a whole block.
    let (head, bytes) = bytes.split_first_chunk::<4>()?;
    let state = walk(state, head);
    if state == DEAD {
        return Some(DEAD);
    }
    // SAFETY: the processor has the features that `bulk_avx2` is compiled for.
    has_avx2().then(|| unsafe { bulk_avx2(state, bytes) })
}
