//! Lines round a table that are about it: a key to its marks, a caption, or `F = {q2}`.

use super::marks::{Marks, is_filler};

const KEYWORDS: [&str; 16] = [
    "start",
    "starting",
    "initial",
    "final",
    "accept",
    "accepts",
    "accepting",
    "state",
    "states",
    "table",
    "figure",
    "note",
    "legend",
    "key",
    "where",
    "denotes",
];

/// Whether `line` has a word that legends and captions have.
pub(super) fn has_keyword(line: &str) -> bool {
    let is_keyword = |word: &str| KEYWORDS.iter().any(|known| word.eq_ignore_ascii_case(known));
    is_declaration(line) || line.split(|c: char| !c.is_alphanumeric()).any(is_keyword)
}

/// Whether `line` begins as `Start state:` or `F =` does.
pub(super) fn is_declaration(line: &str) -> bool {
    line.split_once([':', '=']).is_some_and(|(head, _)| kind(without_bullet(head)).is_some())
}

fn without_bullet(line: &str) -> &str {
    line.trim().trim_start_matches(['-', '*', '•', ' '])
}

fn kind(phrase: &str) -> Option<Marks> {
    if phrase == "F" { Some(Marks::FINAL) } else { Marks::from_words(phrase) }
}

/// The states that `line` gives marks to, as in `Start: p, final: q, r` or `p is the start state`.
/// The error is a word that should have been a state.
pub(super) fn declared(
    line: &str,
    state: impl Fn(&str) -> Option<usize>,
) -> Result<Vec<(usize, Marks)>, &str> {
    let (mut found, mut waiting, mut unknown) = (Vec::new(), Vec::new(), None);
    let (mut current, mut names_first, mut after_kind) = (Marks::NONE, None, false);
    let line = without_bullet(line).trim_end_matches('.');
    for piece in line.split_inclusive([':', '=']) {
        let words = piece.split(|c: char| c.is_whitespace() || ",;:={}∅".contains(c));
        let mut words = words.filter(|word| !word.is_empty()).peekable();
        while let Some(word) = words.next() {
            // `F` may be a state too, but not before `=`.
            let is_label = words.peek().is_none() && piece.ends_with([':', '=']);
            let number = state(word).or_else(|| state(word.strip_suffix('.')?));
            match (number.filter(|_| !is_label), kind(word.trim_end_matches('.'))) {
                (Some(number), _) => {
                    if *names_first.get_or_insert(true) {
                        if after_kind {
                            waiting.clear();
                        }
                        waiting.push(number);
                    } else {
                        found.push((number, current));
                    }
                    after_kind = false;
                }
                (None, Some(marks)) => {
                    names_first.get_or_insert(false);
                    if !after_kind {
                        current = Marks::NONE;
                    }
                    current |= marks;
                    found.extend(waiting.iter().map(|&number| (number, marks)));
                    // Each state gets a mark once, however often the word is repeated.
                    if current == Marks::BOTH || found.len() > line.len() {
                        waiting.clear();
                    }
                    after_kind = true;
                }
                _ if is_filler(word.trim_end_matches('.'))
                    || ["a", "an", "where"].contains(&word) => {}
                _ => unknown = unknown.or(Some(word)),
            }
        }
    }
    match unknown {
        None => Ok(found),
        Some(word) if is_declaration(line) && !found.is_empty() => Err(word),
        Some(_) => Ok(Vec::new()),
    }
}
