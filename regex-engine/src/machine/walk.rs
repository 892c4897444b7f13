//! One byte a step: the loop for short inputs, and for what a faster loop leaves over.

use super::super::rows::moves::Moves;

/// A total DFA over bytes.
pub trait Machine {
    /// How its moves are stored.
    type Rows: Moves;
    /// The moves.
    const ROWS: Self::Rows;
    /// The state that leads to no final one.
    const DEAD: usize;

    /// The row of `byte`.
    fn row(byte: u8) -> usize;
}

/// A state of `M`, in the form that is quickest to step.
pub type Cursor<M> = <<M as Machine>::Rows as Moves>::Cursor;

/// The state at `cursor`.
#[inline(always)]
pub fn leave<M: Machine>(cursor: Cursor<M>) -> usize {
    M::Rows::rank(cursor) / M::Rows::SCALE
}

/// The move on `byte`.
#[inline(always)]
pub fn hop<M: Machine>(cursor: Cursor<M>, byte: u8) -> Cursor<M> {
    M::ROWS.hop(M::row(byte), cursor)
}

/// The state after `bytes`.
#[inline(always)]
pub fn walk<M: Machine>(state: usize, bytes: &[u8]) -> usize {
    leave::<M>(fold(M::Rows::enter(state), bytes, hop::<M>))
}

/// On a short input the dearest thing is a mispredicted branch. So there is no early exit, and the
/// loop goes four bytes at a time, which leaves it few different lengths to guess between.
#[inline(always)]
pub fn fold<T: Copy>(mut value: T, bytes: &[u8], step: fn(T, u8) -> T) -> T {
    use ::core::hint::select_unpredictable as keep;
    let &[first, ..] = bytes else { return value };
    // The up to three bytes that come before whole blocks.
    let (len, odd): (usize, usize) = (bytes.len(), bytes.len() % 4_usize);
    value = keep(odd > 0_usize, step(value, first), value);
    value = keep(odd > 1_usize, step(value, bytes[(len > 1_usize) as usize]), value);
    value = keep(odd > 2_usize, step(value, bytes[if len > 2_usize { 2_usize } else { 0 }]), value);
    let mut rest = bytes.split_at(odd).1;
    while let &[a, b, c, d, ref later @ ..] = rest {
        value = step(step(step(step(value, a), b), c), d);
        rest = later;
    }
    value
}
