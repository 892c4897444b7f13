//! A constant checked at build time: misspell the colour, and this does not compile.
//!
//! `cargo run --example checked_constant`

regex_macros::dfa! { struct HexColour = regex("#([0-9a-f]{3}){1,2}"); }

const fn colour(text: &str) -> &str {
    assert!(HexColour.accepts_const(text), "a colour is #rgb or #rrggbb, in lower case");
    text
}

const ACCENT: &str = colour("#ff8800");

// No colour can break out of the attribute that it is printed into.
regex_macros::assert_subset!(regex("#([0-9a-f]{3}){1,2}"), regex(r#"[^"<>&]*"#));

fn main() {
    println!(r#"<circle r="8" fill="{ACCENT}"/>"#);
}
