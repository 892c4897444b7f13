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
