//! What the compiler prints for each kind of mistake.
//!
//! Each file in `ui/` costs a compiler run, so it holds a family of mistakes. After a deliberate
//! change of wording, run with `TRYBUILD=overwrite` and read the difference.

#[test]
fn mistakes_are_explained() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
