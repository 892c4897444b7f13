//! Reading one character of text that is known to be UTF-8.

use super::*;

/// The character that starts at `text[at]`, and its length.
#[inline(always)]
pub(super) const fn decode(text: &[u8], at: usize) -> (char, usize) {
    const fn six(byte: u8) -> u32 {
        (byte & 0x3F) as u32
    }
    let lead = text[at];
    let (code, width) = if lead < 0x80 {
        (lead as u32, 1)
    } else if lead < 0xE0 {
        (six(lead & 0x1F) << 6 | six(text[at + 1]), 2)
    } else if lead < 0xF0 {
        (six(lead & 0x0F) << 12 | six(text[at + 1]) << 6 | six(text[at + 2]), 3)
    } else {
        let high = six(lead & 0x07) << 18 | six(text[at + 1]) << 12;
        (high | six(text[at + 2]) << 6 | six(text[at + 3]), 4)
    };
    match char::from_u32(code) {
        Some(symbol) => (symbol, width),
        None => (char::REPLACEMENT_CHARACTER, width),
    }
}
