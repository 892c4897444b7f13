//! The automata of `regex!`: which match comes first, and where its groups are.
//!
//! A language says only whether a word matches. A search also has to choose between matches, so
//! these constructions keep the NFA's states in order of preference where the subset construction
//! keeps a set. `plan` picks among them:
//!
//! - `dfa`: a DFA that finds where the match ends and, if need be, another that runs back to its start;
//! - `tagged`: a DFA with registers, that finds the groups of a known match;
//! - `offsets`: the groups that need none, as their places in a match are fixed;
//! - `program` and `listing`: the NFA itself, for whatever has too many states for those;
//! - `filter`: a quick test that goes ahead of any of them.
//!
//! `set` plans for many patterns at once, from the same parts.

pub(crate) mod alphabet;
pub(crate) mod dfa;
mod facts;
pub(crate) mod filter;
pub(crate) mod groups;
pub(crate) mod listing;
mod loops;
mod offsets;
pub(crate) mod plan;
pub(crate) mod planner;
pub(crate) mod program;
pub(crate) mod reader;
mod rewrite;
#[cfg(feature = "_drop-in")]
pub(crate) mod set;
pub(crate) mod tagged;
pub(crate) mod threads;
pub(crate) mod trie;
