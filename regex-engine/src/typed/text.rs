//! What is particular to haystacks of text.

use ::core::fmt;

use super::found::{Found, Match, text_of};
use super::pattern::{Pattern, Text};
use super::replace::{Replaced, Replacement, write};

/// The type of a haystack.
pub type Haystack = str;

impl Text for str {
    type Sink<'s> = fmt::Formatter<'s>;

    fn put(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self)
    }
}

impl<'h, P> Match<'h, str, P> {
    /// The text matched.
    pub const fn as_str(&self) -> &'h str {
        text_of(self)
    }

    /// The bytes matched.
    pub const fn as_bytes(&self) -> &'h [u8] {
        text_of(self).as_bytes()
    }
}

impl<'h, P: Pattern<Text = str>, F: Fn(&P::Captures<'h>) -> R, R: fmt::Display>
    Replacement<'h, str, P, (R,)> for F
{
    fn write(&self, found: Found<'h, P>, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_fmt(::core::format_args!(
            "{}",
            self(&P::captures(found.hay, found.span, found.tags))
        ))
    }
}

impl<'h, P: Pattern<Text = str>, W: Replacement<'h, str, P, Kind>, Kind> fmt::Display
    for Replaced<'h, str, P, W, Kind>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write(self, f)
    }
}
