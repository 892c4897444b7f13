//! Words as lines of text. `ε` is the empty word and `\u{…}` is the only escape, so that every word
//! fits on one line and almost every line means just what it says.

use std::fmt::Write;

const EMPTY: &str = "ε";
const ESCAPE: &str = r"\u{";

/// Whether `symbol` would break a line, be dropped from one, or command a terminal.
pub(crate) fn needs_escape(symbol: char) -> bool {
    symbol.is_control() || matches!(symbol, '\u{feff}' | '\u{2028}' | '\u{2029}')
}

/// The line that [`read`] takes back to `word`.
pub(crate) fn write(word: &str) -> String {
    if word.is_empty() {
        return EMPTY.to_owned();
    }
    let mut line = String::with_capacity(word.len());
    for (at, symbol) in word.char_indices() {
        if needs_escape(symbol) || word == EMPTY || word[at..].starts_with(ESCAPE) {
            let _ = write!(line, "{}", symbol.escape_unicode());
        } else {
            line.push(symbol);
        }
    }
    line
}

pub(crate) fn read(line: &str) -> String {
    if line == EMPTY {
        return String::new();
    }
    let mut pieces = line.split(ESCAPE);
    let mut word = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match unescape(piece) {
            Some((symbol, rest)) => {
                word.push(symbol);
                word.push_str(rest);
            }
            None => word.extend([ESCAPE, piece]),
        }
    }
    word
}

/// The symbol that the text after `\u{` names, and what follows its `}`.
fn unescape(text: &str) -> Option<(char, &str)> {
    let (digits, rest) = text.split_once('}').filter(|_| !text.starts_with('+'))?;
    Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest))
}
