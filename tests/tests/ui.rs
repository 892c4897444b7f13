//! What the compiler prints for each kind of mistake.
//!
//! Each file in `ui/` costs a compiler run, so it holds a family of mistakes. After a deliberate
//! change of wording, run with `TRYBUILD=overwrite` and read the difference.

#[test]
fn mistakes_are_explained() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

#[test]
fn the_manual_shows_a_real_error() {
    let manual = include_str!("../../docs/dfa.md");
    let shown = manual.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(shown.starts_with("error") && include_str!("ui/patterns.stderr").contains(shown));
}
