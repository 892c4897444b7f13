//! HTML in which text stays text: markup comes only from this program's own literals.

/// `text`, safe in an element or in a quoted attribute.
pub(super) fn escape(text: &str) -> String {
    let mut html = String::with_capacity(text.len());
    for symbol in text.chars() {
        match symbol {
            '&' => html.push_str("&amp;"),
            '<' => html.push_str("&lt;"),
            '>' => html.push_str("&gt;"),
            '"' => html.push_str("&quot;"),
            _ if symbol.is_control() && symbol != '\n' => html.extend(symbol.escape_default()),
            _ => html.push(symbol),
        }
    }
    html
}

/// An SVG document as part of the page, with its natural width for the style sheet to scale.
pub(super) fn picture(svg: &str) -> String {
    let svg = &svg[svg.find("<svg").unwrap_or(0)..];
    let view_box = svg.split_once("viewBox=\"").and_then(|(_, rest)| rest.split('"').next());
    let width = view_box.and_then(|numbers| numbers.split(' ').nth(2)).unwrap_or("800");
    format!("<div class=\"picture\" style=\"--width: {width}\">{svg}</div>")
}
