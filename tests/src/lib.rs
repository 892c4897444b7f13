//! Runs every Rust snippet of the manual as a documentation test.

macro_rules! pages {
    ($($name:ident = $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme = "README.md",
    dfa = "docs/dfa.md",
    languages = "docs/languages.md",
    library = "docs/library.md",
    moving_from_regex = "docs/moving-from-regex.md",
    regex = "docs/regex.md",
    regex_syntax = "docs/regex-syntax.md",
    runtime = "docs/runtime.md",
    textbook_notation = "docs/textbook-notation.md",
}
