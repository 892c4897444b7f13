//! The real patterns, on the default engines.

use harness::search::{Engines, real};

fn main() {
    real::run(Engines::Default, &include!(concat!(env!("OUT_DIR"), "/real-default.rs")));
}
