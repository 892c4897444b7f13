//! The circle from expression to automaton and back, through the public interface.

mod limits;
mod printing;
mod simplify;
mod stages;
mod support;
mod to_regex;
mod words;
