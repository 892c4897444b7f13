//! What a label means. JFLAP reads `0,1` as three symbols and a typed `λ` as one, but the people who
//! drew the machine meant a choice and the empty word.

use std::collections::BTreeSet;

use regex_core::{Expr, SymbolSet};

use crate::lookalike::{looks_like_epsilon, spells};
use crate::spelling::{is_epsilon, parse_class, parse_range, parse_symbol, quote};

const DOTS: [&str; 7] = ["…", "⋯", "...", "..", r"\ldots", r"\cdots", r"\dots"];

/// The meaning of `label` and a name for it, if that is not the word that it spells.
pub(super) fn meant(label: &str) -> Option<(Expr, &'static str)> {
    let trimmed = label.trim();
    item(trimmed)
        .or_else(|| Some((list(inside(trimmed, '{', '}')?, ",")?, "a choice")))
        .or_else(|| Some((list(inside(trimmed, '(', ')')?, ",")?, "a choice")))
        .or_else(|| Some((list(trimmed, ",")?, "a choice")))
        .or_else(|| Some((list(trimmed, " | ")?, "a choice")))
        .or_else(|| Some((expression(trimmed)?, "an expression")))
        .or_else(|| {
            (trimmed != label && !trimmed.is_empty()).then(|| (word(trimmed), "having no spaces"))
        })
}

/// Why `expr`, which `label` was read as, may still not be what its author meant.
pub(super) fn doubt(label: &str, expr: &Expr) -> Option<String> {
    let said = |what: &str| Some(format!("in {}, {what}", quote(label)));
    let symbols: BTreeSet<char> = label.chars().filter(|&c| looks_like_epsilon(c)).collect();
    if let Some(doubt) = false_epsilon(symbols.into_iter().filter(|&c| spells(expr, c))) {
        return Some(doubt);
    }
    // JFLAP's simulator looks at the first and third characters after `[`, and at nothing else.
    let mut after = label.chars().skip_while(|&c| c != '[');
    if let (Some(low), Some(high), true) = (after.nth(1), after.nth(1), spells(expr, '[')) {
        let [first, last] = [low, high].map(|end| quote(&end.to_string()));
        let accepts = if low <= high {
            format!("one symbol from {first} to {last}")
        } else {
            "nothing".into()
        };
        return said(&format!(
            "the brackets are read as symbols, but JFLAP's simulator accepts {accepts} there; \
             give each range a transition of its own"
        ));
    }
    let has_dots = |dots: &&str| label.contains(dots) && dots.chars().all(|c| spells(expr, c));
    if label.contains(char::is_alphanumeric) && DOTS.iter().any(has_dots) {
        return said("the dots are read as symbols; write a range such as `0-9`, or every symbol");
    }
    let separator = |c: char| " ,;/".contains(c);
    let pieces: Vec<&str> = label.split(separator).filter(|piece| !piece.is_empty()).collect();
    let single = |piece: &&str| *piece == "or" || single(piece).is_some_and(char::is_alphanumeric);
    if pieces.len() > 1 && pieces.iter().all(single) && matches!(expr, Expr::Concat(_)) {
        return said("the symbols are read one after another; write a choice as `a,b`");
    }
    None
}

/// The warning for the first of `symbols` that looks like ε.
pub(super) fn false_epsilon(mut symbols: impl Iterator<Item = char>) -> Option<String> {
    let symbol = symbols.find(|&symbol| looks_like_epsilon(symbol))?;
    let code = u32::from(symbol);
    Some(format!(
        "`{symbol}` (U+{code:04X}) is read as a symbol; write `ε` alone for the empty word"
    ))
}

fn single(text: &str) -> Option<char> {
    text.parse().ok()
}

/// What one pair of brackets round the whole of `text` holds.
fn inside(text: &str, open: char, close: char) -> Option<&str> {
    let inside = text.strip_prefix(open)?.strip_suffix(close)?;
    (!inside.contains([open, close])).then_some(inside.trim())
}

fn item(text: &str) -> Option<(Expr, &'static str)> {
    if is_epsilon(text) {
        return Some((Expr::Epsilon, "the empty word"));
    }
    if let Some(set) = parse_class(&without_commas(text)).or_else(|| range(text)) {
        return Some((Expr::Symbol(set), "a range"));
    }
    if let Some(member) = inside(text, '{', '}') {
        let symbol = single(member).filter(|c| c.is_alphanumeric()).map(Expr::symbol);
        return Some((item(member).map(|(expr, _)| expr).or(symbol)?, "a set"));
    }
    let symbol = parse_symbol(text.strip_prefix('\'')?.strip_suffix('\'')?)?;
    Some((Expr::symbol(symbol), "one symbol"))
}

/// `0-9`, with any dash or dots, and with or without spaces.
fn range(text: &str) -> Option<SymbolSet> {
    let (low, high) = round_dots(text).or_else(|| text.split_once(['-', '–', '−']))?;
    parse_range(&format!("{}-{}", low.trim(), high.trim()))
}

/// What stands before and after an ellipsis.
fn round_dots(text: &str) -> Option<(&str, &str)> {
    let (before, after) = DOTS.iter().find_map(|dots| text.split_once(dots))?;
    Some((before.trim(), after.trim_start_matches('.').trim()))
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
    let choice = |(at, part): (usize, &&str)| {
        let run = run(&parts, at).map(Expr::Symbol);
        run.or_else(|| Some(item(part)?.0)).unwrap_or_else(|| word(part))
    };
    (parts.len() > 1 && !parts.contains(&""))
        .then(|| Expr::Union(parts.iter().enumerate().map(choice).collect()))
}

/// The symbols that an ellipsis in `parts[at]` stands for, ends included. The two symbols before it
/// set the step, as in `0,2,…,8`.
fn run(parts: &[&str], at: usize) -> Option<SymbolSet> {
    let (before, after) = round_dots(parts[at])?;
    let mut earlier = parts[..at].iter().copied().chain([before]).filter(|p| !p.is_empty()).rev();
    let low = single(earlier.next()?)?;
    let high = single(if after.is_empty() { parts.get(at + 1)? } else { after })?;
    let between = |low: char, high: char| parse_range(&format!("{low}-{high}"));
    let gap = earlier.next().and_then(single).and_then(|previous| between(previous, low));
    let step = gap.map_or(1, |gap| gap.len() - 1);
    let run: SymbolSet = between(low, high)?.chars().step_by(step).collect();
    run.contains(high).then_some(run)
}

/// Only letters and digits may be its symbols, so that a lexer's `/*` or `+=` stays a word.
fn expression(text: &str) -> Option<Expr> {
    let fits = text.contains(['+', '|', '*'])
        && text.chars().all(|c| c.is_alphanumeric() || "+|*() ∅".contains(c));
    fits.then(|| Expr::parse_textbook(text, None).ok())?
}

pub(super) fn word(text: &str) -> Expr {
    Expr::Concat(text.chars().map(Expr::symbol).collect())
}
