//! Turns the labels of one file into moves, and gathers what its reader should be told.

use std::collections::BTreeSet;

use regex_core::{Expr, Limits, Nfa};

use super::meaning::{self, meant, word};
use crate::Error;
use crate::format::{Labels, draft::Draft};
use crate::lookalike::is_epsilon_in_expressions;
use crate::spelling::{is_epsilon, quote};

/// A longer label is not searched for a meaning.
const MAX_LABEL_BYTES: usize = 4096;
const MAX_EXAMPLES: usize = 3;

/// Reads the labels of one file, and remembers those that it did not take literally.
pub(super) struct Reader {
    labels: Labels,
    reread: BTreeSet<String>,
    examples: Vec<String>,
    doubts: BTreeSet<String>,
}

impl Reader {
    pub(super) fn new(labels: Labels) -> Self {
        Self { labels, reread: BTreeSet::new(), examples: Vec::new(), doubts: BTreeSet::new() }
    }

    /// Adds the moves that `label` stands for.
    pub(super) fn add(
        &mut self,
        draft: &mut Draft,
        (from, to): (usize, usize),
        label: &str,
    ) -> Result<(), Error> {
        if self.labels == Labels::Literal || label.len() > MAX_LABEL_BYTES {
            return spell_out(draft, from, label, to);
        }
        let Some((expr, reading)) = meant(label) else {
            self.doubts.extend(meaning::doubt(label, &word(label)));
            return spell_out(draft, from, label, to);
        };
        self.note(label, reading);
        self.doubts.extend(meaning::doubt(label, &expr));
        splice(draft, from, &expr, to)
    }

    /// The strings of symbols that the right side of a grammar's rule stands for.
    pub(super) fn alternatives(&mut self, right: &str) -> Vec<String> {
        if self.labels == Labels::Literal {
            return vec![right.to_owned()];
        }
        let mut parts: Vec<&str> = right.split('|').map(str::trim).collect();
        if parts.contains(&"") {
            parts = vec![right];
        } else if parts.len() > 1 {
            self.note(right, "a choice");
        }
        let read = |part: &str| {
            if is_epsilon(part) {
                self.note(part, "the empty word");
                return String::new();
            }
            let mut symbols = part.replace(char::is_whitespace, "");
            if symbols.is_empty() {
                symbols = part.to_owned();
            } else if symbols != part || part != right && part == right.trim() {
                self.note(part, "having no spaces");
            }
            self.doubts.extend(meaning::false_epsilon(symbols.chars()));
            symbols
        };
        parts.into_iter().map(read).collect()
    }

    /// Reads an expression in JFLAP's notation: `+`, `*`, parentheses, `!` for ε and `ø` for ∅.
    pub(super) fn expression(&mut self, text: &str) -> Result<Expr, Error> {
        let mut textbook = String::new();
        for symbol in text.trim().chars() {
            let meant = match symbol {
                _ if self.labels == Labels::Literal => None,
                '|' | '∪' => Some(('+', "union")),
                '∅' | 'Ø' => Some(('∅', "the empty language")),
                _ if is_epsilon_in_expressions(symbol) => Some(('ε', "the empty word")),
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
        if self.labels == Labels::Meant {
            let symbols = text.chars().filter(|&symbol| !is_epsilon_in_expressions(symbol));
            self.doubts.extend(meaning::false_epsilon(symbols));
        }
        Ok(Expr::parse_textbook(&textbook, None)?)
    }

    fn note(&mut self, label: &str, reading: &str) {
        if self.reread.insert(label.to_owned()) && self.examples.len() < MAX_EXAMPLES {
            self.examples.push(format!("{} as {reading}", quote(label)));
        }
    }

    pub(super) fn doubt(&mut self, warning: String) {
        self.doubts.insert(warning);
    }

    /// One warning for all that was read as meant, and the first few doubts.
    pub(super) fn warnings(self) -> Vec<String> {
        let more = self.doubts.len().saturating_sub(MAX_EXAMPLES);
        let more = (more > 0).then(|| format!("and {more} more like these"));
        let rereading = self.rereading().into_iter();
        rereading.chain(self.doubts.into_iter().take(MAX_EXAMPLES)).chain(more).collect()
    }

    fn rereading(&self) -> Option<String> {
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

/// A path that reads `word`, built as it goes so that the limit on states stops a huge one.
pub(super) fn spell_out(
    draft: &mut Draft,
    mut from: usize,
    word: &str,
    to: usize,
) -> Result<(), Error> {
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
