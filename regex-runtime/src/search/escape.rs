//! Quoting text for use in a pattern.

use alloc::string::String;

/// A pattern that matches exactly `text`.
///
/// ```
/// assert_eq!(regex_runtime::escape("1+1 (two)"), r"1\+1 \(two\)");
/// ```
#[inline]
pub fn escape(text: &str) -> String {
    let mut pattern = String::with_capacity(text.len());
    for c in text.chars() {
        if r"#$&()*+-.?[\]^{|}~".contains(c) {
            pattern.push('\\');
        }
        pattern.push(c);
    }
    pattern
}
