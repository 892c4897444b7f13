//! All the code that runs when a pattern of `regex-macros` does. The macros supply the tables.
//!
//! Use it through `regex-macros` or `regex-runtime`: its items change with the tables' formats, and
//! carry no promise from one release to the next.
//!
//! The same source is used in two ways. `regex-runtime` links it. Without that crate, a macro copies
//! the files that its patterns need into its expansion, whole and unedited. So each file but a
//! `mod.rs` keeps these rules:
//!
//! - It names another only in a line `use super::…;`, one line for each. Those lines say what has to
//!   be copied with it.
//! - It reaches macros and derives by their `::core::` paths, as a caller can shadow the short ones.
//! - It allows no lint, as a caller may have forbidden it.
//! - It is listed in `source`.
//!
//! The caller's compiler checks each copy, and a closure or an iterator adapter costs it several
//! times what a plain loop does. So the files that most expansions have use plain loops.
//!
//! `#[cfg_attr(not(debug_assertions), inline(always))]` marks what an optimised build should fold a
//! pattern's constants into, and a debug build should compile only once.

#![no_std]
#![allow(clippy::precedence)]

pub mod encoding;
#[cfg(feature = "engines")]
pub mod lexer;
#[cfg(feature = "engines")]
pub mod machine;
#[cfg(feature = "engines")]
pub mod rows;
pub mod scan_codes;
#[cfg(feature = "engines")]
pub mod search;
#[cfg(feature = "engines")]
pub mod set;
#[cfg(feature = "source")]
pub mod source;
pub mod target;
#[cfg(feature = "engines")]
pub mod text;
#[cfg(feature = "engines")]
pub mod typed;
#[cfg(feature = "engines")]
pub mod vector;
