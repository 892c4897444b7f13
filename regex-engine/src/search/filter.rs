//! Skips to the next place where a match could start, for as long as that pays.

use super::super::target::SMALL;
use super::progress::{CREDIT, Memory, Race, Span};

/// A quick test that rules out most places.
pub trait Scan: Sync + ::core::panic::RefUnwindSafe {
    /// The first place from `at` on that passes.
    fn candidate(&self, hay: &[u8], at: usize) -> Option<usize>;
}

/// A test for something that every match has, and what a match can have before that.
///
/// From the first place that passes, the filter walks back over whatever the lead allows. The walk only
/// moves right as its origin does, so no match starts further left, even one that passes the test at a
/// later place. The automaton then runs forwards from there as always, and alone decides what matches.
pub struct Filter<'t> {
    /// The test.
    pub scan: &'t dyn Scan,
    /// The parts of the lead, the last first.
    pub lead: &'t [Stretch],
    /// Other tests, which may suit a long haystack better.
    pub rivals: Option<&'t dyn Contest>,
}

/// A choice between a filter and other tests.
pub trait Contest: Sync + ::core::panic::RefUnwindSafe {
    /// A position from `at` on before which no match starts, and the place that passed the test.
    fn stop(&self, own: &Filter<'_>, hay: &[u8], at: usize, race: &mut Race) -> Option<Span>;
}

/// A part of a match, as far as its bytes tell.
pub struct Stretch {
    /// A bit for each byte that it can have.
    pub bytes: [u8; 32],
    /// Its greatest length, or `u16::MAX` for none.
    pub most: u16,
}

/// What a call costs, in bytes that an engine could have read instead.
const TOLL: usize = 12;
/// So few bytes are read sooner than a filter starts.
pub const SHORT: usize = 12;
/// A haystack of up to so many bytes is likely to be one line.
const LINE: usize = 256;
/// In fewer bytes, a race between rivals costs more than it can save.
pub const LONG: usize = 1024;
/// For how many bytes a filter rests when it has stopped too often.
const REST: usize = 2048;

impl Filter<'_> {
    /// A position from `at` on, before which no match starts; `None` if none starts at all.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip(&self, hay: &[u8], at: usize, progress: &mut Memory) -> Option<usize> {
        if hay.len() - at < SHORT {
            progress.rest_until = usize::MAX;
            return Some(at);
        }
        let (start, found) = match self.rivals {
            Some(rivals) if !SMALL && hay.len() - at >= LONG && at >= progress.race.next => {
                rivals.stop(self, hay, at, &mut progress.race)?
            }
            _ => {
                let found = match !SMALL && at < progress.past_stop {
                    true => progress.past_stop - 1,
                    false => self.scan.candidate(hay, at)?,
                };
                (walk_back(self.lead, hay, at, found), found)
            }
        };
        if start < found {
            // No byte is scanned or walked over twice.
            progress.rest_until = found + 1;
        }
        match (progress.credit + (start - at))
            .min(32 * TOLL)
            .checked_sub(TOLL + (found - start) / 2)
        {
            Some(credit) => progress.credit = credit,
            None => (progress.credit, progress.rest_until) = (CREDIT, found.saturating_add(REST)),
        }
        Some(start)
    }
}

/// The earliest place from `at` on where `lead` could start, if it ends at `start`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn walk_back(mut lead: &[Stretch], hay: &[u8], at: usize, mut start: usize) -> usize {
    while let [Stretch { bytes, most }, earlier @ ..] = lead {
        let stop =
            if *most == u16::MAX { at } else { at.max(start.saturating_sub(*most as usize)) };
        // Any earlier start is sound, and a walk over spaces and letters alike would seldom end
        // before a short haystack does.
        if hay.len() <= LINE && bytes[b' ' as usize / 8] & bytes[b'a' as usize / 8] == u8::MAX {
            start = stop;
        }
        while start > stop
            && bytes[hay[start - 1] as usize >> 3_u32] >> (hay[start - 1] & 7) & 1 == 1
        {
            start -= 1;
        }
        lead = earlier;
    }
    start
}
