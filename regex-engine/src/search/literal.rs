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
            at = self.scan.candidate(hay, at)?;
            if hay.get(at..at + self.bytes.len())? == self.bytes {
                return Some((at, at + self.bytes.len()));
            }
            at += 1;
        }
    }
}
