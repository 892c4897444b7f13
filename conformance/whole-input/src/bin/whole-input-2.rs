//! Part 2 of the real patterns.

fn main() {
    harness::whole_input::run(2, &include!(concat!(env!("OUT_DIR"), "/part-2.rs")));
}
