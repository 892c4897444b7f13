//! Runs every Rust snippet of the manual as a documentation test.

macro_rules! pages {
    ($($name:ident = $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*

        #[test]
        fn every_page_with_rust_is_listed() {
            let docs = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs");
            for entry in std::fs::read_dir(docs).unwrap().map(Result::unwrap) {
                let page = format!("docs/{}", entry.file_name().display());
                let text = std::fs::read_to_string(entry.path()).unwrap_or_default();
                assert!(!text.contains("```rust") || [$($path),*].contains(&&*page), "{page}");
            }
        }
    };
}

pages! {
    readme = "README.md",
    dfa = "docs/dfa.md",
    languages = "docs/languages.md",
    lexers = "docs/lexers.md",
    library = "docs/library.md",
    moving_from_regex = "docs/moving-from-regex.md",
    patterns_from_parts = "docs/patterns-from-parts.md",
    regex = "docs/regex.md",
    regex_syntax = "docs/regex-syntax.md",
    runtime = "docs/runtime.md",
    textbook_notation = "docs/textbook-notation.md",
}
