//! The vector twin of `binary`: one comparison packs 32 symbols into 32 bits.
//!
//! The bits of each block are stepped through while the next block is packed, so that the chain of
//! steps never waits for a vector.

use super::super::rows::moves::Moves;
use super::super::vector::bits::Bits;
use super::binary::{self, Binary, leap};
use super::vectored::either;
use super::walk::{Cursor, leave};

/// The state after `bytes`.
pub fn bulk<M: Binary>(state: usize, bytes: &[u8]) -> usize {
    either::<M>(
        state,
        bytes,
        binary::bulk::<M>,
        #[inline(always)]
        |simd, state, bytes| kernel::<M>(simd, state, bytes),
    )
}

#[inline(always)]
fn kernel<M: Binary>(simd: impl Bits, state: usize, bytes: &[u8]) -> usize {
    let ([first, blocks @ ..], tail) = bytes.as_chunks() else {
        return binary::bulk::<M>(state, bytes);
    };
    let (mut cursor, mut packed) = (M::Rows::enter(state), [[0; 4]; 8]);
    if !repack::<M, _>(simd, first, &mut packed, cursor).0 {
        return M::DEAD;
    }
    for block in blocks {
        let (live, next) = repack::<M, _>(simd, block, &mut packed, cursor);
        // Given a branch, the compiler would put off all the steps until after it.
        cursor = ::core::hint::select_unpredictable(live, next, M::Rows::enter(M::DEAD));
        if leave::<M>(cursor) == M::DEAD {
            return M::DEAD;
        }
    }
    for &bits in packed.as_flattened() {
        cursor = leap::<M>(cursor, bits);
    }
    binary::bulk::<M>(leave::<M>(cursor), tail)
}

/// Steps through `packed`, and packs `block` in its place. False if a byte is foreign.
#[inline(always)]
fn repack<M: Binary, S: Bits>(
    simd: S,
    block: &[u8; 256],
    packed: &mut [[u8; 4]; 8],
    mut cursor: Cursor<M>,
) -> (bool, Cursor<M>) {
    let (chunks, mut live) = (block.as_chunks().0, simd.splat(255));
    for group in 0..8 / S::GROUP {
        let (start, end) = (group * S::GROUP, (group + 1) * S::GROUP);
        for &bits in packed[start..end].as_flattened() {
            cursor = leap::<M>(cursor, bits);
        }
        live = simd.and(live, simd.pack(&chunks[start..end], M::LIVE, &mut packed[start..end]));
    }
    // Keeps the bits in memory: loading a byte is cheaper than shifting it out of a register.
    ::core::hint::black_box(packed);
    (simd.places(live) == u32::MAX, cursor)
}
