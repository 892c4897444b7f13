//! Searches of `&[u8]`, which need not be UTF-8. With `(?-u)` a pattern can match any byte.
//!
//! ```
//! use regex_runtime::bytes::regex;
//!
//! let field = regex!(r"(?-u)\xFF([^\x00]*)\x00").captures(b"..\xFFa\x80\x00").unwrap();
//! assert_eq!(&field[1], b"a\x80");
//! ```

use core::fmt::{self, Write};

/// Picks this module's half of an example.
macro_rules! example {
    (text: $text:literal, bytes: $bytes:literal $(,)?) => {
        concat!("```\nuse regex_runtime::bytes::*;\n\n", $bytes, "\n```")
    };
}

#[allow(clippy::duplicate_mod, reason = "the same source, for another haystack")]
#[path = "api/mod.rs"]
mod api;

pub use api::*;

#[doc(inline)]
pub use crate::__bytes_regex as regex;
#[doc(inline)]
pub use crate::__bytes_regex_set as regex_set;

/// As [`regex!`](crate::regex), for a [`bytes::Regex`](crate::bytes::Regex).
///
/// ```
/// use regex_runtime::bytes::{Regex, regex};
///
/// static HIGH: &Regex = regex!(r"(?-u)[\x80-\xFF]+");
///
/// assert_eq!(HIGH.find(b"ab\xFE\xFFc").unwrap().range(), 2..4);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __bytes_regex {
    ($($pattern:tt)*) => {
        $crate::__private::macros::__drop_in!($crate, bytes, $($pattern)*)
    };
}

/// As [`regex_set!`](crate::regex_set), for a [`bytes::RegexSet`](crate::bytes::RegexSet).
///
/// ```
/// use regex_runtime::bytes::{RegexSet, regex_set};
///
/// static FORMATS: &RegexSet = regex_set!(["^GIF8[79]a", r"(?-u)^\x89PNG"]);
///
/// assert!(FORMATS.matches(b"\x89PNG\r\n").iter().eq([1]));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __bytes_regex_set {
    ($($patterns:tt)*) => {
        $crate::__private::macros::__drop_in_set!($crate, bytes, $($patterns)*)
    };
}

type Haystack = [u8];
#[cfg(feature = "alloc")]
type Owned = alloc::vec::Vec<u8>;

/// What `Debug` calls the contents of a match.
const CONTENTS: &str = "bytes";

#[inline]
fn raw(bytes: &[u8]) -> &[u8] {
    bytes
}

fn shown(bytes: &[u8]) -> impl fmt::Debug {
    Quoted(bytes)
}

/// Bytes as a string literal, with the escapes that the `regex` crate chooses.
struct Quoted<'a>(&'a [u8]);

impl fmt::Debug for Quoted<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for chunk in self.0.utf8_chunks() {
            for c in chunk.valid().chars() {
                if matches!(c, '\x01'..='\x19' | '\x7f') && !matches!(c, '\t' | '\n' | '\r') {
                    write!(f, "\\x{:02x}", u32::from(c))?;
                } else {
                    write!(f, "{}", c.escape_debug())?;
                }
            }
            write!(f, "{}", chunk.invalid().escape_ascii())?;
        }
        f.write_char('"')
    }
}

#[cfg(feature = "alloc")]
#[inline]
fn append(to: &mut Owned, bytes: &[u8]) {
    to.extend_from_slice(bytes);
}

impl<'h> Match<'h> {
    /// The bytes that matched.
    #[inline]
    pub fn as_bytes(&self) -> &'h [u8] {
        self.contents()
    }
}

#[cfg(feature = "alloc")]
templates! {
    [const N: usize] [u8; N],
    [const N: usize] &[u8; N],
}
