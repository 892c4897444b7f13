//! Reads `regex-suite/`, whose format the `regex-test` crate documents.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use super::{Groups, Source, sets};
use crate::data;

pub(super) struct Case {
    pub(super) name: String,
    pub(super) source: Source,
    pub(super) compiles: bool,
    pub(super) haystack: Vec<u8>,
    /// Some cases list only group 0 of each match.
    pub(super) matches: Vec<Groups>,
    pub(super) limit: usize,
}

/// Every case of one pattern that applies, and the reason for each that is neither that nor a set.
pub(super) fn read() -> (Vec<Case>, Vec<&'static str>) {
    let (mut cases, mut reasons) = (Vec::new(), Vec::new());
    for (name, row) in rows().iter().filter(|(_, row)| !sets::applies(row)) {
        match out_of_scope(row) {
            Some(reason) => reasons.push(reason),
            None => cases.push(parse(name, row).unwrap_or_else(|| panic!("{name}: malformed"))),
        }
    }
    (cases, reasons)
}

/// Every case as it is written, with its name.
pub(super) fn rows() -> Vec<(String, Value)> {
    let folder =
        data::path("regex-suite").expect("no data: start this with `conformance/run PATH`");
    let mut rows = Vec::new();
    for path in files(&folder) {
        let file = path.strip_prefix(&folder).unwrap_or(&path).display();
        let text = fs::read_to_string(&path).unwrap_or_else(|e| panic!("{file}: {e}"));
        let table: Value = toml::from_str(&text).unwrap_or_else(|e| panic!("{file}: {e}"));
        for row in table["test"].as_array().unwrap_or_else(|| panic!("{file}: no `[[test]]`")) {
            rows.push((format!("{file}, {}", row["name"]), row.clone()));
        }
    }
    rows
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap_or_else(|e| panic!("{}: {e}", folder.display()));
    let mut paths: Vec<_> = entries
        .map(|entry| entry.unwrap_or_else(|e| panic!("{}: {e}", folder.display())).path())
        .flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] })
        .filter(|path| path.extension().is_some_and(|extension| extension == "toml"))
        .collect();
    paths.sort();
    paths
}

/// What the case asks for that `regex!` has no way to say.
fn out_of_scope(row: &Value) -> Option<&'static str> {
    let differs = |key: &str, usual: &str| row.get(key).is_some_and(|value| value != usual);
    [
        (row["regex"].as_array().is_some_and(|set| set.len() != 1), "a set with options"),
        (row.get("bounds").is_some(), "bounds"),
        (row.get("line-terminator").is_some(), "a line terminator"),
        (differs("match-kind", "leftmost-first"), "not leftmost-first"),
        (differs("search-kind", "leftmost"), "not leftmost-first"),
        (row["anchored"] == true && row["match-limit"] != 1, "anchored iteration"),
    ]
    .into_iter()
    .find_map(|(holds, reason)| holds.then_some(reason))
}

/// `pattern`, with the options of its case written into it.
pub(super) fn with_flags(pattern: &str, row: &Value) -> String {
    let mut pattern = pattern.to_owned();
    if row["anchored"] == true {
        pattern = format!(r"\A(?:{pattern})");
    }
    if row["case-insensitive"] == true {
        pattern.insert_str(0, "(?i)");
    }
    if row["unicode"] == false {
        pattern.insert_str(0, "(?-u)");
    }
    pattern
}

/// A case's haystack, and whether it is to be searched as bytes.
pub(super) fn haystack(row: &Value) -> Option<(Vec<u8>, bool)> {
    let haystack = row["haystack"].as_str()?;
    let haystack = if row["unescape"] == true { unescape(haystack) } else { haystack.into() };
    // No `&str` can hold such a haystack, whatever the case says.
    let bytes = row["utf8"] == false || str::from_utf8(&haystack).is_err();
    Some((haystack, bytes))
}

fn parse(name: &str, row: &Value) -> Option<Case> {
    let pattern = with_flags(row["regex"].as_str().or(row["regex"][0].as_str())?, row);
    let (haystack, bytes) = haystack(row)?;
    Some(Case {
        name: name.to_owned(),
        source: Source { pattern, bytes },
        compiles: row["compiles"] != false,
        haystack,
        matches: row["matches"].as_array()?.iter().map(groups).collect::<Option<_>>()?,
        limit: row.get("match-limit").map_or(Some(usize::MAX), number)?,
    })
}

/// A match is a span or a list of spans, either bare or in a table beside a pattern's number.
fn groups(found: &Value) -> Option<Groups> {
    let found = found.get("span").or(found.get("spans")).unwrap_or(found);
    let span = |span: &Value| match &span.as_array()?[..] {
        [] => Some(None),
        [start, end] => Some(Some(number(start)?..number(end)?)),
        _ => None,
    };
    match found.get(0)?.is_array() {
        true => found.as_array()?.iter().map(span).collect(),
        false => Some(vec![span(found)?]),
    }
}

fn number(value: &Value) -> Option<usize> {
    value.as_u64()?.try_into().ok()
}

fn unescape(text: &str) -> Vec<u8> {
    let (mut bytes, mut rest) = (Vec::new(), text.as_bytes());
    let digit = |digit: u8| char::from(digit).to_digit(16).map(|value| value as u8);
    loop {
        let (byte, length) = match *rest {
            [] => return bytes,
            [b'\\', b'x', high, low, ..] => match (digit(high), digit(low)) {
                (Some(high), Some(low)) => (high << 4 | low, 4),
                _ => (b'\\', 1),
            },
            [b'\\', b'0', ..] => (0, 2),
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', b'\\', ..] => (b'\\', 2),
            [byte, ..] => (byte, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
}
