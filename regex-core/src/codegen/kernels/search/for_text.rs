//! What is particular to haystacks of text.

use super::*;

pub(super) const IS_TEXT: bool = true;
pub(super) type Text = str;
pub(super) type Sink<'s> = ::core::fmt::Formatter<'s>;

#[inline(always)]
pub(super) const fn bytes_of(text: &str) -> &[u8] {
    text.as_bytes()
}

pub(super) fn put(out: &mut Sink<'_>, text: &str) -> ::core::fmt::Result {
    out.write_str(text)
}

impl<'h> Match<'h> {
    /// The text matched.
    pub const fn as_str(&self) -> &'h str {
        self.text
    }
}

impl<'h, F: Fn(&Captures<'h>) -> R, R: ::core::fmt::Display> Replacement<'h, (R,)> for F {
    fn write(&self, captures: &Captures<'h>, out: &mut Sink<'_>) -> ::core::fmt::Result {
        out.write_fmt(::core::format_args!("{}", self(captures)))
    }
}

impl<'h, Kind, W: Replacement<'h, Kind>> ::core::fmt::Display for Replaced<'h, W, Kind> {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        self.write(f)
    }
}
