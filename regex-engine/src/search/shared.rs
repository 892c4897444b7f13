//! A pattern of `regex-runtime` whose engine's code serves all patterns with tables of the same kind.
//! Nothing here is inlined, or the compiler would make a copy at every call that it can see through.

use super::super::target::SMALL;
use super::filter::{LONG, SHORT, Scan};
use super::finder::Search;
use super::progress::{Memory, NONE, Progress, Span};
use super::rules::Rules;

/// Such a search.
pub struct Shared<'t> {
    /// Its engine.
    pub rules: Rules<'t>,
    /// The test of the engine's filter. It rules a line out in the time that the engine takes to set up.
    pub scan: Option<&'t dyn Scan>,
}

impl Shared<'_> {
    /// A value for `Progress::past_stop`; `None` if the haystack plainly has no match from `from` on.
    #[inline(always)]
    fn survey(&self, hay: &[u8], from: usize) -> Option<usize> {
        match (self.scan, hay.len().checked_sub(from)?) {
            (Some(scan), SHORT..LONG) if !SMALL => Some(scan.candidate(hay, from)? + 1),
            _ => Some(0),
        }
    }
}

impl Search for Shared<'_> {
    #[inline(never)]
    fn once(&self, hay: &[u8], from: usize, earliest: bool) -> Option<Span> {
        let from = self.rules.start(hay, from)?;
        let past_stop = self.survey(hay, from)?;
        let progress = &mut Progress { past_stop, ..Progress::with_room(from, []) };
        self.rules.finder.find(hay, from, earliest, progress)
    }

    #[inline(never)]
    fn next(&self, hay: &[u8], earliest: bool, progress: &mut Memory) -> Option<Span> {
        if progress.last_end == NONE {
            let from = self.rules.start(hay, progress.take_from())?;
            (progress.past_stop, progress.from) = (self.survey(hay, from)?, from);
        }
        self.rules.next(hay, earliest, progress)
    }
}
