//! Runs the `dfa` binary as its users do.

mod behaviour;
mod browser;
mod emit;
mod manual;
mod pasted;
mod support;
