//! The scan of a DFA that steps the `doomed` states along with its own.

use super::super::encoding::DEAD;
use super::super::rows::moves::Moves;
use super::alphabet::Classes;
use super::doomed;
use super::forwards::Forwards;
use super::progress::{Memory, NONE, Span};

/// The match that `forwards` would find, without reading in vain what an earlier search has.
pub fn find<C: Classes, M: Moves>(
    forwards: &Forwards<'_, C, M>,
    hay: &[u8],
    from: usize,
    progress: &mut Memory,
) -> Option<Span> {
    let (careful, mut found) = (forwards.careful.as_ref()?, None);
    (careful.scratch)(2 * careful.after_match, &mut |words| {
        found = scan(forwards, hay, from, progress, words)
    });
    found
}

fn scan<C: Classes, M: Moves>(
    forwards: &Forwards<'_, C, M>,
    hay: &[u8],
    from: usize,
    progress: &mut Memory,
    words: &mut [u32],
) -> Option<Span> {
    let (Forwards { alphabet, dfa, start, .. }, after_match) = (forwards, words.len() / 2);
    let (is_doomed, states) = words.split_at_mut(after_match);
    let (doomed_at, mut count) = (progress.doomed_at, 0);
    if doomed_at >= from && doomed_at > 0 {
        count = doomed::load(progress, after_match, states);
    }
    let mut cursor = dfa.start(alphabet.behind(hay, from));
    let (mut at, mut noted, mut end) = (from, from, NONE);
    loop {
        if at == hay.len() {
            end = if dfa.matches_at_edge(cursor) { at } else { end };
            break;
        }
        let class = alphabet.class_at(hay, at);
        at += 1;
        if class == alphabet.skip {
            continue;
        }
        cursor = dfa.moves.hop(class, cursor);
        let (rank, old) = (M::rank(cursor), ::core::mem::take(&mut count));
        noted = if rank >= dfa.first_fresh { at - 1 } else { noted };
        for track in 0..old {
            let mut state = states[track] as usize;
            if at > doomed_at {
                state = M::rank(dfa.moves.hop(class, M::enter(state))) / M::SCALE;
            }
            if state != DEAD && ::core::mem::replace(&mut is_doomed[state], 1) == 0 {
                states[count] = state as u32;
                count += 1;
            }
        }
        let is_over = rank < dfa.first_matched || is_doomed.get(rank / M::SCALE) == Some(&1);
        for &state in &states[..count] {
            is_doomed[state as usize] = 0;
        }
        if rank != DEAD && rank < dfa.first_plain {
            // This state is doomed too unless a longer match follows, which would save anew.
            (end, states[count]) = (at - 1, (rank / M::SCALE) as u32);
            let doomed = &states[..count + !is_over as usize];
            doomed::save(progress, alphabet.ceiling(hay, at), after_match, doomed);
        }
        if is_over {
            break;
        }
    }
    if end == NONE { None } else { start.span(hay, from, noted, end) }
}
