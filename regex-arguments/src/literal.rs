//! The value of a literal, from its source text.
//!
//! The compiler has checked that text and reported any fault in it, so this has only not to panic.

use regex_core::lean::Gather;

#[derive(Debug, PartialEq)]
pub enum Value {
    Str(String),
    Char(char),
    Integer(u128),
    /// The digits as written, less any `_` and suffix.
    Float(String),
    Bool(bool),
    /// `b"…"` or `br"…"`.
    Bytes(Vec<u8>),
    Other,
}

impl Value {
    pub fn read(source: &str) -> Self {
        let value = match source.as_bytes() {
            [b'"', ..] => between(source, "\"").and_then(unescape).map(Self::Str),
            [b'\'', ..] => {
                between(source, "'").and_then(unescape).and_then(|c| c.parse().ok()).map(Self::Char)
            }
            [b'r', ..] => between(source[1..].trim_matches('#'), "\"").map(|s| Self::Str(s.into())),
            [b'b', b'"' | b'r', ..] => match Self::read(&source[1..]) {
                // The escape of a byte has been read as the character with its number.
                Self::Str(text) => Some(Self::Bytes(text.chars().map(|c| c as u8).list())),
                _ => None,
            },
            [b'0'..=b'9', ..] => number(&source.replace('_', "")),
            _ => None,
        };
        value.unwrap_or(Self::Other)
    }
}

fn between<'s>(source: &'s str, quote: &str) -> Option<&'s str> {
    source.strip_prefix(quote)?.strip_suffix(quote)
}

fn unescape(mut rest: &str) -> Option<String> {
    let mut text = String::with_capacity(rest.len());
    while let Some((plain, escape)) = rest.split_once('\\') {
        text += plain;
        let (kind, after) = escape.split_at_checked(1)?;
        rest = after;
        text.push(match kind {
            "n" => '\n',
            "r" => '\r',
            "t" => '\t',
            "0" => '\0',
            "\\" | "'" | "\"" => kind.parse().ok()?,
            "x" | "u" => {
                let digits;
                (digits, rest) = match kind {
                    "x" => rest.split_at_checked(2)?,
                    _ => rest.strip_prefix('{')?.split_once('}')?,
                };
                char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?)?
            }
            "\n" => {
                rest = rest.trim_start_matches([' ', '\t', '\n', '\r']);
                continue;
            }
            _ => return None,
        });
    }
    Some(text + rest)
}

fn number(source: &str) -> Option<Value> {
    let (radix, digits) = match source.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, source),
    };
    let digits = digits.split(['i', 'u']).next()?;
    if radix == 10 && digits.contains(['.', 'e', 'E', 'f']) {
        return Some(Value::Float(digits.split('f').next()?.to_owned()));
    }
    u128::from_str_radix(digits, radix).ok().map(Value::Integer)
}

#[cfg(test)]
mod tests {
    use super::Value;

    /// The compiler's reading of each literal is the oracle.
    macro_rules! agree {
        ($variant:ident: $($literal:literal)*) => {
            $(assert_eq!(Value::read(stringify!($literal)), Value::$variant($literal.into()));)*
        };
    }

    #[test]
    fn literals_mean_what_they_do_to_the_compiler() {
        agree!(Str: "" "é🦀" "\n\r\t\0\\\'\"" "\x41\x7f0" "\u{0}\u{1_F9_80}}" "\\n\\\\" "a
            b" "a\
               b\
               " r"" r"\n\" r#""a"#  r"#" r##"#"#""##);
        agree!(Bytes: b"" b"a\xFF\x00\n\\" br"\xFF" br#"""#);
        agree!(Char: 'a' '\'' '"' '\\' '\u{3A9}' 'é' '\x00');
        agree!(Integer: 0u8 50_000u32 0x1f32_u64 0o17u8 0b1_01u8 0x007u128);
    }

    #[test]
    fn a_suffix_or_a_faulty_escape_is_no_string() {
        for source in
            [r#""a"b"#, r##"r#"a"#b"##, r#""\é""#, r#""\xé""#, r#""\u{D800}""#, "\"", "c\"a\"", "r"]
        {
            assert_eq!(Value::read(source), Value::Other, "{source}");
        }
    }
}
