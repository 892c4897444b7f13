//! The longest prefix in the language, over whatever symbols `decode` reads.

use super::*;

pub fn longest_prefix(input: &[u8]) -> Option<usize> {
    let (mut state, mut longest, mut at) = (START, None, 0_usize);
    while state != DEAD {
        if is_final(state) {
            longest = Some(at);
        }
        if at >= input.len() {
            break;
        }
        let (symbol, width) = decode(input, at);
        state = tuned_step(state, symbol);
        at += width;
    }
    longest
}
