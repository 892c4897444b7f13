//! Jumping over the bytes on which a state loops, for as long as that pays.

use super::*;

pub(super) fn skipping(mut state: State, mut bytes: &[u8]) -> State {
    // The bytes to step through after each jump: few after a long jump, ever more after short ones.
    let mut steps = 4;
    while !bytes.is_empty() && state != DEAD {
        let jump = self_loop(state, bytes);
        steps = if jump >= 16 { 4 } else { (steps * 2).min(8192) };
        let (stretch, rest) = bytes[jump..].split_at(steps.min(bytes.len() - jump));
        state = if steps < LONG { walk(state, stretch) } else { fastest_bulk(state, stretch) };
        bytes = rest;
    }
    state
}
