//! The pieces of one line of a table: its cells and the names in them.

use std::borrow::Cow;

use crate::Error;
use crate::spelling::{next_symbol, quote};

/// What stands between cells.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    /// Any run of white space, so that no cell is empty.
    Spaces,
    /// Each occurrence of this character.
    Each(char),
}

impl Separator {
    /// In the order in which they are tried on a header.
    pub(super) const ALL: [Self; 6] = [
        Self::Each('\t'),
        Self::Each('|'),
        Self::Each('│'),
        Self::Each(';'),
        Self::Spaces,
        Self::Each(','),
    ];

    /// The cells of `line`, trimmed, and without the quotes that a spreadsheet adds.
    pub(super) fn cells(self, line: &str) -> Vec<Cow<'_, str>> {
        let pieces = self.split(line).into_iter();
        match self {
            Self::Each('\t' | ';' | ',') => pieces.map(without_spreadsheet_quotes).collect(),
            _ => pieces.map(Cow::from).collect(),
        }
    }

    /// Splits outside quotes, brackets and escapes. White space after a comma continues a list.
    pub(super) fn split(self, line: &str) -> Vec<&str> {
        let (mut pieces, mut from, mut previous) = (Vec::new(), 0, ' ');
        let (mut closer, mut escaped) = (None, false);
        // An opener with no closer after it is an ordinary character, such as the symbol `[`.
        let pairs = [('"', '"'), ('{', '}'), ('[', ']'), ('(', ')')];
        let pairs = pairs.map(|(open, close)| (open, close, line.rfind(close).unwrap_or(0)));
        let mut quoted = false;
        for (at, symbol) in line.char_indices() {
            let (after, literal) = (at + symbol.len_utf8(), escaped);
            if escaped || symbol == '\\' {
                escaped = !escaped;
            } else if quoted || (symbol == '"' && closer == Some('}')) {
                quoted ^= symbol == '"';
            } else if closer.is_some() {
                closer = closer.filter(|&close| close != symbol);
            } else if self.separates(symbol, previous) {
                pieces.push(line[from..at].trim());
                from = after;
            } else if let Some(pair) = pairs.iter().find(|pair| pair.0 == symbol && at < pair.2) {
                // `( )` in a header is two symbols.
                let alone = symbol == '(' && line[after..].starts_with(|c| self.separates(c, ' '));
                closer = (!alone).then_some(pair.1);
            }
            if !symbol.is_whitespace() {
                previous = if at == from || literal { ' ' } else { symbol };
            }
        }
        pieces.push(line[from..].trim());
        pieces.retain(|piece| self != Self::Spaces || !piece.is_empty());
        pieces
    }

    fn separates(self, symbol: char, previous: char) -> bool {
        match self {
            Self::Spaces => symbol.is_whitespace() && previous != ',',
            Self::Each(separator) => symbol == separator,
        }
    }
}

fn without_spreadsheet_quotes(cell: &str) -> Cow<'_, str> {
    match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inside) => inside.trim().replace("\"\"", "\"").into(),
        None => cell.into(),
    }
}

/// Whether `cell` is a way to write that there is no move.
pub(super) fn is_nothing(cell: &str) -> bool {
    ["", "-", "--", "–", "—", "−", "∅", "Ø", "ø", "φ", "ϕ", "Φ", "{}", "---", "⌀", "𝜙", "𝜑"]
        .contains(&cell)
}

/// What tells a state from the others: its name, and for a repeated name its number, as in `"q"#2`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub(super) name: String,
    copy: usize,
}

impl Key {
    pub(super) fn parse(text: &str) -> Result<Self, Error> {
        match text.strip_prefix('"') {
            Some(rest) => Self::quoted(rest).ok_or_else(|| {
                Error::new(format!("the quoted name {} is malformed", quote(text)))
                    .help(r#"close it with `"`, and inside it write `\"` and `\\`"#)
            }),
            // `{p, q}` and `{p,q}` are the same name.
            None => {
                let parts: Vec<_> = text.split(',').map(str::trim).collect();
                Ok(Self { name: parts.join(","), copy: 1 })
            }
        }
    }

    fn quoted(text: &str) -> Option<Self> {
        let (mut rest, mut name) = (text.chars(), String::new());
        while !rest.as_str().starts_with('"') {
            name.push(next_symbol(&mut rest)?);
        }
        let copy = match &rest.as_str()[1..] {
            "" => 1,
            suffix => suffix.strip_prefix('#')?.parse().ok()?,
        };
        Some(Self { name, copy })
    }
}
