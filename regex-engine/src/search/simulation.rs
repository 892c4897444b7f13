//! Finds a match by running the NFA itself. It serves for any pattern, in little storage, but each
//! step can cost as much as the pattern is long.

use super::alphabet::{Alphabet, Classes};
use super::doomed;
use super::filter::Filter;
use super::finder::Find;
use super::program::Program;
use super::progress::{Memory, NONE, Span};
use super::scratch::Scratch;
use super::start::{RunBack, Start};
use super::threads::Threads;

/// An NFA with what it needs to run.
pub struct Nfa<'t, C> {
    /// What it reads.
    pub alphabet: &'t Alphabet<'t, C>,
    /// Its instructions.
    pub program: &'t Program<'t>,
    /// Whether a thread starts only at the first position.
    pub anchored: bool,
    /// Gives `Threads::words`.
    pub scratch: Scratch<u32>,
}

impl<C: Classes> Nfa<'_, C> {
    /// Calls `work` with no threads.
    pub fn with_threads(&self, work: &mut dyn FnMut(&mut Threads<'_>)) {
        let words = Threads::words(self.program);
        (self.scratch)(words, &mut |words| work(&mut Threads::new(self.program, words)));
    }

    /// What assertions see at `at`.
    pub fn neighbours(&self, hay: &[u8], at: usize) -> usize {
        8 * self.alphabet.behind(hay, at) + self.alphabet.ahead(hay, at)
    }
}

impl<C: Classes> RunBack for Nfa<'_, C> {
    fn run_back(&self, hay: &[u8], from: usize, mut at: usize, any: bool) -> Option<usize> {
        let (alphabet, mut start) = (self.alphabet, None);
        self.with_threads(&mut |threads| {
            threads.begin();
            while threads.count > 0 && !(any && start.is_some()) {
                let before = alphabet.floor(hay, at.saturating_sub(1));
                let class = if at > from { alphabet.class_at(hay, before) } else { alphabet.skip };
                if threads.step(class, self.neighbours(hay, at), false) {
                    start = Some(at);
                }
                at = before;
            }
        });
        start
    }
}

/// The NFA, run forwards.
pub struct Simulation<'t, C> {
    /// The NFA.
    pub nfa: Nfa<'t, C>,
    /// Asked whenever there is no thread.
    pub filter: Option<Filter<'t>>,
    /// How to find the start; never `Noted`.
    pub start: Start<'t>,
    /// Whether a scan can read on without bound after a match.
    pub endless: bool,
}

impl<C: Classes> Simulation<'_, C> {
    /// The end of the match, or with `earliest` of any. It always carries the doomed threads, which
    /// cost it little.
    fn scan(
        &self,
        hay: &[u8],
        mut at: usize,
        progress: &mut Memory,
        earliest: bool,
    ) -> Option<usize> {
        let Nfa { alphabet, program, anchored, .. } = self.nfa;
        let (universe, mut end, mut seeking) = (program.code.len() / 8, NONE, true);
        // The doomed threads are from just after the symbol that followed the last match.
        let doomed_at = progress.doomed_at;
        self.nfa.with_threads(&mut |threads| {
            let mut matched = false;
            loop {
                if at == doomed_at && at > 0 {
                    threads.admit(&mut |list| doomed::load(progress, universe, list));
                }
                if matched {
                    // They are all doomed unless a longer match follows, which would save anew.
                    doomed::save(progress, at, universe, &threads.list[..threads.count]);
                }
                if seeking {
                    let is_idle = threads.count == 0 && at >= doomed_at.max(progress.rest_until);
                    if let (Some(filter), true) = (&self.filter, is_idle) {
                        let Some(found) = filter.skip(hay, at, progress) else { return };
                        at = alphabet.ceiling(hay, found);
                    }
                    threads.begin();
                } else if threads.count == threads.elders {
                    return;
                }
                let class = if at < hay.len() { alphabet.class_at(hay, at) } else { alphabet.skip };
                matched = threads.step(class, self.nfa.neighbours(hay, at), true);
                (end, seeking) = (if matched { at } else { end }, seeking && !matched && !anchored);
                if at == hay.len() || matched && earliest {
                    progress.doomed_at = if matched { 0 } else { progress.doomed_at };
                    return;
                }
                at = alphabet.ceiling(hay, at + 1);
            }
        });
        if end == NONE { None } else { Some(end) }
    }
}

impl<C: Classes> Find for Simulation<'_, C> {
    fn find(&self, hay: &[u8], from: usize, earliest: bool, progress: &mut Memory) -> Option<Span> {
        let end = self.scan(hay, from, progress, earliest)?;
        if earliest { Some((end, end)) } else { self.start.span(hay, from, from, end) }
    }
}
