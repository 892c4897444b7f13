//! Whether a pattern was pasted from LaTeX, where `\{…\}` is a set and not two symbols.

use super::lexer::COMMANDS;

/// Whether `pattern` has a LaTeX command, and escaped braces that pair up.
pub(super) fn has_sets(pattern: &str) -> bool {
    let (mut rest, mut command, mut braces, mut open) = (pattern, false, false, 0_usize);
    while let Some((_, escape)) = rest.split_once('\\') {
        let after_name = escape.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        rest = after_name;
        match &escape[..escape.len() - after_name.len()] {
            "" => {
                let mut symbols = escape.chars();
                match symbols.next() {
                    Some('{') => (braces, open) = (true, open + 1),
                    Some('}') if open == 0 => return false,
                    Some('}') => open -= 1,
                    _ => {}
                }
                rest = symbols.as_str();
            }
            // The brace after these is a set in any pattern, so it is not counted.
            "left" | "right" => {
                command = true;
                rest = rest.trim_start().strip_prefix('\\').unwrap_or(rest);
            }
            "ast" | "star" => command = true,
            name => command |= COMMANDS.iter().any(|known| known.0 == name),
        }
    }
    command && braces && open == 0
}
