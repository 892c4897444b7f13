//! Finding where a match starts, once its end is known.

use super::finder::Find;
use super::progress::Memory;

/// The cheapest way that is sound for the pattern.
pub enum Start<'t> {
    /// Every match starts with the haystack.
    Zero,
    /// Every match has so many bytes.
    Length(usize),
    /// The forward scan has noted it.
    Noted,
    /// The reversed pattern is run from the end.
    Backwards(&'t dyn RunBack),
}

/// An engine for a reversed pattern.
pub trait RunBack: Sync + ::core::panic::RefUnwindSafe {
    /// The start of the longest match that ends at `end` and starts at `from` or later. With
    /// `any`, the start of some such match.
    fn run_back(&self, hay: &[u8], from: usize, end: usize, any: bool) -> Option<usize>;
}

impl Start<'_> {
    /// The match that a search from `from` found to end at `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn span(
        &self,
        hay: &[u8],
        from: usize,
        noted: usize,
        end: usize,
    ) -> Option<(usize, usize)> {
        let start = match *self {
            Self::Zero => 0,
            Self::Length(length) => end - length,
            Self::Noted => noted,
            Self::Backwards(engine) => engine.run_back(hay, from, end, false)?,
        };
        Some((start, end))
    }
}

/// Finds the match of a pattern that can only end where the haystack does.
pub struct FromEnd<'t>(pub &'t dyn RunBack);

impl Find for FromEnd<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(
        &self,
        hay: &[u8],
        from: usize,
        earliest: bool,
        _: &mut Memory,
    ) -> Option<(usize, usize)> {
        Some((self.0.run_back(hay, from, hay.len(), earliest)?, hay.len()))
    }
}
