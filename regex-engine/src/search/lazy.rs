//! A DFA too large to build ahead, of which a search builds the states that it comes to.
//!
//! A move that is not in the cache costs one step of the NFA, so this is never much slower than the
//! simulation, and usually as fast as a table.

#![cfg(target_has_atomic = "32")]

use super::super::encoding::KINDS;
use super::alphabet::Classes;
use super::cache::{Cache, ELDERS_SHIFT, MATCHED, NOTED, OVER, SEEKING, Storage};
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
            if let Some(Place { at, found: end, start: noted, idle, .. }) =
                task.run(&self.storage, filter, progress)
            {
                if end == NONE {
                    return None;
                }
                // The simulation is so much slower that far more waste is worth bearing.
                progress.waste = progress.waste.saturating_add((at - end) / 16);
                return match noted {
                    NONE if !earliest => start.span(hay, nfa.alphabet.floor(hay, idle), idle, end),
                    _ => Some((noted, end)),
                };
            }
        }
        self.engine.find(hay, from, earliest, progress)
    }
}

impl<C: Classes> RunBack for Lazy<'_, Nfa<'_, C>> {
    fn run_back(&self, hay: &[u8], from: usize, end: usize, any: bool) -> Option<usize> {
        let task = Task::<C, true> { nfa: &self.engine, hay, first: end, last: from, any };
        match task.run(&self.storage, &None, &mut Progress::with_room(0, [])) {
            Some(Place { found: NONE, .. }) => None,
            Some(Place { found, .. }) => Some(self.engine.alphabet.ceiling(hay, found)),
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
    /// Where that match starts, if the scan can tell.
    start: usize,
    /// Where the scan last had no thread.
    idle: usize,
}

impl Place {
    /// Notes the match that a move from here shows, if it shows one.
    #[inline(always)]
    fn note(&mut self, marks: u32) {
        if marks & MATCHED != 0 {
            (self.found, self.start) = (self.at, if marks & NOTED != 0 { self.idle } else { NONE });
        }
    }
}

impl<C: Classes, const BACK: bool> Task<'_, C, BACK> {
    /// Where the scan ended; `None` if the cache was of no use.
    #[inline(always)]
    fn run(
        &self,
        storage: &Storage<'_>,
        filter: &Option<Filter<'_>>,
        progress: &mut Memory,
    ) -> Option<Place> {
        let rest_until = progress.rest_until;
        for _ in 0..2 {
            let mut cache = Cache::open(storage, self.nfa.alphabet.skip + 1 + KINDS);
            let place = self.scan(&mut cache, filter, progress);
            if place.state != 0 && cache.is_intact() {
                return Some(place);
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
        let state = cache.first(self.passed(self.first));
        let mut place = Place { at: self.first, state, found: NONE, start: NONE, idle: self.first };
        loop {
            let Place { mut at, mut state, mut idle, .. } = place;
            // The quick loop runs up to `stop`, while moves lead to plain states from `least` on.
            let (mut stop, mut least) = (self.last, 1);
            if let Some(filter) = filter {
                if state < first_busy && at >= progress.rest_until {
                    let Some(start) = filter.skip(hay, at, progress) else { return place };
                    (at, state) = (start, cache.first(self.passed(start)));
                }
                if at < progress.rest_until {
                    stop = stop.min(progress.rest_until);
                } else {
                    least = first_busy;
                }
            }
            let next = loop {
                idle = ::core::hint::select_unpredictable(state < first_busy, at, idle);
                if at == stop {
                    break cache.get(state as usize + self.column(at));
                }
                let Some(next) = cache.hop(alphabet.class_at(hay, at - BACK as usize), state)
                else {
                    break 0;
                };
                if next.wrapping_sub(least) >= OVER - least {
                    break next;
                }
                (state, at) = (next, if BACK { at - 1 } else { at + 1 });
            };
            (place.at, place.state, place.idle) = (at, state, idle);
            if next == 0 {
                place = self.explore(cache, place);
                if place.state == 0 || place.state == OVER {
                    return place;
                }
                continue;
            }
            place.note(next);
            if next & OVER != 0 || at == self.last || self.any && place.found != NONE {
                return place;
            }
            (place.state, place.at) = (next & (NOTED - 1), if BACK { at - 1 } else { at + 1 });
        }
    }

    /// Steps the NFA, and notes its moves, until it comes to one that the cache has.
    #[cold]
    #[inline(never)]
    fn explore(&self, cache: &mut Cache<'_>, mut place: Place) -> Place {
        self.nfa.with_threads(&mut |threads| {
            place.state = match cache.read(place.state, threads.list) {
                Some((flags, count)) => {
                    (threads.count, threads.elders) = (count, (flags >> ELDERS_SHIFT) as usize);
                    self.step_until_known(cache, threads, flags, &mut place)
                }
                None => 0,
            }
        });
        place
    }

    fn step_until_known(
        &self,
        cache: &mut Cache<'_>,
        threads: &mut Threads<'_>,
        mut flags: u32,
        place: &mut Place,
    ) -> u32 {
        let Nfa { alphabet, anchored, .. } = *self.nfa;
        let mut state = Some(place.state);
        loop {
            let (at, column, mut marks) = (place.at, self.column(place.at), 0);
            let next = if BACK { at.wrapping_sub(1) } else { at + 1 };
            if column != alphabet.skip {
                if flags & SEEKING != 0 {
                    if threads.count == 0 {
                        (threads.elders, place.idle) = (!BACK as usize, at);
                    }
                    threads.begin();
                }
                let neighbours = self.nfa.neighbours(self.hay, alphabet.ceiling(self.hay, at));
                if threads.step(column.min(alphabet.skip), neighbours, !BACK) {
                    marks = if threads.elder_matched { MATCHED | NOTED } else { MATCHED };
                }
                flags &= if marks != 0 || anchored || at == self.last { 0 } else { SEEKING };
                flags |= if at == self.last { 0 } else { self.passed(next) as u32 };
                flags |= (threads.elders as u32) << ELDERS_SHIFT;
            }
            let is_alive = threads.count > 0 || flags & SEEKING != 0;
            let key = if is_alive { Some((flags, &threads.list[..threads.count])) } else { None };
            state = cache.add(state.map(|state| state as usize + column), marks, key);
            place.note(marks);
            if !is_alive || marks != 0 && self.any {
                return OVER;
            }
            place.at = next;
            match state {
                Some(state)
                    if state < cache.first(KINDS)
                        || cache.get(state as usize + self.column(next)) != 0 =>
                {
                    return state;
                }
                _ => {}
            }
        }
    }
}
