//! The compiler behind `regex-macros`, as an ordinary library: expression → ε-NFA → DFA → minimal
//! DFA → Rust.
//!
//! ```
//! use regex_core::{Dfa, Expr, Limits, Nfa};
//!
//! let limits = Limits::default();
//! let expr = Expr::parse_textbook("(0+1)*11", None)?;
//! let nfa = Nfa::thompson(&expr, limits)?;
//! let dfa = Dfa::from_nfa(&nfa, limits)?;
//! let minimal = dfa.minimize();
//! assert_eq!([nfa.state_count(), dfa.state_count(), minimal.state_count()], [12, 4, 3]);
//! assert!(minimal.accepts("0111"));
//! # Ok::<(), regex_core::Error>(())
//! ```
//!
//! [`Language::compile`] takes all those steps at once. The feature `codegen` adds the module of
//! that name, which writes a DFA as Rust. The feature `theory`, on by default, adds the rest of the
//! circle: automata with named states, the way back to an expression, the simplifier, and the words
//! of a language.

// A part of `codegen` leaves some shared helpers to the other. The whole has no dead code.
#![cfg_attr(all(feature = "_plans", not(feature = "codegen")), allow(dead_code))]

#[cfg(feature = "theory")]
mod automaton;
mod claim;
mod classes;
#[cfg(feature = "_plans")]
pub mod codegen;
mod dfa;
mod error;
mod excerpt;
mod intern;
mod language;
#[doc(hidden)]
pub mod lean;
#[cfg(feature = "_items")]
mod lexer;
mod limits;
mod looks;
mod nfa;
#[cfg(feature = "run")]
#[doc(hidden)]
pub mod run;
#[cfg(feature = "_plans")]
mod search;
mod set;
#[cfg(feature = "theory")]
mod simplify;
mod state;
#[cfg(feature = "theory")]
mod steps;
mod syntax;
#[cfg(feature = "_plans")]
mod tables;
#[cfg(feature = "theory")]
mod to_regex;
#[cfg(feature = "theory")]
mod words;

#[cfg(feature = "theory")]
pub use automaton::Automaton;
pub use claim::{Claim, Counterexample};
pub use dfa::Dfa;
pub use error::{Error, ErrorKind};
pub use language::{Language, Options};
pub use limits::Limits;
pub use nfa::Nfa;
pub use set::SymbolSet;
pub use state::StateId;
#[cfg(feature = "theory")]
pub use steps::{Equation, Step};
#[doc(hidden)]
pub use syntax::{Assembled, Fragments};
pub use syntax::{Expr, Look};
#[cfg(feature = "theory")]
pub use to_regex::Method;
#[cfg(feature = "theory")]
pub use words::Count;
