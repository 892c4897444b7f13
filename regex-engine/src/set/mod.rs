//! Sets of patterns: which of them match anywhere in a haystack.
//!
//! A [`searcher::SetSearcher`] gives each member to one of three: a [DFA](dfa) that it shares with
//! others, its own searcher behind the [filter of literals](literals), or its own searcher alone.

pub mod dfa;
pub mod literals;
pub mod searcher;
