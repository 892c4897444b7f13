//! Runs the `dfa` binary as its users do.

mod apply;
mod behaviour;
mod browser;
mod emit;
mod grade;
mod machine;
mod manual;
mod pasted;
mod support;
mod working;
