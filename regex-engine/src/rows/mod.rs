//! The ways to store a DFA's moves. Each keeps a row for each class of symbols, so that loading the
//! row does not wait for the state.

pub mod function;
pub mod moves;
pub mod nibble;
pub mod shift;
pub mod small;
pub mod table;
