//! Clippy's lints that fire even in the output of another crate's macro, where a caller cannot mend
//! the code.
//!
//! An `allow` is an error where the caller has forbidden the lint. So each is written only on code
//! that would set the lint off, which such a caller could not have built anyway.

use crate::lean::Gather;

/// A lint, and the words that set it off when no `{` is between them.
const EAGER: [(&str, &[&str]); 4] = [
    ("error_impl_error", &["::core::error::Error for Error"]),
    ("integer_division", &[" / "]),
    ("impl_trait_in_params", &[": impl ", "pub fn "]),
    ("pub_use", &["pub use "]),
];

/// The attributes that keep Clippy quiet about `source`, which is laid out as rustfmt would.
pub(super) fn allowances(source: &str) -> String {
    let code: String =
        source.lines().map(|line| line.split("//").next().unwrap_or(line)).joined("");
    let mut out = String::new();
    for (lint, words) in EAGER {
        if code.split('{').any(|stretch| words.iter().all(|word| stretch.contains(word))) {
            out += &format!("#[allow(clippy::{lint})]\n");
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::allowances;

    #[test]
    fn a_lint_is_allowed_only_where_it_would_fire() {
        assert_eq!(allowances("let half = n / 2;"), "#[allow(clippy::integer_division)]\n");
        assert_eq!(allowances("fn half(f: impl Copy) {} // n / 2\npub fn other() {}"), "");
    }
}
