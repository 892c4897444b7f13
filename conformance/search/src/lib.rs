//! The macros that `build.rs` writes calls of. They are split between programs to build in parallel.

/// It calls nothing generic, as that would be compiled again for every pattern.
#[macro_export]
macro_rules! search {
    ($subject:ident, $view:ident, $pattern:literal, $bytes:literal) => {{
        use harness::search::{Search, $view};
        Search {
            pattern: $pattern,
            bytes: $bytes,
            is_match: |haystack| $subject.is_match($view(haystack)),
            find_iter: |haystack, take| {
                for found in $subject.find_iter($view(haystack)) {
                    take(found.range());
                }
            },
            captures_iter: |haystack, take| {
                for groups in $subject.captures_iter($view(haystack)) {
                    take(&|number| match groups.get(number) {
                        Some(found) => Some(found.range()),
                        None => None,
                    });
                }
            },
        }
    }};
}

/// A `Set`.
#[macro_export]
macro_rules! set {
    ($set:expr, $view:ident) => {
        |haystack| {
            let (set, haystack) = ($set, harness::search::$view(haystack));
            (set.is_match(haystack), set.matches(haystack).iter().collect())
        }
    };
}
