//! Finds any one of some ASCII characters, such as delimiters. That takes no automaton.

use super::filter::{SHORT, Scan};
use super::finder::Find;
use super::progress::{Memory, Span};

/// A set of bytes, each of which is a match.
pub struct OneOf<'t> {
    /// A bit for each.
    pub bytes: [u8; 32],
    /// Passes every place that has one.
    pub scan: &'t dyn Scan,
}

impl Find for OneOf<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&self, hay: &[u8], mut at: usize, _: bool, _: &mut Memory) -> Option<Span> {
        loop {
            let byte = *hay.get(at)?;
            if self.bytes[byte as usize >> 3_u32] >> (byte & 7) & 1 == 1 {
                return Some((at, at + 1));
            }
            at += 1;
            if hay.len() - at >= SHORT {
                at = self.scan.candidate(hay, at)?;
            }
        }
    }
}
