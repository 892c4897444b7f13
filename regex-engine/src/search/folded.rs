//! Makes a copy of an engine's code for one pattern, with its tables folded in.

use ::core::panic::RefUnwindSafe;

use super::finder::Find;
use super::progress::{Memory, Span};

/// A type that stands for one engine and its tables.
pub trait Fixed: Sync + RefUnwindSafe {
    /// The engine.
    const FINDER: &'static dyn Find;
}

/// The engine of `F`.
pub struct Folded<F>(pub F);

impl<F: Fixed> Find for Folded<F> {
    fn find(&self, hay: &[u8], from: usize, earliest: bool, progress: &mut Memory) -> Option<Span> {
        F::FINDER.find(hay, from, earliest, progress)
    }
}
