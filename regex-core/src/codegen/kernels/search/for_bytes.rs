//! What is particular to haystacks of bytes.

use super::*;

pub(super) const IS_TEXT: bool = false;
pub(super) type Text = [u8];
pub(super) type Sink<'s> = dyn FnMut(&[u8]) -> ::core::fmt::Result + 's;

#[inline(always)]
pub(super) const fn bytes_of(text: &[u8]) -> &[u8] {
    text
}

pub(super) fn put(out: &mut Sink<'_>, text: &[u8]) -> ::core::fmt::Result {
    out(text)
}

impl<'h, F: Fn(&Captures<'h>) -> R, R: AsRef<[u8]>> Replacement<'h, (R,)> for F {
    fn write(&self, captures: &Captures<'h>, out: &mut Sink<'_>) -> ::core::fmt::Result {
        out(self(captures).as_ref())
    }
}

impl<'h, Kind, W: Replacement<'h, Kind>> Replaced<'h, W, Kind> {
    /// Hands over the exact bytes, a piece at a time.
    pub fn for_each_piece(&self, mut take: impl FnMut(&[u8])) {
        // This sink never fails.
        let _ = self.write(&mut |piece| {
            take(piece);
            Ok(())
        });
    }
}

/// Bytes that are not UTF-8 within their piece show as U+FFFD.
impl<'h, Kind, W: Replacement<'h, Kind>> ::core::fmt::Display for Replaced<'h, W, Kind> {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        self.write(&mut |piece| {
            piece.utf8_chunks().try_for_each(|chunk| {
                f.write_str(chunk.valid())?;
                f.write_str(if chunk.invalid().is_empty() { "" } else { "\u{FFFD}" })
            })
        })
    }
}
