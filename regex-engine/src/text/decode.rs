//! Reading one character of text that is known to be UTF-8.

/// The character that starts at `text[at]`, and its length.
#[inline(always)]
pub const fn decode(text: &[u8], at: usize) -> (char, usize) {
    let lead = text[at];
    if lead < 0x80 {
        return (lead as char, 1);
    }
    let (mut code, mut width) = ((lead as u32 & 0x1F) << 6_u32 | text[at + 1] as u32 & 0x3F, 2);
    if lead >= 0xE0 {
        (code, width) = (code << 6_u32 | text[at + 2] as u32 & 0x3F, 3);
        if lead >= 0xF0 {
            (code, width) = ((code & 0x7FFF) << 6_u32 | text[at + 3] as u32 & 0x3F, 4);
        }
    }
    match char::from_u32(code) {
        Some(symbol) => (symbol, width),
        None => (char::REPLACEMENT_CHARACTER, width),
    }
}
