//! Keeps iteration linear, by remembering which states lead to no match.
//!
//! A search that reads past its match and finds no longer one has shown that whatever state it was in
//! just after the match is doomed there. The next search steps those states along with its own, and
//! stops when it joins one. So each search that reads a byte in vain dooms one more state at that
//! byte, and the states run out.
//!
//! That is slower than a plain scan, so it begins only once the plain scans have wasted too much.

use super::progress::Memory;

/// Keeps `states`, which are below `universe`, as those that are doomed at `at`.
///
/// They go in as a bit for each state. Where that takes more room than there is, they are listed, the
/// oldest first, as far as they fit.
pub fn save(progress: &mut Memory, at: usize, universe: usize, states: &[u32]) {
    let room = &mut progress.doomed;
    progress.doomed_at = if states.is_empty() { 0 } else { at };
    if let Some(bits) = room.get_mut(..universe.div_ceil(32)) {
        bits.fill(0);
        for &state in states {
            bits[state as usize / 32] |= 1 << (state % 32);
        }
    } else {
        for place in 0..room.len() {
            room[place] = if place < states.len() { states[place] } else { u32::MAX };
        }
    }
}

/// Lists what `save` kept, and tells how many there are.
pub fn load(progress: &Memory, universe: usize, states: &mut [u32]) -> usize {
    let (room, mut count) = (&progress.doomed, 0);
    if let Some(bits) = room.get(..universe.div_ceil(32)) {
        let mut base = 0;
        for &(mut word) in bits {
            while word != 0 {
                states[count] = base + word.trailing_zeros();
                (count, word) = (count + 1, word & (word - 1));
            }
            base += 32;
        }
    } else {
        while count < room.len() && room[count] != u32::MAX {
            states[count] = room[count];
            count += 1;
        }
    }
    count
}
