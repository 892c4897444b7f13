//! What the suites share. It is optimised, and their generated code is not.

pub mod data;
mod tally;
pub mod whole_input;
mod words;

pub use tally::Tally;
