//! Finds a plain string: the filter proposes, and a comparison decides.

use super::*;

#[inline]
pub(super) fn find_literal(hay: &[u8], mut at: usize, pace: &mut Pace) -> Option<(usize, usize)> {
    loop {
        if pace.is_due(at) {
            at = pace.skip(hay, at)?;
        }
        if hay.get(at..)?.first_chunk()? == LITERAL {
            return Some((at, at + LITERAL.len()));
        }
        at += 1;
    }
}
