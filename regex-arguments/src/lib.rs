//! Reads a macro's arguments and places its errors, for `regex-macros` and `regex-runtime-macros`.
//!
//! Use it through those: its items carry no promise from one release to the next, and work only
//! while a macro runs.

// Its items are public only to reach those two crates.
#![allow(missing_docs)]

extern crate proc_macro;

pub mod error;
pub mod literal;
pub mod options;
pub mod patterns;
pub mod text;
pub mod tokens;
