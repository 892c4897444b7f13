//! What is particular to haystacks of bytes.

use ::core::fmt;

use super::found::{Found, Match, text_of};
use super::pattern::{Pattern, Text};
use super::replace::{Replaced, Replacement, write};

/// The type of a haystack.
pub type Haystack = [u8];

impl Text for [u8] {
    type Sink<'s> = dyn FnMut(&[u8]) -> fmt::Result + 's;

    fn put(&self, out: &mut Self::Sink<'_>) -> fmt::Result {
        out(self)
    }
}

impl<'h, P> Match<'h, [u8], P> {
    /// The bytes matched.
    pub const fn as_bytes(&self) -> &'h [u8] {
        text_of(self)
    }
}

impl<'h, P: Pattern<Text = [u8]>, F: Fn(&P::Captures<'h>) -> R, R: AsRef<[u8]>>
    Replacement<'h, [u8], P, (R,)> for F
{
    fn write(&self, found: Found<'h, P>, out: &mut <[u8] as Text>::Sink<'_>) -> fmt::Result {
        out(self(&P::captures(found.hay, found.span, found.tags)).as_ref())
    }
}

impl<'h, P: Pattern<Text = [u8]>, W: Replacement<'h, [u8], P, Kind>, Kind>
    Replaced<'h, [u8], P, W, Kind>
{
    /// Hands over the exact bytes, a piece at a time.
    pub fn for_each_piece(&self, mut take: impl FnMut(&[u8])) {
        // This sink never fails.
        let _ = write(self, &mut |piece| {
            take(piece);
            Ok(())
        });
    }
}

/// Bytes that are not UTF-8 within their piece show as U+FFFD.
impl<'h, P: Pattern<Text = [u8]>, W: Replacement<'h, [u8], P, Kind>, Kind> fmt::Display
    for Replaced<'h, [u8], P, W, Kind>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write(self, &mut |piece| {
            for chunk in piece.utf8_chunks() {
                f.write_str(chunk.valid())?;
                f.write_str(if chunk.invalid().is_empty() { "" } else { "\u{FFFD}" })?;
            }
            Ok(())
        })
    }
}
