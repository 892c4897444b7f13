//! The class of a byte among bytes that may or may not be UTF-8.

use super::*;

#[inline(always)]
pub(super) fn class_with(hay: &[u8], at: usize, byte: u8, _: u8) -> usize {
    if byte < 0x80 { byte_class(usize::from(byte)) } else { wide_class_at(hay, at) }
}

fn wide_class_at(hay: &[u8], at: usize) -> usize {
    if let Some(symbol) = valid_char(&hay[at..]) {
        return class_of(symbol);
    }
    // What a position after this byte has behind it. Like the `regex` crate, look back at most four
    // bytes for the start of a character, and take whatever is there.
    let mut ends = 0;
    if SEES_WORDS {
        let first = (at.saturating_sub(3)..=at).rfind(|&first| hay[first] & 0xC0 != 0x80);
        if let Some(symbol) = first.and_then(|first| valid_char(&hay[first..=at])) {
            let class =
                if symbol.is_ascii() { byte_class(symbol as usize) } else { class_of(symbol) };
            ends = 1 + usize::from(WORD_KINDS.contains(&kind_ahead(|| class)));
        }
    }
    byte_class(256 * ends + usize::from(hay[at]))
}

/// The character that `bytes` start with, if they do.
#[inline]
fn valid_char(bytes: &[u8]) -> Option<char> {
    let (width, second) = match bytes[0] {
        0x00..=0x7F => return Some(char::from(bytes[0])),
        0xC2..=0xDF => (2, 0x80..=0xBF),
        0xE0 => (3, 0xA0..=0xBF),
        0xED => (3, 0x80..=0x9F),
        0xE1..=0xEC | 0xEE | 0xEF => (3, 0x80..=0xBF),
        0xF0 => (4, 0x90..=0xBF),
        0xF1..=0xF3 => (4, 0x80..=0xBF),
        0xF4 => (4, 0x80..=0x8F),
        _ => return None,
    };
    let rest = bytes.get(2..width)?;
    (second.contains(&bytes[1]) && rest.iter().all(|byte| byte & 0xC0 == 0x80))
        .then(|| decode(bytes, 0).0)
}
