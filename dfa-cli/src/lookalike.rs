//! Symbols that were probably meant as something else. They stay symbols, and earn a warning.

use regex_core::Expr;

const LOOKALIKES: [(&str, &str); 9] = [
    ("ɛєԑԐℇ∊", "write `ε` for the empty word"),
    ("⌀𝜙𝜑𝛷", "write `∅` for the empty language"),
    ("∑𝛴𝚺", "write `Σ` for any symbol"),
    ("∣⋃＋", "write `+` for union"),
    ("⋆＊⁎", "write `*` for the star"),
    ("∩⋂∧", "use `dfa apply intersection X Y` to intersect"),
    ("∖−", "use `dfa apply difference X Y` to subtract"),
    ("¬ᶜ∁\u{304}\u{305}", "use `dfa apply complement X` for the complement"),
    ("ᴿʳ", "use `dfa apply reverse X` to reverse"),
];

/// Whether an expression reads `symbol` as ε. The parser is asked, so that there is one list.
pub(crate) fn is_epsilon_in_expressions(symbol: char) -> bool {
    !symbol.is_ascii() && Expr::parse_textbook(&symbol.to_string(), None) == Ok(Expr::Epsilon)
}

/// Whether a person would take `symbol` for the empty word.
pub fn looks_like_epsilon(symbol: char) -> bool {
    LOOKALIKES[0].0.contains(symbol) || is_epsilon_in_expressions(symbol)
}

/// Whether `expr` has `symbol` on its own, and not only as one of a range.
pub(crate) fn spells(expr: &Expr, symbol: char) -> bool {
    match expr {
        Expr::Symbol(set) => set.len() == 1 && set.contains(symbol),
        Expr::Union(parts) | Expr::Concat(parts) => parts.iter().any(|part| spells(part, symbol)),
        Expr::Repeat { body, .. } => spells(body, symbol),
        _ => false,
    }
}

/// What to tell someone who typed `pattern`, in textbook notation, which was read as `expr`.
pub fn warnings(pattern: &str, expr: &Expr) -> Vec<String> {
    let (mut warnings, mut given) = (Vec::new(), Vec::new());
    let mut symbols = pattern.chars();
    while let Some(symbol) = symbols.next() {
        if symbol == '\\' {
            symbols.next();
        } else if let Some(fix) = fix(symbol).filter(|fix| !given.contains(fix)) {
            given.push(fix);
            let code = u32::from(symbol);
            warnings.push(format!(
                "`{symbol}` (U+{code:04X}) is read as a symbol; {fix}, or write `\\{symbol}` if \
                 the symbol is meant"
            ));
        }
    }
    let braced = pattern.split_once(r"\{").is_some_and(|(_, rest)| rest.contains(r"\}"));
    if braced && spells(expr, '{') && spells(expr, '}') {
        let warning = "`\\{` and `\\}` are read as symbols; write `{…}` for a set, or list the \
                       braces in `--alphabet` if the symbols are meant";
        warnings.push(warning.to_owned());
    }
    warnings
}

fn fix(symbol: char) -> Option<&'static str> {
    let listed = LOOKALIKES.iter().find(|(symbols, _)| symbols.contains(symbol));
    // Unicode's mathematical alphabets, which equation editors paste.
    let styled = ('\u{1D400}'..='\u{1D7FF}').contains(&symbol);
    listed.map(|&(_, fix)| fix).or_else(|| {
        (styled && !is_epsilon_in_expressions(symbol)).then_some("retype styled letters as plain")
    })
}
