//! A pattern of `regex-runtime` with its own copy of an engine's code, into which its tables are folded.
//! Left to itself, the compiler would make a copy at every call that it can see through.

use ::core::panic::RefUnwindSafe;

use super::finder::Search;
use super::progress::{Memory, Progress, Span};
use super::rules::Rules;

/// A type that stands for one search and its tables.
pub trait Fixed: Sync + RefUnwindSafe {
    /// The search.
    const RULES: &'static Rules<'static>;
    /// Whether the engine is so little code that single searches can have a copy too.
    const IS_SMALL: bool;
}

/// Being methods of the caller's type, these are compiled beside the caller's other patterns, and so
/// share the tables that equal theirs.
impl<F: Fixed> Search for F {
    #[inline(never)]
    fn once(&self, hay: &[u8], from: usize, earliest: bool) -> Option<Span> {
        if F::IS_SMALL {
            F::RULES.once(hay, from, earliest)
        } else {
            self.next(hay, earliest, &mut Progress::with_room(from, []))
        }
    }

    #[inline(never)]
    fn next(&self, hay: &[u8], earliest: bool, progress: &mut Memory) -> Option<Span> {
        if F::IS_SMALL && F::RULES.tied_to_start {
            // There is one match at most.
            self.once(hay, progress.take_from(), earliest)
        } else {
            F::RULES.next(hay, earliest, progress)
        }
    }
}
