//! Runs a DFA to the end of the leftmost-first match.

use ::core::hint::select_unpredictable;
use ::core::panic::RefUnwindSafe;

use super::super::encoding::DEAD;
use super::super::rows::moves::Moves;
use super::super::target::SMALL;
use super::alphabet::{Alphabet, Classes};
use super::anchored::from_start;
use super::dfa::Dfa;
use super::filter::{Filter, Scan};
use super::finder::Find;
use super::progress::{Memory, NONE, Span};
use super::scratch::Scratch;
use super::start::Start;

/// A DFA that starts a thread at every position until one matches.
pub struct Forwards<'t, C, M> {
    /// What it reads.
    pub alphabet: &'t Alphabet<'t, C>,
    /// Its tables.
    pub dfa: Dfa<'t, M>,
    /// Asked whenever the DFA is idle.
    pub filter: Option<Filter<'t>>,
    /// The states that loop on nearly every byte.
    pub loops: &'t [Loop<'t>],
    /// Compared where the filter stops.
    pub prefix: Option<Prefix<'t>>,
    /// A bit for each state whose match starts where the scan has noted, so that `start` need not be
    /// asked. Empty if asking is as quick.
    pub sure: &'t [u8],
    /// How to find the start.
    pub start: Start<'t>,
    /// Present if the DFA can read on without bound after a match.
    pub careful: Option<Careful<'t, C, M>>,
}

/// What every match begins with. One comparison stands for a step on each of its bytes.
pub struct Prefix<'t> {
    /// Those bytes.
    pub bytes: &'t [u8],
    /// Where they lead from every first state, with no match on the way.
    pub state: usize,
}

/// A state that a scan can stay in for long.
pub struct Loop<'t> {
    /// Its rank.
    pub rank: usize,
    /// Passes every byte that could leave it.
    pub exits: &'t dyn Scan,
}

/// The bytes to step through before looking for a loop to jump over; most matches are shorter.
const STEPS: usize = 16;

/// A slower scan that keeps iteration linear; see `careful`.
pub struct Careful<'t, C, M> {
    /// Only the first so many states can follow a match.
    pub after_match: usize,
    /// Gives two words for each of those.
    pub scratch: Scratch<u32>,
    /// `careful::find`, which only the patterns that need it then carry.
    pub find: CarefulScan<'t, C, M>,
}

type CarefulScan<'t, C, M> = fn(&Forwards<'t, C, M>, &[u8], usize, &mut Memory) -> Option<Span>;

impl<C: Classes, M: Moves> Forwards<'_, C, M> {
    /// Where to look for a loop, after so many steps from `at`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pause(&self, hay: &[u8], at: usize, steps: usize) -> usize {
        if self.loops.is_empty() { hay.len() } else { hay.len().min(at.saturating_add(steps)) }
    }

    /// The cursor and its position, for a scan that starts afresh where `filter` has stopped.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter(&self, filter: &Filter<'_>, hay: &[u8], mut at: usize) -> (M::Cursor, usize) {
        if let Some(Prefix { bytes, state }) = self.prefix {
            if hay.split_at(at).1.starts_with(bytes) {
                return (M::enter(state), at + bytes.len());
            }
            // After a walk back the filter rests up to its stop, so the DFA may as well read on.
            at += filter.lead.is_empty() as usize;
        }
        (self.dfa.start(self.alphabet.behind(hay, at)), at)
    }

    /// Runs until a match shows, or the DFA or the haystack ends. Gives the cursor, its position, and
    /// the last place where every thread began anew.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn seek(
        &self,
        hay: &[u8],
        mut at: usize,
        progress: &mut Memory,
    ) -> Option<(M::Cursor, usize, usize)> {
        let Self { alphabet, dfa, .. } = self;
        let (mut cursor, mut noted) = (dfa.start(alphabet.behind(hay, at)), at);
        let (mut pause, mut steps) = (self.pause(hay, at, STEPS), STEPS);
        while M::rank(cursor) != DEAD {
            if at >= pause {
                if at < hay.len() && !self.loops.is_empty() {
                    (at, steps) = jump(self.loops, M::rank(cursor), hay, at, steps);
                    pause = self.pause(hay, at, steps);
                }
                if at >= hay.len() {
                    break;
                }
            }
            // The steps go on while a rank, less `first_plain`, is below this.
            let mut plain = dfa.first_plain.wrapping_neg();
            match &self.filter {
                Some(filter) if at >= progress.rest_until => {
                    plain = dfa.first_idle - dfa.first_plain;
                    if M::rank(cursor) >= dfa.first_idle {
                        noted = filter.skip(hay, at, progress)?;
                        (cursor, at) = self.enter(filter, hay, noted);
                        pause = self.pause(hay, at, steps);
                        if at > noted {
                            continue;
                        }
                    }
                }
                _ => {}
            }
            if let (Some(window), false) = (hay.split_at(at).1.first_chunk::<5>(), SMALL) {
                let mut i = 0;
                while i < 4 {
                    let class = alphabet.classes.class_with(hay, at, window[i], window[i + 1]);
                    cursor = dfa.moves.hop(class, cursor);
                    noted = select_unpredictable(M::rank(cursor) >= dfa.first_fresh, at, noted);
                    (at, i) = (at + 1, i + 1);
                    if M::rank(cursor).wrapping_sub(dfa.first_plain) >= plain {
                        if M::rank(cursor) < dfa.first_plain {
                            return Some((cursor, at, noted));
                        }
                        break;
                    }
                }
                continue;
            }
            cursor = dfa.moves.hop(alphabet.class_at(hay, at), cursor);
            noted = select_unpredictable(M::rank(cursor) >= dfa.first_fresh, at, noted);
            at += 1;
            if M::rank(cursor) < dfa.first_plain {
                break;
            }
        }
        Some((cursor, at, noted))
    }
}

