//! The words that Rust keeps for itself.

/// These can be names if they are written with `r#`.
const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref \
    return static struct trait true try type typeof unsafe unsized use virtual where while yield";
/// These cannot.
pub(super) const NEVER_NAMES: [&str; 5] = ["_", "crate", "self", "Self", "super"];

pub(super) fn is_keyword(word: &str) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword == word)
}

/// Whether an identifier can name an item, in some edition from 2018 on.
#[doc(hidden)]
pub fn is_free_name(word: &str) -> bool {
    word == "gen" || !is_keyword(word) && !NEVER_NAMES.contains(&word)
}
