//! Searching: which match comes first, and where its groups are.
//!
//! A [`searcher::Searcher`] joins one way to [find](finder::Find) a match, under the [`rules`] that
//! all obey, with one way to find its [groups](finder::Groups). Each engine is a struct of tables that
//! implements one of the two, and a [filter](filter::Filter) may skip ahead for it.

pub mod alphabet;
pub mod anchored;
pub mod any_classes;
pub mod backtrack;
pub mod backwards;
pub mod byte;
pub mod cache;
pub mod careful;
pub mod compiled;
pub mod decoding;
pub mod dfa;
pub mod doomed;
pub mod filter;
pub mod finder;
pub mod folded;
pub mod forwards;
pub mod in_text;
pub mod lazy;
pub mod literal;
pub mod offsets;
pub mod one_of;
pub mod pairs;
pub mod pike;
pub mod probes;
pub mod program;
pub mod progress;
pub mod rivals;
pub mod rules;
pub mod run;
pub mod scratch;
pub mod searcher;
pub mod shared;
pub mod simulation;
pub mod start;
pub mod tagged;
pub mod template;
pub mod threads;
pub mod vector_probes;
pub mod vector_run;
