//! What expansions name. None of it is public interface.

pub use regex_engine as engine;

pub use crate::__with_search as with_search;

/// Drops items that need the feature `search`.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_search {
    ($($items:tt)*) => {};
}
