//! Rust literals and patterns, as text.

use crate::lean::Gather;
use crate::tables::bits_for;

/// Appends a formatted line to a `String`.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        $out.push_str(&format!($($format)*));
        $out.push('\n');
    }};
}
pub(super) use put;

/// An expression for `&[u8; N]`. It is an error on a target that has no room for such an array,
/// where the bare literal would make the compiler panic.
pub(super) fn byte_string(bytes: &[u8]) -> String {
    const NARROW: &str = "target_pointer_width = \"16\"";
    const TOO_LARGE: &str = "this needs a table of 32 KiB or more, which a 16-bit target cannot hold\n\
        help: use smaller counts, ASCII classes such as `[0-9]`, or `backend = \"match\"`";
    let literal = byte_string_literal(bytes);
    if i16::try_from(bytes.len()).is_ok() {
        return literal;
    }
    format!(
        "{{ #[cfg({NARROW})] {{ ::core::compile_error!({TOO_LARGE:?}) }}
            #[cfg(not({NARROW}))] {{ {literal} }} }}"
    )
}

/// One token for the compiler, however large the table.
fn byte_string_literal(bytes: &[u8]) -> String {
    const HEX: &[u8; 16] = b"0123456789abcdef";
    let mut text = vec![0; 4 * bytes.len()];
    let (out, mut len, mut i) = (text.as_mut_slice(), 0, 0);
    while i < bytes.len() {
        let byte = bytes[i];
        // `\0` before a digit would look like an octal escape.
        let before_digit = i + 1 < bytes.len() && bytes[i + 1].is_ascii_digit();
        if matches!(byte, b'#'..=b'[' | b']'..=b'~') {
            out[len] = byte;
            len += 1;
        } else if byte == 0 && !before_digit {
            (out[len], out[len + 1]) = (b'\\', b'0');
            len += 2;
        } else {
            (out[len], out[len + 1]) = (b'\\', b'x');
            (out[len + 2], out[len + 3]) = (HEX[byte as usize >> 4], HEX[byte as usize & 15]);
            len += 4;
        }
        i += 1;
    }
    format!("b\"{}\"", str::from_utf8(&text[..len]).expect("escapes are ASCII"))
}

/// A `static` array of bytes.
pub(super) fn byte_static(name: &str, bytes: &[u8]) -> String {
    format!("static {name}: [u8; {}] = *{};\n", bytes.len(), byte_string(bytes))
}

/// The narrowest unsigned type that holds the numbers below `count`.
pub(super) fn integer_for(count: usize) -> String {
    format!("u{}", bits_for(count).max(8))
}

pub(super) fn byte_literal(byte: u32) -> String {
    match byte as u8 {
        b'"' => "b'\"'".to_owned(),
        byte => format!("b'{}'", byte.escape_ascii()),
    }
}

pub(super) fn char_literal(code: u32) -> String {
    // A range that runs into the surrogates ends just before them.
    format!("{:?}", char::from_u32(code).unwrap_or('\u{D7FF}'))
}

/// A pattern such as `'0'..='9' | '_'`.
pub(super) fn range_pattern(ranges: &[(u32, u32)], literal: fn(u32) -> String) -> String {
    let one = |&(low, high): &(u32, u32)| {
        if low == high { literal(low) } else { format!("{}..={}", literal(low), literal(high)) }
    };
    ranges.iter().map(one).joined(" | ")
}
