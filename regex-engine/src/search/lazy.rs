//! A DFA too large to build ahead, of which a search builds the states that it comes to.
//!
//! A move that is not in the cache costs one step of the NFA, so this is never much slower than the
//! simulation, and usually as fast as a table.

#![cfg(target_has_atomic = "32")]

use super::super::encoding::KINDS;
use super::alphabet::Classes;
use super::cache::{Cache, MATCHED, OVER, SEEKING, Storage};
use super::filter::Filter;
use super::finder::Find;
use super::progress::{Memory, NONE, Progress, Span};
use super::simulation::{Nfa, Simulation};
use super::start::RunBack;
use super::threads::Threads;

/// An engine over an NFA, with a cache in front: a `Simulation` forwards, or a bare `Nfa` backwards.
pub struct Lazy<'t, Engine> {
    /// It takes over a search whose states another thread has twice swept from the cache.
    pub engine: Engine,
    /// The cache.
    pub storage: Storage<'t>,
}

impl<C: Classes> Find for Lazy<'_, Simulation<'_, C>> {
    fn find(&self, hay: &[u8], from: usize, earliest: bool, progress: &mut Memory) -> Option<Span> {
        let Simulation { nfa, filter, start, endless } = &self.engine;
        if !(*endless && progress.needs_care(from)) {
            let task = Task::<C, false> { nfa, hay, first: from, last: hay.len(), any: earliest };
            if let Some((end, reach)) = task.run(&self.storage, filter, progress) {
                let end = end?;
                // The simulation is so much slower that far more waste is worth bearing.
                progress.waste = progress.waste.saturating_add((reach - end) / 16);
                return if earliest { Some((end, end)) } else { start.span(hay, from, from, end) };
            }
        }
        self.engine.find(hay, from, earliest, progress)
    }
}

impl<C: Classes> RunBack for Lazy<'_, Nfa<'_, C>> {
    fn run_back(&self, hay: &[u8], from: usize, end: usize, any: bool) -> Option<usize> {
        let task = Task::<C, true> { nfa: &self.engine, hay, first: end, last: from, any };
        match task.run(&self.storage, &None, &mut Progress::with_room(0, [])) {
            Some((start, _)) => Some(self.engine.alphabet.ceiling(hay, start?)),
            None => self.engine.run_back(hay, from, end, any),
        }
    }
}

/// A scan from `first` to `last`.
struct Task<'t, C, const BACK: bool> {
    nfa: &'t Nfa<'t, C>,
    hay: &'t [u8],
    first: usize,
    last: usize,
    /// Whether the first match to show will do.
    any: bool,
}

/// How far a scan has come.
struct Place {
    at: usize,
    /// `OVER` at the end, and 0 if the cache has been swept from under it.
    state: u32,
    /// Where the latest match showed.
    found: usize,
}

