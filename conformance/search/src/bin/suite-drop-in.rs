//! The `regex` crate's suite, through the drop-in.

use harness::search::{Engines, suite};

fn main() {
    suite::run(Engines::DropIn, &include!(concat!(env!("OUT_DIR"), "/suite-drop-in.rs")));
}
