//! Seeded random expressions, which `build.rs` writes, on every backend.

use crate::support::{Case, Oracle};

#[test]
fn random_expressions_agree_with_the_oracle() {
    for (regex, alphabet, machines) in include!(concat!(env!("OUT_DIR"), "/random.rs")) {
        let case = Case { machines: machines.into(), oracle: Oracle::regex(regex) };
        case.check_state_count(alphabet);
        case.check_short_and_long_words(&format!("{alphabet}#"));
    }
}
