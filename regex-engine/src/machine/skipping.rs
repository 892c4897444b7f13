//! Jumping over the bytes on which a state loops, for as long as that pays.

use super::walk::{Machine, walk};

/// A machine with states that loop on most bytes.
pub trait Loops: Machine {
    /// The shortest jump that pays. The quicker `bulk` is on long stretches, the longer this is.
    const FAR: usize = 16;

    /// How many of the first bytes are known to leave `state` as it is.
    fn span(state: usize, bytes: &[u8]) -> usize;
}

/// The state after `bytes`. `bulk` reads the long stretches between jumps.
#[inline(always)]
pub fn skip<M: Loops>(
    mut state: usize,
    mut bytes: &[u8],
    bulk: fn(usize, &[u8]) -> usize,
) -> usize {
    // The bytes to step through after each jump: few after a long jump, ever more after short ones.
    let (mut steps, most) = (4_usize, M::FAR.saturating_mul(M::FAR * 32));
    while !bytes.is_empty() && state != M::DEAD {
        let jump = M::span(state, bytes);
        steps = if jump >= M::FAR { 4 } else { steps.saturating_mul(2).min(most) };
        let (stretch, rest) = bytes.split_at(jump).1.split_at(steps.min(bytes.len() - jump));
        state = if steps < 64 { walk::<M>(state, stretch) } else { bulk(state, stretch) };
        bytes = rest;
    }
    state
}
