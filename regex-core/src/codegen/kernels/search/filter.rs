//! Skips to the next place where a match could start, for as long as that pays.

use super::*;

/// How well the filter has done lately.
#[derive(Clone, Debug)]
pub struct Pace {
    /// The bytes skipped, less a toll for each call.
    credit: usize,
    rest_until: usize,
}

impl Pace {
    const TOLL: usize = 12;
    pub(super) const NEW: Self = Self { credit: 4 * Self::TOLL, rest_until: 0 };

    #[inline(always)]
    pub(super) fn is_due(&self, at: usize) -> bool {
        at >= self.rest_until
    }

    #[inline(always)]
    pub(super) fn skip(&mut self, hay: &[u8], at: usize) -> Option<usize> {
        let found = fastest_candidate(hay, at)?;
        match (self.credit + (found - at)).min(32 * Self::TOLL).checked_sub(Self::TOLL) {
            Some(credit) => self.credit = credit,
            None => *self = Self { rest_until: found + 2048, ..Self::NEW },
        }
        Some(found)
    }
}
