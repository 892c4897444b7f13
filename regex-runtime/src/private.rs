//! What expansions name. None of it is public interface.

pub use regex_engine as engine;

pub use crate::__with_search as with_search;
#[cfg(feature = "search")]
pub use {
    crate::search::bytes::{Regex as BytesRegex, RegexSet as BytesRegexSet},
    crate::search::text::{Regex, RegexSet},
    regex_runtime_macros as macros,
};

/// The body of `regex!`.
#[cfg(feature = "search")]
pub const fn regex(compiled: &'static engine::search::compiled::Compiled) -> Regex {
    Regex { compiled }
}

/// The body of `bytes::regex!`.
#[cfg(feature = "search")]
pub const fn bytes_regex(compiled: &'static engine::search::compiled::Compiled) -> BytesRegex {
    BytesRegex { compiled }
}

/// The body of `regex_set!`.
#[cfg(feature = "search")]
pub const fn regex_set(
    patterns: &'static [&'static str],
    searcher: &'static engine::set::searcher::SetSearcher<'static>,
) -> RegexSet {
    RegexSet::from_parts(patterns, searcher)
}

/// The body of `bytes::regex_set!`.
#[cfg(feature = "search")]
pub const fn bytes_regex_set(
    patterns: &'static [&'static str],
    searcher: &'static engine::set::searcher::SetSearcher<'static>,
) -> BytesRegexSet {
    BytesRegexSet::from_parts(patterns, searcher)
}

/// Keeps items that need the feature `search`. A `cfg` in an expansion would test the features of
/// the user's crate instead.
#[cfg(feature = "search")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_search {
    ($($items:tt)*) => { $($items)* };
}

/// Drops items that need the feature `search`.
#[cfg(not(feature = "search"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_search {
    ($($items:tt)*) => {};
}
