//! The regex suite, on the default engines.

use harness::search::{Engines, suite};

fn main() {
    suite::run(Engines::Default, &include!(concat!(env!("OUT_DIR"), "/suite-default.rs")));
}
