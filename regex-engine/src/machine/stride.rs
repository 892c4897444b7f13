//! Several bytes a step when classes are few: their classes are the digits of the row's index.

use super::super::rows::moves::Moves;
use super::classes::FewClasses;
use super::walk::{leave, walk};

/// The state after `bytes`.
pub fn bulk<M: FewClasses>(state: usize, mut bytes: &[u8]) -> usize {
    let mut cursor = M::Rows::enter(state);
    while let Some((block, rest)) = bytes.split_first_chunk::<32>() {
        let mut at = 0_usize;
        while at < 32 {
            let mut row = pair::<M>(block, at);
            if M::STRIDE == 4 {
                row += pair::<M>(block, at + 2) * M::RADIX * M::RADIX;
            }
            cursor = M::LEAPS.hop(row, cursor);
            at += M::STRIDE;
        }
        if leave::<M>(cursor) == M::DEAD {
            return M::DEAD;
        }
        bytes = rest;
    }
    walk::<M>(leave::<M>(cursor), bytes)
}

#[inline(always)]
fn pair<M: FewClasses>(block: &[u8; 32], at: usize) -> usize {
    M::CLASS[block[at] as usize] as usize + M::CLASS[block[at + 1] as usize] as usize * M::RADIX
}
