//! The characters of text, for a lexer that is written out as a `match` on them.

use super::super::text::decode::decode;

/// The character that starts at `at`, and where it ends.
#[inline(always)]
pub const fn char_at(text: &[u8], at: usize) -> (char, usize) {
    let (symbol, width) = decode(text, at);
    (symbol, at + width)
}

/// The character that ends at `at`.
#[inline]
pub const fn char_before(text: &[u8], mut at: usize) -> Option<char> {
    while at > 0 {
        at -= 1;
        if text[at] & 0xC0 != 0x80 {
            return Some(decode(text, at).0);
        }
    }
    None
}
