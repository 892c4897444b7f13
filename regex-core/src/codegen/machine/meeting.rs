//! Whether a machine's state can be guessed from the last few bytes. A wrong verdict costs only
//! time, as the engine checks each guess.

use super::bytes::ByteDfa;
use crate::Dfa;
use crate::lean::Gather;

const TRIALS: usize = 16;
/// The symbols that a guess may read.
const RUN_UP: usize = 96;

/// The state to go on from when a guess dies on each class.
pub(super) fn restarts(bytes: &ByteDfa) -> Vec<u32> {
    bytes.columns.iter().map(|column| commonest(column, bytes.dead)).list()
}

/// Whether the engine's guesses are mostly right along a walk, which is the same in every build.
pub(super) fn runs_meet(dfa: &Dfa) -> bool {
    let bytes = &ByteDfa::direct(dfa);
    let (columns, dead) = (bytes.columns.as_slice(), bytes.dead);
    let endless = endless(bytes);
    if !endless[0] {
        return false;
    }
    let restarts = restarts(bytes);
    let mut seed = 1_u32;
    let mut random = |bound: usize| {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (seed >> 16) as usize % bound
    };
    let (mut state, mut right) = (0, 0);
    for _ in 0..TRIALS {
        // The guess misses some symbols: not always as many, or a counter might keep in step.
        let (mut guess, missed) = (state, 1 + random(32));
        for step in 0..missed + RUN_UP {
            let first = random(columns.len());
            let mut classes = (first..columns.len()).chain(0..first);
            let goes_on = |&class: &usize| endless[columns[class][state as usize] as usize];
            let Some(class) = classes.find(goes_on) else { return false };
            state = columns[class][state as usize];
            if step >= missed {
                let next = columns[class][guess as usize];
                guess = if next == dead { restarts[class] } else { next };
            }
        }
        right += usize::from(guess == state);
    }
    2 * right > TRIALS
}

/// Which states a long input can pass through. Most moves lead to later states, so a few passes
/// from the last to the first find nearly all the others.
fn endless(bytes: &ByteDfa) -> Vec<bool> {
    let mut endless = vec![true; bytes.states];
    endless[bytes.dead as usize] = false;
    for _ in 0..4 {
        for state in (0..bytes.states).rev() {
            endless[state] =
                endless[state] && bytes.columns.iter().any(|to| endless[to[state] as usize]);
        }
    }
    endless
}

/// The live state that most moves lead to, or else `dead`.
fn commonest(column: &[u32], dead: u32) -> u32 {
    let (mut counts, mut best) = (vec![0_u32; column.len()], dead as usize);
    let counts = counts.as_mut_slice();
    for &to in column {
        if to != dead {
            counts[to as usize] += 1;
            if counts[to as usize] > counts[best] {
                best = to as usize;
            }
        }
    }
    best as u32
}
