//! Writes automata as Rust source that names nothing but `::core`.
//!
//! ```
//! use regex_core::codegen::{self, Backend, Item};
//! use regex_core::{Language, Options};
//!
//! let dfa = Language::Textbook("(1+01*0)*".into()).compile(&Options::default())?;
//! let mut item = Item::new("EvenZeros", "(1+01*0)*");
//! item.backend = Backend::Match;
//! assert!(codegen::machine(&dfa, &item).to_string().contains("(Q0, b'0') => Q1"));
//! # Ok::<(), regex_core::Error>(())
//! ```
//!
//! The output is text rather than tokens: the compiler's own lexer reads it faster than an
//! unoptimised macro could build it, and the library needs no token crate. It is not formatted.

mod arms;
mod backend;
#[cfg(feature = "_items")]
mod item;
#[cfg(feature = "_items")]
mod lexer;
#[cfg(feature = "_items")]
mod link;
#[cfg(feature = "_items")]
mod lints;
#[cfg(feature = "_items")]
mod machine;
#[cfg(feature = "_items")]
mod names;
mod search;
mod tables;
mod text;

pub use backend::Backend;
#[cfg(feature = "_items")]
pub use item::{Code, Item};
#[cfg(feature = "_items")]
#[doc(hidden)]
pub use lexer::{LexerCode, Pattern, Rule, RuleError, lexer};
#[cfg(feature = "_items")]
pub use machine::machine;
#[cfg(feature = "_items")]
pub use names::is_free_name;
#[cfg(feature = "_items")]
pub use search::search;
#[cfg(feature = "_drop-in")]
pub use search::{drop_in, drop_in_set};
