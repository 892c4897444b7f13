//! Text inside XML, which both JFLAP files and SVG are.

/// `text` as element content or as an attribute's value. White space is written by number, since
/// a parser would normalise it.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for symbol in text.chars() {
        match symbol {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '"' => escaped += "&quot;",
            _ if symbol.is_control() => escaped += &format!("&#{};", u32::from(symbol)),
            _ => escaped.push(symbol),
        }
    }
    escaped
}

/// Whether XML 1.0 can hold `symbol` at all, even by number.
pub(crate) fn can_hold(symbol: char) -> bool {
    matches!(symbol, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}
