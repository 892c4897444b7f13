//! Lexers: a scanner finds each longest match, and `tokens` makes the caller's enum of it.

pub mod automaton;
pub mod careful;
pub mod chars;
pub mod error;
pub mod field;
pub mod lexeme;
pub mod plain;
pub mod scan;
pub mod scan_run;
pub mod scan_shortcuts;
pub mod source;
pub mod table;
pub mod tokens;
