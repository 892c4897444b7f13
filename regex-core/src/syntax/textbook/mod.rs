//! The notation of automata textbooks, where `+` is union: reading it, and writing it back.

mod latex;
mod lexer;
mod parser;
mod print;
#[cfg(test)]
mod tests;

#[cfg(feature = "theory")]
pub(crate) use print::{Binding, MAX_LISTED_SYMBOLS};
