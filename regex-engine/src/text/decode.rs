//! Reading one character of text that is known to be UTF-8.

/// The character that starts at `text[at]`, and its length.
#[inline(always)]
pub const fn decode(text: &[u8], at: usize) -> (char, usize) {
    let lead = text[at];
    let (code, width): (u32, usize) = match lead {
        ..=0x7F => return (lead as char, 1),
        0x80..=0xDF => (append(lead as u32 & 0x1F, text, at, 1), 2),
        0xE0..=0xEF => (append(append(lead as u32 & 0x0F, text, at, 1), text, at, 2), 3),
        _ => {
            let high = append(append(lead as u32 & 0x07, text, at, 1), text, at, 2);
            (append(high, text, at, 3), 4)
        }
    };
    match char::from_u32(code) {
        Some(symbol) => (symbol, width),
        None => (char::REPLACEMENT_CHARACTER, width),
    }
}

/// `code` followed by the six bits of a later byte.
#[inline(always)]
const fn append(code: u32, text: &[u8], at: usize, offset: usize) -> u32 {
    code << 6_u32 | text[at + offset] as u32 & 0x3F
}
