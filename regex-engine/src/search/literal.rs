//! Finds a plain string: a filter's test proposes, and a comparison decides.

use super::filter::Scan;
use super::finder::Find;
use super::progress::{Memory, Span};

/// A short string, so that comparing it at every place is still linear.
pub struct Literal<'t> {
    /// The string.
    pub bytes: &'t [u8],
    /// Passes every place where it starts.
    pub scan: &'t dyn Scan,
}

impl Find for Literal<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&self, hay: &[u8], mut at: usize, _: bool, _: &mut Memory) -> Option<Span> {
        loop {
            // A few places are compared sooner than a filter starts.
            if hay.len() - at > self.bytes.len() + 8 {
                at = self.scan.candidate(hay, at)?;
            }
            let place = hay.get(at..at + self.bytes.len())?;
            if place[0] == self.bytes[0] && place == self.bytes {
                return Some((at, at + self.bytes.len()));
            }
            at += 1;
        }
    }
}
