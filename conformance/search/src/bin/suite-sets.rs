//! The sets of the `regex` crate's suite, through `regex_set!`.

fn main() {
    harness::search::sets::run(&include!(concat!(env!("OUT_DIR"), "/suite-sets.rs")));
}
