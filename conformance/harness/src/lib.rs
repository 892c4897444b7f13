//! What the suites share. It is optimised, and their generated code is not.

pub mod data;
mod sample;
pub mod search;
mod tally;
pub mod whole_input;
mod words;

pub use tally::Tally;
