//! The vector twin of `counting`: the same loop, compiled for this processor's widest vectors.

use super::super::vector::dispatch::Native;
use super::counting::{self, Counts};
use super::vectored::either;

/// The state after `bytes`.
pub fn bulk<M: Counts>(state: usize, bytes: &[u8]) -> usize {
    either::<M>(
        state,
        bytes,
        counting::bulk::<M>,
        #[inline(always)]
        |_: Native, state, bytes| counting::count::<M>(state, bytes),
    )
}
