//! From a lexer's rules to its minimal DFA, with the proofs that each rule is of use.

pub(crate) mod dfa;
mod example;
mod proofs;
mod rule;
pub(crate) mod scan_plan;
mod scan_view;
pub(crate) mod scan_words;
mod subsets;

pub use rule::{Pattern, Rule, RuleError};
