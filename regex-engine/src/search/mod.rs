//! Searching: which match comes first, and where its groups are.
//!
//! A [`searcher::Searcher`] joins one way to [find](finder::Find) a match with one way to find its
//! [groups](finder::Groups). Each engine is a struct of tables that implements one of the two, and a
//! [filter](filter::Filter) may skip ahead for it.

pub mod compiled;
pub mod finder;
pub mod progress;
pub mod searcher;
pub mod template;
