//! What is particular to searching `str`.

/// Picks this module's half of an example.
macro_rules! example {
    (text: $text:literal, bytes: $bytes:literal $(,)?) => {
        concat!("```\nuse regex_runtime::*;\n\n", $text, "\n```")
    };
}

#[path = "api/mod.rs"]
mod api;

pub use api::*;

/// Compiles a pattern with the program, and gives a `&'static` [`Regex`].
///
/// It is a constant expression, and a bad pattern fails the build. The pattern is a string literal,
/// or `concat!` or `include_str!`.
///
/// ```
/// use regex_runtime::{Regex, regex};
///
/// static PAIR: &Regex = regex!(r"(?<key>[a-z]+)=([0-9]+)");
///
/// let pair = PAIR.captures("width=80").unwrap();
/// assert_eq!((&pair["key"], &pair[2]), ("width", "80"));
/// ```
#[macro_export]
macro_rules! regex {
    ($($pattern:tt)*) => {
        $crate::__private::macros::__drop_in!($crate, text, $($pattern)*)
    };
}

/// Compiles a list of patterns with the program, and gives a `&'static` [`RegexSet`].
///
/// It is a constant expression, and a bad pattern fails the build. Each is written as for [`regex!`].
/// Without the feature `alloc`, a set has at most 1024 of them.
///
/// ```
/// use regex_runtime::{RegexSet, regex_set};
///
/// static KINDS: &RegexSet = regex_set!([r"^\d+$", "(?i)error", r"\.rs\b"]);
///
/// assert!(KINDS.matches("Error in main.rs").iter().eq([1, 2]));
/// ```
#[macro_export]
macro_rules! regex_set {
    ($($patterns:tt)*) => {
        $crate::__private::macros::__drop_in_set!($crate, text, $($patterns)*)
    };
}

type Haystack = str;
#[cfg(feature = "alloc")]
type Owned = alloc::string::String;

/// What `Debug` calls the contents of a match.
const CONTENTS: &str = "string";

#[inline]
fn raw(text: &str) -> &[u8] {
    text.as_bytes()
}

fn shown(text: &str) -> impl core::fmt::Debug {
    text
}

#[cfg(feature = "alloc")]
#[inline]
fn append(to: &mut Owned, text: &str) {
    to.push_str(text);
}

impl<'h> Match<'h> {
    /// The text that matched.
    #[inline]
    pub fn as_str(&self) -> &'h str {
        self.contents()
    }
}
