//! What a cell of the header stands for, however it is worded.

use regex_core::SymbolSet;

use super::marks::Marks;
use crate::spelling::{is_epsilon, parse_class, parse_range, parse_symbol};

const WORDS: [&str; 18] = [
    "input",
    "inputs",
    "symbol",
    "letter",
    "on",
    "for",
    "with",
    "when",
    "if",
    "read",
    "reading",
    "next",
    "state",
    "states",
    "move",
    "moves",
    "transition",
    "transitions",
];

#[derive(Clone, PartialEq)]
pub(super) enum Column {
    /// Moves on these symbols, or for `None` on ε.
    Moves(Option<SymbolSet>),
    /// Moves on a bare symbol that may have been meant as another.
    Doubtful(char),
    /// Whether each state has these marks.
    Marks(Marks),
}

impl Column {
    /// The column that `cell` heads.
    pub(super) fn parse(cell: &str) -> Option<Self> {
        Self::bare(cell)
            .or_else(|| Marks::from_words(cell).map(Self::Marks))
            .or_else(|| Self::bare(&without_wording(cell)))
    }

    /// The column of a symbol, a class, a range or ε, with no words round it.
    pub(super) fn bare(cell: &str) -> Option<Self> {
        if is_epsilon(cell) {
            return Some(Self::Moves(None));
        }
        let symbols = match parse_symbol(cell) {
            Some(symbol) if !cell.starts_with('\\') && probable_meaning(symbol).is_some() => {
                return Some(Self::Doubtful(symbol));
            }
            Some(symbol) => symbol.into(),
            None => parse_class(cell).or_else(|| parse_range(cell))?,
        };
        Some(Self::Moves(Some(symbols)))
    }

    /// The column of `a,b`, where commas do not separate cells.
    pub(super) fn list(cell: &str) -> Option<Self> {
        let symbol = |item: &str| parse_symbol(item.trim()).filter(char::is_ascii_alphanumeric);
        cell.split(',').map(symbol).collect::<Option<_>>().map(|set| Self::Moves(Some(set)))
    }

    /// Whether this is the symbol `F`, which may also head a column of final states.
    pub(super) fn is_f(&self) -> bool {
        *self == Self::Moves(Some('F'.into()))
    }

    /// The symbols of a column of moves, or `Some(None)` for ε.
    pub(super) fn symbols(&self) -> Option<Option<SymbolSet>> {
        match self {
            Self::Moves(symbols) => Some(symbols.clone()),
            Self::Doubtful(symbol) => Some(Some((*symbol).into())),
            Self::Marks(_) => None,
        }
    }
}

/// Whether `word` may stand beside a symbol in a header.
pub(super) fn is_wording(word: &str) -> bool {
    WORDS.iter().any(|known| word.trim_end_matches(':').eq_ignore_ascii_case(known))
}

/// The `a` of `δ(q,a)`, `Next state on input a`, `x = a`, `a-moves` or `'a'`.
fn without_wording(cell: &str) -> String {
    let arguments = cell.strip_suffix(')').and_then(|call| call.split_once('('));
    let cell = match arguments {
        Some((words, inside)) if words.split_whitespace().all(is_wording) && !words.is_empty() => {
            inside
        }
        Some((_, inside)) => {
            inside.split_once(',').filter(|_| !cell.starts_with('(')).map_or(cell, |pair| pair.1)
        }
        None => cell,
    };
    let cell =
        cell.rsplit_once('-').filter(|(_, word)| is_wording(word)).map_or(cell, |pair| pair.0);
    let words: Vec<_> = cell.split_whitespace().filter(|word| !is_wording(word)).collect();
    let rest = words.join(" ");
    let is_variable = |name: &str| name.chars().count() <= 1 || is_wording(name);
    let value =
        rest.split_once('=').filter(|(name, value)| is_variable(name.trim()) && !value.is_empty());
    let symbol = value.map_or(&*rest, |pair| pair.1).trim();
    let quoted = symbol
        .strip_prefix(['\'', '"', '‘', '“'])
        .and_then(|s| s.strip_suffix(['\'', '"', '’', '”']));
    quoted.unwrap_or(symbol).to_owned()
}

/// What a word processor's user most likely meant by `symbol`, if not that very character.
pub(super) fn probable_meaning(symbol: char) -> Option<char> {
    match symbol {
        '𝜀' | '𝜖' | '𝛆' | '𝛜' | '𝜺' | '𝝐' | 'ɛ' | '∈' | '∊' | 'є' | 'Є' | 'ℇ' | '𝜆' | '𝛌' => {
            Some('ε')
        }
        '𝑎'..='𝑧' => ('a'..='z').nth(symbol as usize - '𝑎' as usize),
        _ => None,
    }
}
