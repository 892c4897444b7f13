//! The marks as lines of text, or as a spreadsheet.

use std::path::Path;

use dfa_cli::format::csv;

use super::judge::{Mark, Verdict};
use crate::word;

const HEADINGS: [&str; 6] =
    ["verdict", "path", "reason", "wrongly accepted", "wrongly rejected", "warnings"];

pub(super) fn text(marks: &[Mark]) -> String {
    let line = |mark: &Mark| {
        format!("{}\t{}\t{}\n", name(mark.verdict), path(&mark.path), one_line(&mark.reasons))
    };
    marks.iter().map(line).collect()
}

/// A spreadsheet takes `=A1`, `007`, `1e5` and `jan/5` for something other than text, whether or
/// not the file quotes them. So the words keep their own quotes, and such a path gets a `./`.
pub(super) fn csv(marks: &[Mark]) -> String {
    let row = |mark: &Mark| {
        let path = path(&mark.path);
        let wordy = path.starts_with(char::is_alphabetic)
            && path.ends_with(char::is_alphabetic)
            && path.contains(['.', '/']);
        let plain = wordy || mark.path.has_root() || path.starts_with("./");
        let path = if plain { path } else { format!("./{path}") };
        let [accepted, rejected] = mark.words.clone().map(Option::unwrap_or_default);
        let [reason, warnings] = [&mark.reasons, &mark.warnings].map(|messages| {
            let line = one_line(messages);
            let safe = line.chars().take(1).all(|first| first.is_alphabetic() || first == '`');
            if safe { line } else { format!("'{line}") }
        });
        vec![name(mark.verdict).to_owned(), path, reason, accepted, rejected, warnings]
    };
    csv::write([HEADINGS.map(String::from).to_vec()].into_iter().chain(marks.iter().map(row)))
}

fn name(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Right => "right",
        Verdict::Wrong => "wrong",
        Verdict::NotDfa => "not-dfa",
        Verdict::Unreadable => "unreadable",
    }
}

/// `path` on one line, with `\xff` for a byte that is not UTF-8.
pub(super) fn path(path: &Path) -> String {
    let chunks = path.as_os_str().as_encoded_bytes().utf8_chunks();
    chunks
        .map(|chunk| format!("{}{}", visible(chunk.valid()), chunk.invalid().escape_ascii()))
        .collect()
}

/// Each message's cause and help. An excerpt with a caret under it means nothing on one line.
fn one_line(messages: &[String]) -> String {
    let parts = messages.iter().flat_map(|message| {
        let mut lines = message.lines();
        lines.next().into_iter().chain(lines.filter(|line| line.starts_with("help: ")))
    });
    parts.map(visible).collect::<Vec<_>>().join("; ")
}

fn visible(text: &str) -> String {
    let spell = |symbol: char| match word::needs_escape(symbol) {
        true => symbol.escape_unicode().to_string(),
        false => symbol.to_string(),
    };
    text.chars().map(spell).collect()
}
