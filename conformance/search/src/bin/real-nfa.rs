//! The real patterns, with the NFA forced.

use harness::search::{Engines, real};

fn main() {
    real::run(Engines::Nfa, &include!(concat!(env!("OUT_DIR"), "/real-nfa.rs")));
}
