//! The real patterns, through the drop-in.

use harness::search::{Engines, real};

fn main() {
    real::run(Engines::DropIn, &include!(concat!(env!("OUT_DIR"), "/real-drop-in.rs")));
}
