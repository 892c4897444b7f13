//! The macro that `build.rs` writes calls of. They are split between programs to build in parallel.

/// It calls nothing generic, as that would be compiled again for every pattern.
#[macro_export]
macro_rules! search {
    ($view:ident, $pattern:literal, bytes = $bytes:tt $($options:tt)*) => {{
        use harness::search::{Search, $view};
        regex_macros::regex! { struct Subject = $pattern, bytes = $bytes $($options)*; }
        Search {
            pattern: $pattern,
            bytes: $bytes,
            is_match: |haystack| Subject.is_match($view(haystack)),
            find_iter: |haystack, take| {
                for found in Subject.find_iter($view(haystack)) {
                    take(found.range());
                }
            },
            captures_iter: |haystack, take| {
                for groups in Subject.captures_iter($view(haystack)) {
                    take(&|number| match groups.get(number) {
                        Some(found) => Some(found.range()),
                        None => None,
                    });
                }
            },
        }
    }};
}
