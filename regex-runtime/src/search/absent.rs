//! Turns a call of a run-time constructor into one compile error that says what to write.

/// Nothing implements this, and nothing outside can name it.
#[diagnostic::on_unimplemented(
    message = "`regex-runtime` cannot compile a pattern at run time",
    label = "write `regex!(\"…\")` in place of this call",
    note = "`regex!(\"…\")` is a `&'static Regex`, and `regex!(\"…\").clone()` a `Regex`",
    note = "a builder's options are flags in the pattern, such as `(?i)`",
    note = "a pattern that is not known until run time needs the `regex` crate"
)]
pub trait RunTimePattern {
    /// Stands for the result of a call that cannot happen.
    fn impossible<T>(self) -> T;
}

/// The same, for a set.
#[diagnostic::on_unimplemented(
    message = "`regex-runtime` cannot compile a set of patterns at run time",
    label = "write `regex_set!([\"…\", \"…\"])` in place of this call",
    note = "`regex_set!([…])` is a `&'static RegexSet`, and `regex_set!([…]).clone()` a `RegexSet`",
    note = "a builder's options are flags in each pattern, such as `(?i)`",
    note = "patterns that are not known until run time need the `regex` crate"
)]
pub trait RunTimePatterns {
    /// Stands for the result of a call that cannot happen.
    fn impossible<T>(self) -> T;
}
