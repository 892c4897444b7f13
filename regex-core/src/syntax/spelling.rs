//! Sets of symbols and assertions as the `regex` crate writes them. Both printers use these, since
//! textbook notation has nothing for either.

use std::sync::OnceLock;

use regex_syntax::hir;

use crate::excerpt::Visible;
use crate::lean::Gather;
use crate::{Expr, Look, SymbolSet};

/// The shortest spelling found for `set`: a symbol, a named class, or brackets around what is in
/// it, what is not, or how it differs from a named class.
pub(super) fn class(set: &SymbolSet) -> String {
    let others = SymbolSet::every_char().difference(set);
    match (set.len(), others.len()) {
        (0, _) => return r"[^\s\S]".to_owned(),
        (1, _) => return set.chars().map(|symbol| literal(symbol, r"\.+*?()|[]{}^$")).joined(""),
        (_, 0) => return "(?s:.)".to_owned(),
        (_, 1) if others.contains('\n') => return ".".to_owned(),
        _ => {}
    }
    if let Some((name, _)) = names_for(set).iter().find(|(_, named)| named == set) {
        return (*name).to_owned();
    }
    let mut spellings = vec![format!("[{}]", items(set)), format!("[^{}]", items(&others))];
    for (name, named) in names_for(set) {
        let (missing, extra) = (named.difference(set), set.difference(named));
        if !missing.is_empty()
            && missing.codes().len() + extra.codes().len() < set.codes().len() / 2
        {
            spellings.push(format!("[[{name}--{}]{}]", items(&missing), items(&extra)));
        }
    }
    spellings.into_iter().min_by_key(String::len).unwrap_or_default()
}

/// What goes between the brackets: each named class that saves ranges, then the ranges left.
fn items(set: &SymbolSet) -> String {
    let (mut text, mut left) = (String::new(), set.clone());
    for (name, named) in names_for(set) {
        if named.difference(set).is_empty() {
            let fewer = left.difference(named);
            if fewer.codes().len() + 1 < left.codes().len() {
                text.push_str(name);
                left = fewer;
            }
        }
    }
    let member = |symbol| literal(symbol, r"\[]^-&~");
    for range in left.ranges() {
        let (low, high) = range.into_inner();
        text += &match high as u32 - low as u32 {
            0 => member(low),
            1 => member(low) + &member(high),
            _ => format!("{}-{}", member(low), member(high)),
        };
    }
    text
}

/// The named classes that could shorten `set`, each before those that it contains.
fn names_for(set: &SymbolSet) -> &'static [(&'static str, SymbolSet)] {
    const NAMES: [&str; 16] = [
        r"\S", r"\D", r"\P{Lu}", r"\P{Ll}", r"\PN", r"\PP", r"\PL", r"\W", r"\w", r"\pL",
        r"\p{Lu}", r"\p{Ll}", r"\pN", r"\pP", r"\d", r"\s",
    ];
    static NAMED: OnceLock<Vec<(&str, SymbolSet)>> = OnceLock::new();
    if set.codes().len() < 8 {
        return &[];
    }
    NAMED.get_or_init(|| {
        let named = |name| match Expr::parse_regex(name) {
            Ok(Expr::Symbol(set)) => Some((name, set)),
            _ => None,
        };
        NAMES.into_iter().filter_map(named).list()
    })
}

fn literal(symbol: char, special: &str) -> String {
    match symbol {
        // A space would read back too, but not once a line has been trimmed.
        ' ' => r"\x20".to_owned(),
        _ if special.contains(symbol) => format!("\\{symbol}"),
        _ => Visible(symbol).to_string(),
    }
}

/// The spelling of an assertion, which needs no flag around it.
pub(super) fn assertion(look: Look) -> &'static str {
    use hir::Look as L;
    const SPELLINGS: [(L, &str); 18] = [
        (L::Start, r"\A"),
        (L::End, r"\z"),
        (L::StartLF, "(?m:^)"),
        (L::EndLF, "(?m:$)"),
        (L::StartCRLF, "(?mR:^)"),
        (L::EndCRLF, "(?mR:$)"),
        (L::WordAscii, r"(?-u:\b)"),
        (L::WordAsciiNegate, r"(?-u:\B)"),
        (L::WordUnicode, r"\b"),
        (L::WordUnicodeNegate, r"\B"),
        (L::WordStartAscii, r"(?-u:\b{start})"),
        (L::WordEndAscii, r"(?-u:\b{end})"),
        (L::WordStartUnicode, r"\b{start}"),
        (L::WordEndUnicode, r"\b{end}"),
        (L::WordStartHalfAscii, r"(?-u:\b{start-half})"),
        (L::WordEndHalfAscii, r"(?-u:\b{end-half})"),
        (L::WordStartHalfUnicode, r"\b{start-half}"),
        (L::WordEndHalfUnicode, r"\b{end-half}"),
    ];
    let known = SPELLINGS.iter().find(|(kind, _)| Look::from_hir(*kind) == look);
    known.expect("every assertion in a tree comes from the parser").1
}
