//! A DFA that can read on without bound after a match, with the care that `doomed` describes.

use ::core::panic::RefUnwindSafe;

use super::super::encoding::DEAD;
use super::super::rows::moves::Moves;
use super::alphabet::Classes;
use super::doomed;
use super::finder::Find;
use super::forwards::Forwards;
use super::progress::{Memory, NONE, Span};
use super::scratch::Scratch;

/// `Forwards`, for a pattern whose iteration would otherwise be quadratic on some haystack.
pub struct Linear<'t, C, M> {
    /// The plain scan.
    pub forwards: Forwards<'t, C, M>,
    /// Only the first so many states can follow a match.
    pub after_match: usize,
    /// Gives two words for each of those.
    pub scratch: Scratch<u32>,
}

impl<C: Classes, M: Moves + Sync + RefUnwindSafe> Find for Linear<'_, C, M> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&self, hay: &[u8], from: usize, progress: &mut Memory) -> Option<Span> {
        if doomed::is_due(progress, from) {
            return self.find_with_care(hay, from, progress);
        }
        let (span, reach) = self.forwards.scan(hay, from, progress)?;
        progress.waste = progress.waste.saturating_add((reach - span.1).saturating_sub(8));
        Some(span)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn earliest(&self, hay: &[u8], from: usize, progress: &mut Memory) -> Option<usize> {
        self.forwards.earliest(hay, from, progress)
    }
}

impl<C: Classes, M: Moves> Linear<'_, C, M> {
    #[inline(never)]
    fn find_with_care(&self, hay: &[u8], from: usize, progress: &mut Memory) -> Option<Span> {
        let mut found = None;
        (self.scratch)(2 * self.after_match, &mut |words| {
            found = self.scan(hay, from, progress, words)
        });
        found
    }

    fn scan(
        &self,
        hay: &[u8],
        from: usize,
        progress: &mut Memory,
        words: &mut [u32],
    ) -> Option<Span> {
        let Forwards { alphabet, dfa, start, .. } = &self.forwards;
        let (is_doomed, states) = words.split_at_mut(self.after_match);
        let (doomed_at, mut count) = (progress.doomed_at, 0);
        if doomed_at >= from && doomed_at > 0 {
            count = doomed::load(progress, self.after_match, states);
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
                doomed::save(progress, alphabet.ceiling(hay, at), self.after_match, doomed);
            }
            if is_over {
                break;
            }
        }
        if end == NONE { None } else { start.span(hay, from, noted, end) }
    }
}
