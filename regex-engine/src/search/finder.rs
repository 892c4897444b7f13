//! The jobs that make up a search.

use ::core::panic::RefUnwindSafe;

use super::progress::{Memory, Span};

/// A way to find matches. `from` is a boundary between symbols, and at most the haystack's length.
pub trait Find: Sync + RefUnwindSafe {
    /// The leftmost-first match that starts at `from` or later. With `earliest`, it only finds the
    /// first place at which some such match ends, and gives that as the span's end.
    fn find(&self, hay: &[u8], from: usize, earliest: bool, progress: &mut Memory) -> Option<Span>;
}

/// A `Find` under the rules of searching, so that `from` can be any number.
pub trait Search: Sync + RefUnwindSafe {
    /// A search that no other follows.
    fn once(&self, hay: &[u8], from: usize, earliest: bool) -> Option<Span>;

    /// The next search of an iteration.
    fn next(&self, hay: &[u8], earliest: bool, progress: &mut Memory) -> Option<Span>;
}

/// A way to find the groups of a known match.
pub trait Groups: Sync + RefUnwindSafe {
    /// Fills `tags` with the tags from `first` on. Group `g` starts at tag `2g - 2` and ends at the
    /// next; both are `NONE` if it took no part. `span` has to be a match, unless the searcher is
    /// `whole`: the answer then tells whether it is one.
    fn tags(&self, hay: &[u8], span: Span, first: usize, tags: &mut [usize]) -> bool;
}
