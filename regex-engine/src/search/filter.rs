//! Skips to the next place where a match could start, for as long as that pays.

use super::progress::{CREDIT, Memory};

/// A quick test that rules out most places.
pub trait Scan: Sync + ::core::panic::RefUnwindSafe {
    /// The first place from `at` on that passes.
    fn candidate(&self, hay: &[u8], at: usize) -> Option<usize>;
}

/// A test for the start of every match.
pub struct Filter<'t> {
    /// The test.
    pub scan: &'t dyn Scan,
}

/// What a call costs, in bytes that an engine could have read instead.
const TOLL: usize = 12;
/// For how many bytes a filter rests when it has stopped too often.
const REST: usize = 2048;

impl Filter<'_> {
    /// A position from `at` on, before which no match starts; `None` if none starts at all.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip(&self, hay: &[u8], at: usize, progress: &mut Memory) -> Option<usize> {
        let found = self.scan.candidate(hay, at)?;
        match (progress.credit + (found - at)).min(32 * TOLL).checked_sub(TOLL) {
            Some(credit) => progress.credit = credit,
            None => (progress.credit, progress.rest_until) = (CREDIT, found.saturating_add(REST)),
        }
        Some(found)
    }
}
