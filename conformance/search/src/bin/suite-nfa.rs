//! The regex suite, with the NFA forced.

use harness::search::{Engines, suite};

fn main() {
    suite::run(Engines::Nfa, &include!(concat!(env!("OUT_DIR"), "/suite-nfa.rs")));
}
