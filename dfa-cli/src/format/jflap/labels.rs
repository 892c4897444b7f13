//! What a label means. JFLAP reads `0,1` as three symbols and a typed `λ` as one, but the people who
//! drew the machine meant a choice and the empty word.

use std::collections::BTreeSet;

use regex_core::{Expr, Limits, Nfa};

use crate::Error;
use crate::format::{Labels, draft::Draft};
use crate::spelling::{EPSILONS, is_epsilon, parse_class, parse_range, parse_symbol, quote};

/// A longer label is not searched for a meaning.
const MAX_LABEL_BYTES: usize = 4096;
const MAX_EXAMPLES: usize = 3;

/// Reads the labels of one file, and remembers those that it did not take literally.
pub(super) struct Reader {
    labels: Labels,
    reread: BTreeSet<String>,
    examples: Vec<String>,
}

impl Reader {
    pub(super) fn new(labels: Labels) -> Self {
        Self { labels, reread: BTreeSet::new(), examples: Vec::new() }
    }

    /// Adds the moves that `label` stands for.
    pub(super) fn add(
        &mut self,
        draft: &mut Draft,
        (from, to): (usize, usize),
        label: &str,
    ) -> Result<(), Error> {
        let search = self.labels == Labels::Meant && label.len() <= MAX_LABEL_BYTES;
        match search.then(|| meant(label)).flatten() {
            Some((expr, reading)) => {
                self.note(label, reading);
                splice(draft, from, &expr, to)
            }
            None => spell_out(draft, from, label, to),
        }
    }

    /// Reads an expression in JFLAP's notation: `+`, `*`, parentheses, `!` for ε and `ø` for ∅.
    pub(super) fn expression(&mut self, text: &str) -> Result<Expr, Error> {
        let mut textbook = String::new();
        for symbol in text.trim().chars() {
            let meant = match symbol {
                _ if self.labels == Labels::Literal => None,
                '|' | '∪' => Some(('+', "union")),
                '∅' | 'Ø' => Some(('∅', "the empty language")),
                _ if EPSILONS.contains(symbol) => Some(('ε', "the empty word")),
                _ if symbol.is_whitespace() => Some((' ', "nothing")),
                _ => None,
            };
            match (symbol, meant) {
                (_, Some((operator, reading))) => {
                    self.note(&symbol.to_string(), reading);
                    textbook.push(operator);
                }
                ('!', _) => textbook.push('ε'),
                ('ø' | '+' | '*' | '(' | ')', _) => textbook.push(symbol),
                _ if symbol.is_ascii_alphanumeric() => textbook.push(symbol),
                _ => textbook.extend(['\\', symbol]),
            }
        }
        Ok(Expr::parse_textbook(&textbook, None)?)
    }

    fn note(&mut self, label: &str, reading: &str) {
        if self.reread.insert(label.to_owned()) && self.examples.len() < MAX_EXAMPLES {
            self.examples.push(format!("{} as {reading}", quote(label)));
        }
    }

    /// The one warning for the whole file.
    pub(super) fn warning(&self) -> Option<String> {
        let more = match self.reread.len() - self.examples.len() {
            0 => String::new(),
            count => format!(", and {count} more like them"),
        };
        (!self.examples.is_empty()).then(|| {
            let examples = self.examples.join(", ");
            format!("read {examples}{more}; `--labels literal` reads plain symbols instead")
        })
    }
}

/// The meaning of `label` and a name for it, if that is not the word that it spells.
fn meant(label: &str) -> Option<(Expr, &'static str)> {
    let trimmed = label.trim();
    item(trimmed)
        .or_else(|| Some((list(trimmed, ",")?, "a choice")))
        .or_else(|| Some((list(trimmed, " | ")?, "a choice")))
        .or_else(|| Some((expression(trimmed)?, "an expression")))
        .or_else(|| {
            (trimmed != label && !trimmed.is_empty()).then(|| (word(trimmed), "having no spaces"))
        })
}

fn item(text: &str) -> Option<(Expr, &'static str)> {
    if is_epsilon(text) {
        return Some((Expr::Epsilon, "the empty word"));
    }
    if let Some(set) = parse_class(&without_commas(text)).or_else(|| parse_range(text)) {
        return Some((Expr::Symbol(set), "a range"));
    }
    let symbol = parse_symbol(text.strip_prefix('\'')?.strip_suffix('\'')?)?;
    Some((Expr::symbol(symbol), "one symbol"))
}

/// In `[a-z, A-Z]` the commas only separate; in `[,;]` one is a symbol.
fn without_commas(class: &str) -> String {
    let parts: Vec<&str> = class.split(',').map(str::trim).collect();
    let separates = parts.windows(2).all(|pair| {
        pair[0].ends_with(char::is_alphanumeric) && pair[1].starts_with(char::is_alphanumeric)
    });
    if separates { parts.concat() } else { class.to_owned() }
}

fn list(text: &str, separator: &str) -> Option<Expr> {
    let parts: Vec<&str> = text.split(separator).map(str::trim).collect();
    let choice = |part: &&str| item(part).map_or_else(|| word(part), |(expr, _)| expr);
    (parts.len() > 1 && !parts.contains(&""))
        .then(|| Expr::Union(parts.iter().map(choice).collect()))
}

/// Only letters and digits may be its symbols, so that a lexer's `/*` or `+=` stays a word.
fn expression(text: &str) -> Option<Expr> {
    let fits = text.contains(['+', '|', '*'])
        && text.chars().all(|c| c.is_alphanumeric() || "+|*() ∅".contains(c));
    fits.then(|| Expr::parse_textbook(text, None).ok())?
}

fn word(text: &str) -> Expr {
    Expr::Concat(text.chars().map(Expr::symbol).collect())
}

/// A path that reads `word`, built as it goes so that the limit on states stops a huge one.
fn spell_out(draft: &mut Draft, mut from: usize, word: &str, to: usize) -> Result<(), Error> {
    let mut symbols = word.chars();
    let last = symbols.next_back();
    for symbol in symbols {
        let next = draft.add_inner_state()?;
        draft.add_move(from, Some(&symbol.into()), next)?;
        from = next;
    }
    draft.add_move(from, last.map(Into::into).as_ref(), to)
}

/// Joins `from` to `to` by paths that read `expr`. The parser has limited its depth.
fn splice(draft: &mut Draft, mut from: usize, expr: &Expr, to: usize) -> Result<(), Error> {
    match expr {
        Expr::Epsilon => draft.add_move(from, None, to),
        Expr::Symbol(set) => draft.add_move(from, Some(set), to),
        Expr::Union(choices) => choices.iter().try_for_each(|expr| splice(draft, from, expr, to)),
        Expr::Concat(parts) if !parts.is_empty() => {
            for part in &parts[..parts.len() - 1] {
                let next = draft.add_inner_state()?;
                splice(draft, from, part, next)?;
                from = next;
            }
            splice(draft, from, &parts[parts.len() - 1], to)
        }
        _ => {
            let nfa = Nfa::thompson(expr, Limits::default())?;
            let inner = nfa.states().map(|_| draft.add_inner_state());
            let inner: Vec<usize> = inner.collect::<Result<_, _>>()?;
            draft.add_move(from, None, inner[nfa.start().index()])?;
            for state in nfa.states() {
                for (symbols, next) in nfa.moves(state) {
                    draft.add_move(inner[state.index()], symbols, inner[next.index()])?;
                }
                if nfa.is_accepting(state) {
                    draft.add_move(inner[state.index()], None, to)?;
                }
            }
            Ok(())
        }
    }
}
