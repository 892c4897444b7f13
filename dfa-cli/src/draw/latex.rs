//! Names and labels as LaTeX that compiles with no package, under any engine.

/// Pairs of a character and the name of its command in math mode.
const COMMANDS: &str = "εvarepsilon ϵepsilon ∅emptyset …ldots αalpha βbeta γgamma δdelta ζzeta \
    ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi \
    ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega →to ←gets ×times ÷div \
    ·cdot ¬neg ∪cup ∩cap ∧wedge ∨vee ⊥bot ⊤top ⊢vdash ⊣dashv ⟨langle ⟩rangle ≤leq ≥geq ≠neq";

fn command(symbol: char) -> Option<&'static str> {
    COMMANDS.split(' ').find_map(|pair| pair.strip_prefix(symbol))
}

fn lowered_digit(symbol: char) -> Option<char> {
    char::from_digit(u32::from(symbol).checked_sub('₀'.into())?, 10)
}

/// `text` with an escape for each character that LaTeX's default fonts lack.
pub(super) fn printable(text: &str) -> String {
    let spell = |symbol: char| {
        let accented = ('À'..='ÿ').contains(&symbol) && !"ÐÞðþ".contains(symbol);
        let math = command(symbol).is_some() || lowered_digit(symbol).is_some();
        match symbol.is_ascii() || accented || math {
            true => symbol.to_string(),
            false => symbol.escape_unicode().to_string(),
        }
    };
    text.chars().map(spell).collect()
}

/// [`printable`] text, for a typewriter font. That has all of ASCII at its own codes, and going by
/// code avoids ligatures and the characters that `babel` makes active.
pub(super) fn label(text: &str) -> String {
    let mut latex = String::new();
    for symbol in text.chars() {
        latex += &match (symbol, command(symbol), lowered_digit(symbol)) {
            (_, Some(command), _) => format!("$\\{command}$"),
            (_, _, Some(digit)) => format!("$_{digit}$"),
            ('-' | ',', ..) if latex.ends_with(symbol) => format!("\\symbol{{{}}}", symbol as u8),
            _ if "\\{}$&#^_%~<>|\"'`!?:;".contains(symbol) => {
                format!("\\symbol{{{}}}", symbol as u8)
            }
            _ => symbol.to_string(),
        };
    }
    latex
}

/// A [`printable`] name as mathematics: `{q0,q_1}` is `$\{q_{0},q_{1}\}$`.
pub(super) fn name(text: &str) -> String {
    // The digits of an escape are no subscript.
    if text.contains('\\') {
        return format!("\\texttt{{{}}}", label(text));
    }
    let (mut latex, mut rest) = (String::new(), text);
    while let Some(symbol) = rest.chars().next() {
        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (word, after) = rest.split_at(letters.max(symbol.len_utf8()));
        rest = after;
        latex += &match (symbol, command(symbol)) {
            _ if letters > 1 => format!("\\mathit{{{word}}}"),
            (_, Some(command)) => format!("{{\\{command}}}"),
            ('{' | '}', _) => format!("\\{symbol}"),
            (' ', _) => "\\ ".to_owned(),
            _ if symbol.is_ascii_alphanumeric() || ",()[]".contains(symbol) => word.to_owned(),
            _ => format!("\\mbox{{\\ttfamily {}}}", label(word)),
        };
        if symbol.is_alphabetic() {
            let digit = |c: char| c.is_ascii_digit().then_some(c).or(lowered_digit(c));
            let index = rest.strip_prefix('_').unwrap_or(rest);
            let digits: String = index.chars().map_while(digit).collect();
            if !digits.is_empty() {
                latex += &format!("_{{{digits}}}");
                rest = index.trim_start_matches(|c| digit(c).is_some());
            }
        }
    }
    if latex.is_empty() { latex } else { format!("${latex}$") }
}
