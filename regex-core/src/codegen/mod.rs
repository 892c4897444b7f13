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
mod item;
mod lexer;
mod link;
mod lints;
mod machine;
mod names;
mod search;
mod tables;
mod text;

pub use item::{Backend, Code, Item};
#[doc(hidden)]
pub use lexer::{LexerCode, Pattern, Rule, RuleError, lexer};
pub use machine::machine;
pub use names::is_free_name;
pub use search::{drop_in, drop_in_set, search};
