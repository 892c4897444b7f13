//! A large machine in which each class of bytes leads to at most 16 states.
//!
//! The last byte then tells most of the state, and its rank among those 16 tells the rest. The moves
//! between ranks fit in a word for each pair of classes, so no load waits for the step before it.

use super::super::rows::moves::Moves;
use super::super::rows::nibble::Nibble;
use super::walk::{Machine, walk};

/// More rows than a machine may have. A power of two, so that a mask can stand for a check.
const ROW: usize = 64;

/// A machine with few targets for each row.
pub trait Ranked: Machine {
    /// For each row, its 16 targets. The first is the dead state.
    const TARGETS: Self::Rows;
    /// For each row and each of 64 that may follow it, the moves between their ranks.
    const PAIRS: Nibble<'static>;
}

/// The state after `bytes`.
pub fn bulk<M: Ranked>(state: usize, bytes: &[u8]) -> usize {
    let &[first, ref rest @ ..] = bytes else { return state };
    let (state, mut row, mut rank) = (walk::<M>(state, &[first]), M::row(first) % ROW, 0_usize);
    while target::<M>(row, rank) != state {
        rank += 1;
    }
    let (mut cursor, (blocks, tail)) = (Nibble::enter(rank), rest.as_chunks::<16>());
    for block in blocks {
        if cursor == 0 {
            return M::DEAD;
        }
        for &byte in block {
            let next = M::row(byte) % ROW;
            let pair = row * ROW + next;
            (cursor, row) = (M::PAIRS.hop(pair, cursor), next);
        }
    }
    walk::<M>(target::<M>(row, Nibble::rank(cursor) / Nibble::SCALE), tail)
}

#[inline(always)]
fn target<M: Ranked>(row: usize, rank: usize) -> usize {
    M::Rows::rank(M::TARGETS.hop(row, M::Rows::enter(rank)))
}
