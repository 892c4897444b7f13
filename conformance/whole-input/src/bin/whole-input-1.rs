//! Part 1 of the real patterns.

fn main() {
    harness::whole_input::run(1, &include!(concat!(env!("OUT_DIR"), "/part-1.rs")));
}
