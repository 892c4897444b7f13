//! Seeded random patterns, which `build.rs` writes, on the default engines and on the NFA; and
//! chosen ones for what a small sample may miss.

use crate::support::{Case, Searcher, pieces};

fn check(searchers: [Searcher; 2]) {
    let case = Case::new(searchers);
    let mut pieces = pieces("a|a|b|b|k|K|\u{212A}|0|_|-| |\n|\r|\r\n|é|ß|я|Я|λ|٣|☃|🦀");
    if case.is_over_bytes() {
        pieces.extend([&b"\xFF"[..], b"\xC3", b"\xA9", b"\xE2\x98", b"\xED\xA0\x80", b"\xC0\x80"]);
    }
    case.check_random(&pieces, 200);
}

#[test]
fn random_patterns_agree_with_the_regex_crate() {
    include!(concat!(env!("OUT_DIR"), "/random_search.rs")).into_iter().for_each(check);
}

macro_rules! both {
    ($pattern:literal, bytes = $bytes:tt) => {
        [
            searcher!($pattern, "auto", bytes = $bytes),
            searcher!($pattern, "safe", bytes = $bytes, nfa).using("simulation::Simulation {"),
        ]
    };
}

/// Each optional group takes part exactly where its assertion holds.
#[test]
fn every_assertion_holds_where_it_should() {
    check(both!(r"(\A)?(\z)?(?m)(^)?($)?(?R)(^)?($)?", bytes = false));
    check(both!(r"(\b)?(\B)?(\<)?(\>)?(\b{start-half})?(\b{end-half})?", bytes = false));
    check(both!(r"(\b)?(\B)?(\<)?(\>)?(\b{start-half})?(\b{end-half})?", bytes = true));
    check(both!(r"(?-u)(\b)?(\B)?(\<)?(\>)?(\b{start-half})?(\b{end-half})?", bytes = true));
}

#[test]
fn every_flag_and_kind_of_loop_keeps_its_preferences() {
    check(both!(r"(?x) (?i:(k+)) (?U:(.*)(a+?)) | (?s:(.)) (?R:(.{1,3}?)) b", bytes = false));
    check(both!(r"(|a)*(b*)*(k??|-)+?(?:( |){2,3})_?", bytes = false));
}
