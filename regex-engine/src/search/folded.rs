//! Settles whether a pattern of `regex-runtime` has its own copy of an engine's code. Left to itself, the
//! compiler would make one at every call that it can see through.

use ::core::panic::RefUnwindSafe;

use super::finder::Find;
use super::progress::{Memory, Span};
use super::searcher::Searcher;

/// A type that stands for one search and its tables.
pub trait Fixed: Sync + RefUnwindSafe {
    /// The search.
    const SEARCHER: &'static Searcher<'static>;
}

/// A copy of the search with its tables folded in. The rules of iteration are in it too, as they take as
/// long as a short match does. It starts at `progress.from`.
///
/// Being a method of the caller's type, it is compiled beside the caller's other patterns, and so
/// shares the tables that equal theirs.
impl<F: Fixed> Find for F {
    #[inline(never)]
    fn find(&self, hay: &[u8], _: usize, earliest: bool, progress: &mut Memory) -> Option<Span> {
        F::SEARCHER.step(hay, earliest, progress)
    }
}

/// An engine whose code serves all patterns with tables of the same kind.
pub struct Shared<E>(pub E);

impl<E: Find> Find for Shared<E> {
    #[inline(never)]
    fn find(&self, hay: &[u8], from: usize, earliest: bool, progress: &mut Memory) -> Option<Span> {
        self.0.find(hay, from, earliest, progress)
    }
}
