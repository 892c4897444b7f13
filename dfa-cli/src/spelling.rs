//! Symbols and sets of symbols as text: backslash escapes and `[a-z]` classes, in both directions.

use std::str::Chars;

use regex_core::SymbolSet;
use unicode_width::UnicodeWidthChar;

/// The letters that people write for the empty word.
pub(crate) const EPSILONS: &str = "εϵƐλΛ";

/// `text` with a backslash before each character of `special`, and whatever cannot be seen spelled
/// as `\n` or `\u{…}`. A space stays as it is unless it is special.
pub(crate) fn escape(text: impl IntoIterator<Item = char>, special: &str) -> String {
    let mut escaped = String::new();
    for symbol in text {
        let unprintable = || !symbol.is_ascii_graphic() && symbol.escape_debug().len() > 1;
        match symbol {
            '\n' | '\r' | '\t' => escaped.extend(symbol.escape_default()),
            ' ' if special.contains(' ') => escaped.extend(symbol.escape_unicode()),
            _ if unprintable() || symbol.width().unwrap_or(0) == 0 => {
                escaped.extend(symbol.escape_unicode());
            }
            _ if special.contains(symbol) => escaped.extend(['\\', symbol]),
            _ => escaped.push(symbol),
        }
    }
    escaped
}

/// Takes one character or one escape from `text`. `None` at the end, or for a malformed escape.
pub(crate) fn next_symbol(text: &mut Chars<'_>) -> Option<char> {
    match text.next()? {
        '\\' => match text.next()? {
            'n' => Some('\n'),
            'r' => Some('\r'),
            't' => Some('\t'),
            'u' => {
                let (digits, rest) = text.as_str().strip_prefix('{')?.split_once('}')?;
                *text = rest.chars();
                char::from_u32(u32::from_str_radix(digits, 16).ok()?)
            }
            other => (!other.is_ascii_alphanumeric()).then_some(other),
        },
        plain => Some(plain),
    }
}

/// The symbol that is the whole of `text`, plain or escaped.
pub(crate) fn parse_symbol(text: &str) -> Option<char> {
    let mut rest = text.chars();
    next_symbol(&mut rest).filter(|_| rest.as_str().is_empty())
}

/// Whether `text` is a way to write the empty word.
pub(crate) fn is_epsilon(text: &str) -> bool {
    let word = text.strip_prefix('\\').unwrap_or(text);
    EPSILONS.chars().any(|letter| text.chars().eq([letter]))
        || ["eps", "epsilon", "varepsilon", "lambda"].iter().any(|w| word.eq_ignore_ascii_case(w))
}

/// `set` as `[a-z_]`, or as `[^a]` if that takes fewer ranges.
pub(crate) fn class(set: &SymbolSet) -> String {
    let others = complement(set);
    let negated = set.contains('\0') && set.contains(char::MAX);
    let mut text = String::from(if negated { "[^" } else { "[" });
    for range in if negated { &others } else { set }.ranges() {
        let spell = |symbol| escape([symbol], "\\[]^-\" ");
        text += &match range.clone().take(3).count() {
            1 | 2 => range.map(spell).collect(),
            _ => format!("{}-{}", spell(*range.start()), spell(*range.end())),
        };
    }
    text + "]"
}

/// Reads what [`class`] writes.
pub(crate) fn parse_class(text: &str) -> Option<SymbolSet> {
    let inside = text.strip_prefix('[')?.strip_suffix(']').filter(|inside| !inside.is_empty())?;
    let negated = inside.strip_prefix('^');
    let (mut rest, mut ranges) = (negated.unwrap_or(inside).chars(), Vec::new());
    while !rest.as_str().is_empty() {
        if rest.as_str().starts_with(']') {
            return None;
        }
        let low = next_symbol(&mut rest)?;
        let mut high = low;
        if let Some(after) = rest.as_str().strip_prefix('-').filter(|after| !after.is_empty()) {
            rest = after.chars();
            high = next_symbol(&mut rest).filter(|&high| low <= high)?;
        }
        ranges.push(low..=high);
    }
    let set = ranges.into_iter().collect();
    Some(if negated.is_some() { complement(&set) } else { set })
}

/// Reads a range without brackets, such as `0-9`: digits, or ASCII letters of one case.
pub(crate) fn parse_range(text: &str) -> Option<SymbolSet> {
    let &[low, b'-', high] = text.as_bytes() else { return None };
    let kinds = [u8::is_ascii_digit, u8::is_ascii_lowercase, u8::is_ascii_uppercase];
    (low < high && kinds.iter().any(|is| is(&low) && is(&high)))
        .then(|| (low..=high).map(char::from).collect())
}

/// The character after `symbol`.
pub(crate) fn successor(symbol: char) -> Option<char> {
    (symbol..=char::MAX).nth(1)
}

fn complement(set: &SymbolSet) -> SymbolSet {
    let (mut gaps, mut from) = (Vec::new(), Some('\0'));
    for range in set.ranges() {
        gaps.extend(from.and_then(|low| Some(low..=(low..*range.start()).next_back()?)));
        from = successor(*range.end());
    }
    gaps.into_iter().chain(from.map(|low| low..=char::MAX)).collect()
}

/// A piece of a file, safe and short enough to show in a message.
pub(crate) fn quote(text: &str) -> String {
    let more = if text.chars().nth(40).is_some() { "…" } else { "" };
    format!("`{}{more}`", escape(text.chars().take(40), ""))
}