impl<C: Classes, const BACK: bool> Task<'_, C, BACK> {
    /// Where the match showed, and how far the scan read; `None` if the cache was of no use.
    #[inline(always)]
    fn run(
        &self,
        storage: &Storage<'_>,
        filter: &Option<Filter<'_>>,
        progress: &mut Memory,
    ) -> Option<(Option<usize>, usize)> {
        let rest_until = progress.rest_until;
        for _ in 0..2 {
            let mut cache = Cache::open(storage, self.nfa.alphabet.skip + 1 + KINDS);
            let Place { at, state, found } = self.scan(&mut cache, filter, progress);
            if state != 0 && cache.is_intact() {
                return Some((if found == NONE { None } else { Some(found) }, at));
            }
            progress.rest_until = rest_until;
        }
        None
    }

    /// The kind of the symbol that a scan has behind it at `at`.
    #[inline(always)]
    fn passed(&self, at: usize) -> usize {
        if BACK {
            self.nfa.alphabet.ahead(self.hay, at)
        } else {
            self.nfa.alphabet.behind(self.hay, at)
        }
    }

    /// The column for the move from `at`: the class of the next byte. Past those there is one for each
    /// kind of symbol that the scan can end before.
    #[inline(always)]
    fn column(&self, at: usize) -> usize {
        let alphabet = self.nfa.alphabet;
        match (at == self.last, BACK) {
            (false, _) => alphabet.class_at(self.hay, at - BACK as usize),
            (true, false) => alphabet.skip + 1,
            (true, true) => alphabet.skip + 1 + alphabet.behind(self.hay, at),
        }
    }

    #[inline(always)]
    fn scan(
        &self,
        cache: &mut Cache<'_>,
        filter: &Option<Filter<'_>>,
        progress: &mut Memory,
    ) -> Place {
        let (alphabet, hay, first_busy) = (self.nfa.alphabet, self.hay, cache.first(KINDS));
        let (mut at, mut state, mut found) =
            (self.first, cache.first(self.passed(self.first)), NONE);
        loop {
            // The quick loop runs up to `stop`, while moves lead to plain states from `least` on.
            let (mut stop, mut least) = (self.last, 1);
            if let Some(filter) = filter {
                if state < first_busy && at >= progress.rest_until {
                    match filter.skip(hay, at, progress) {
                        Some(start) => (at, state) = (start, cache.first(self.passed(start))),
                        None => return Place { at, state: OVER, found },
                    }
                }
                if at < progress.rest_until {
                    stop = stop.min(progress.rest_until);
                } else {
                    least = first_busy;
                }
            }
            let next = loop {
                if at == stop {
                    break cache.get(state as usize + self.column(at));
                }
                let next = cache.get(state as usize + alphabet.class_at(hay, at - BACK as usize));
                if next.wrapping_sub(least) >= OVER - least {
                    break next;
                }
                (state, at) = (next, if BACK { at - 1 } else { at + 1 });
            };
            if next == 0 {
                let mut place = Place { at, state, found };
                self.nfa.with_threads(&mut |threads| self.explore(cache, threads, &mut place));
                if place.state == 0 || place.state == OVER {
                    return place;
                }
                Place { at, state, found } = place;
                continue;
            }
            found = if next & MATCHED != 0 { at } else { found };
            if next & OVER != 0 || at == self.last || self.any && found != NONE {
                return Place { at, state: OVER, found };
            }
            (state, at) = (next & !MATCHED, if BACK { at - 1 } else { at + 1 });
        }
    }

    /// Steps the NFA, and notes its moves, until it comes to one that the cache has.
    #[cold]
    fn explore(&self, cache: &mut Cache<'_>, threads: &mut Threads<'_>, place: &mut Place) {
        let Nfa { alphabet, anchored, .. } = *self.nfa;
        let Some((mut flags, count)) = cache.read(place.state, threads.list) else {
            return place.state = 0;
        };
        threads.count = count;
        let mut state = Some(place.state);
        loop {
            let (at, column, mut matched) = (place.at, self.column(place.at), false);
            let next = if BACK { at.wrapping_sub(1) } else { at + 1 };
            if column != alphabet.skip {
                if flags & SEEKING != 0 {
                    threads.begin();
                }
                let neighbours = self.nfa.neighbours(self.hay, alphabet.ceiling(self.hay, at));
                matched = threads.step(column.min(alphabet.skip), neighbours, !BACK);
                flags &= if matched || anchored || at == self.last { 0 } else { SEEKING };
                flags |= if at == self.last { 0 } else { self.passed(next) as u32 };
            }
            let is_alive = threads.count > 0 || flags & SEEKING != 0;
            state = cache.add(
                state.map(|state| state as usize + column),
                if matched { MATCHED } else { 0 },
                if is_alive { Some((flags, &threads.list[..threads.count])) } else { None },
            );
            place.found = if matched { at } else { place.found };
            if !is_alive || matched && self.any {
                return place.state = OVER;
            }
            place.at = next;
            if let Some(state) = state {
                if state < cache.first(KINDS) || cache.get(state as usize + self.column(next)) != 0
                {
                    return place.state = state;
                }
            }
        }
    }
}