impl<C: Classes, M: Moves + Sync + RefUnwindSafe> Find for Forwards<'_, C, M> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&self, hay: &[u8], from: usize, earliest: bool, progress: &mut Memory) -> Option<Span> {
        let Self { alphabet, dfa, .. } = self;
        let may_jump = !self.loops.is_empty() && hay.len() >= 2 * STEPS;
        if ::core::matches!(self.start, Start::Zero) && !may_jump {
            return if from == 0 { from_start(alphabet, dfa, hay, earliest) } else { None };
        }
        match &self.careful {
            Some(careful) if progress.needs_care(from) => {
                return (careful.find)(self, hay, from, progress);
            }
            _ => {}
        }
        let (mut cursor, mut at, noted) = self.seek(hay, from, progress)?;
        // From the first match on, only the last one matters.
        let (mut end, least) = (NONE, if earliest { dfa.first_plain } else { dfa.first_matched });
        let (mut pause, mut steps) = (self.pause(hay, at, STEPS), STEPS);
        let mut shown_by = DEAD;
        while M::rank(cursor) != DEAD {
            let matched = M::rank(cursor) < dfa.first_plain;
            end = select_unpredictable(matched, at.wrapping_sub(1), end);
            shown_by = select_unpredictable(matched, M::rank(cursor), shown_by);
            if M::rank(cursor) < least {
                break;
            } else if at >= pause {
                if at >= hay.len() || self.loops.is_empty() {
                    if dfa.matches_at_edge(cursor) {
                        (end, shown_by) = (at, M::rank(cursor));
                    }
                    break;
                }
                (at, steps) = jump(self.loops, M::rank(cursor), hay, at, steps);
                pause = self.pause(hay, at, steps);
                continue;
            }
            cursor = dfa.moves.hop(alphabet.class_at(hay, at), cursor);
            at += 1;
        }
        if end == NONE || earliest {
            return if end == NONE { None } else { Some((end, end)) };
        } else if self.careful.is_some() {
            progress.waste = progress.waste.saturating_add((at - end).saturating_sub(8));
        }
        let (noted, end) = (alphabet.floor(hay, noted), alphabet.floor(hay, end));
        let state = shown_by / M::SCALE;
        match self.sure.get(state >> 3_u32) {
            Some(bits) if *bits >> (state & 7) & 1 == 1 => Some((noted, end)),
            // No match starts before `noted`, so a backward scan can stop there.
            _ => self.start.span(hay, noted, noted, end),
        }
    }
}

/// Passes the bytes that leave the state with this rank as it is, if it is one of `loops`. Gives the
/// steps until the next try too: few after a long jump, and ever more after short ones.
#[inline(never)]
fn jump(loops: &[Loop<'_>], rank: usize, hay: &[u8], at: usize, steps: usize) -> (usize, usize) {
    let mut to = at;
    for state in loops {
        if state.rank == rank && hay.len() - at >= STEPS {
            to = state.exits.candidate(hay, at).unwrap_or(hay.len());
        }
    }
    (to, if to - at >= STEPS { STEPS } else { (2 * steps).min(1024) })
}
