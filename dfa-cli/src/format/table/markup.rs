//! Strips the markup of Markdown, LaTeX, HTML and wikis, before anything else reads a line.
//!
//! A written table has none of it: outside quotes and classes, which are copied as they are, each
//! of its lines holds `*`, `$` or a backtick once at most, and no word after a backslash.

use super::latex;

/// How far a closer is looked for, which keeps the work linear and the nesting shallow.
const MAX_SPAN: usize = 200;
const TAGS: [&str; 13] =
    ["b", "i", "u", "em", "strong", "sub", "sup", "code", "tt", "var", "span", "br", "nowiki"];
const ENTITIES: [(&str, &str); 10] = [
    ("&rarr;", "→"),
    ("&larr;", "←"),
    ("&harr;", "↔"),
    ("&gt;", ">"),
    ("&lt;", "<"),
    ("&ast;", "*"),
    ("&empty;", "∅"),
    ("&delta;", "δ"),
    ("&epsilon;", "ε"),
    ("&nbsp;", " "),
];
/// What word processors and web pages leave in text, unseen.
const INVISIBLE: [char; 6] = ['\u{ad}', '\u{200b}', '\u{200e}', '\u{2060}', '\u{fe0f}', '\u{feff}'];

/// The lines of `text` with their numbers, as plain text.
pub(super) fn plain_lines(text: &str) -> Box<dyn Iterator<Item = (usize, String)> + '_> {
    if latex::is_table(text) {
        Box::new(latex::rows(text).into_iter())
    } else if text.lines().any(|line| line.starts_with("{|")) {
        Box::new(wiki_rows(text).into_iter())
    } else {
        Box::new((1..).zip(text.lines().map(plain_line)))
    }
}

fn plain_line(line: &str) -> String {
    match line.trim_start() {
        fence if fence.starts_with("```") => String::new(),
        start => plain(
            &line.replace(INVISIBLE, ""),
            start.starts_with('|')
                || (start.contains(" | ") && !start.starts_with('δ') && !start.contains('"')),
        ),
    }
}

/// The rows of a wiki's `{| … |}`, with tabs between their cells.
fn wiki_rows(text: &str) -> Vec<(usize, String)> {
    let (mut rows, mut open) = (Vec::<(usize, String)>::new(), false);
    for (number, line) in (1..).zip(text.lines().map(str::trim)) {
        if ["{|", "|-", "|+", "|}"].iter().any(|start| line.starts_with(start)) {
            open = false;
        } else if let Some(cells) = line.strip_prefix(['|', '!']) {
            let cells = cells.replace("!!", "||").replace("'''", "").replace("''", "");
            // A cell's attributes end at a single bar.
            let content = |cell: &str| plain(cell.rsplit('|').next().unwrap_or(cell), false);
            let cells = cells.split("||").map(content).collect::<Vec<_>>().join("\t");
            match rows.last_mut().filter(|_| open) {
                Some((_, row)) => row.extend(["\t", &cells]),
                None => rows.push((number, cells)),
            }
            open = true;
        } else {
            rows.push((number, plain_line(line)));
            open = false;
        }
    }
    rows
}

/// `_a_` and `*a*` are emphasis only in a row of a `markdown` table.
fn plain(mut rest: &str, markdown: bool) -> String {
    let mut text = String::new();
    while let Some(first) = rest.chars().next() {
        let in_word = text.ends_with(char::is_alphanumeric);
        if let Some((piece, after)) = piece_of_markup(rest, markdown, in_word) {
            text += &piece;
            rest = after;
        } else {
            let (piece, after) = rest.split_at(verbatim(rest, first));
            text += piece;
            rest = after;
        }
    }
    text
}

/// The length of the quoted name, class, escape or character that `text` begins with.
fn verbatim(text: &str, first: char) -> usize {
    let mut escaped = false;
    let mut is_last = |symbol: char| {
        let literal = escaped;
        escaped = !literal && symbol == '\\';
        match first {
            '"' => !literal && symbol == '"',
            '[' => !literal && (symbol == ']' || symbol.is_whitespace()),
            _ => true,
        }
    };
    if !matches!(first, '"' | '[' | '\\') {
        return first.len_utf8();
    }
    let last = text.char_indices().skip(1).find(|&(_, symbol)| is_last(symbol));
    last.map_or(text.len(), |(at, symbol)| at + symbol.len_utf8())
}

/// What the markup at the head of `text` stands for, and what follows it.
fn piece_of_markup(text: &str, markdown: bool, in_word: bool) -> Option<(String, &str)> {
    if !text.starts_with(['$', '\\', '{', '<', '&', '`', '*', '_', '-']) {
        return None;
    }
    let math = [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("<math>", "</math>")];
    for (open, close) in math {
        // `\(  \)` is a header of two symbols.
        let is_math = |inside: &str| open != "\\(" || inside.contains(char::is_alphanumeric);
        if let Some((inside, after)) = span(text, open, close).filter(|span| is_math(span.0)) {
            return Some((latex::plain(inside).trim().to_owned(), after));
        }
    }
    if let Some((inside, after)) = span(text, "\\{", "\\}")
        && (inside.is_empty() || inside.starts_with(|c: char| c.is_alphanumeric()))
    {
        return Some((format!("{{{}}}", latex::plain(inside)), after));
    }
    if let Some(found) = latex::command(text) {
        return Some(found);
    }
    for mark in ["`", "***", "**", "*", "__", "_"] {
        let Some((inside, after)) = span(text, mark, mark) else { continue };
        let emphasis = !inside.starts_with(|c: char| c.is_whitespace() || mark.starts_with(c))
            && !inside.ends_with(|c: char| c.is_whitespace() || c == '\\')
            && !after.starts_with(char::is_alphanumeric)
            // Two single stars may be the marks of two cells.
            && (mark != "*" || (markdown && !inside.contains([' ', ',', ';'])))
            && ((markdown && !in_word) || !mark.starts_with('_'));
        if !inside.is_empty() && (emphasis || mark == "`") {
            return Some((plain(inside, markdown), after));
        }
    }
    if let Some((inside, after)) = span(text, "<", ">")
        && TAGS.contains(&inside.trim_matches('/').split(' ').next().unwrap_or(""))
    {
        return Some((if inside.starts_with("br") { " " } else { "" }.to_owned(), after));
    }
    let escapes = [("\\*", "*"), ("\\_", "_"), ("-\\>", "->")];
    let mut spellings = ENTITIES.into_iter().chain(escapes);
    spellings.find_map(|(from, to)| Some((to.to_owned(), text.strip_prefix(from)?)))
}

/// What stands between `open`, at the head of `text`, and `close` in the same cell; and the rest.
fn span<'a>(text: &'a str, open: &str, close: &str) -> Option<(&'a str, &'a str)> {
    let rest = text.strip_prefix(open)?;
    let mut cell = rest.char_indices().take(MAX_SPAN).take_while(|(_, c)| !"|\t".contains(*c));
    let closes = |at: usize| rest[at..].starts_with(close) && !rest[..at].ends_with('\\');
    let (at, _) = cell.find(|&(at, _)| closes(at))?;
    Some((&rest[..at], &rest[at + close.len()..]))
}
