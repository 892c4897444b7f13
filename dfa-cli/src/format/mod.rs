//! Automata in files: typed transition tables, JSON, and JFLAP's XML.
//!
//! Every parser takes bytes, and every writer either refuses a machine or writes text that reads
//! back to an equal one.

mod classes;
pub mod csv;
mod decode;
mod draft;
pub mod jflap;
pub mod json;
mod limits;
pub mod table;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use regex_core::{Automaton, Expr};

pub use self::classes::classes;
pub use crate::Error;

/// How to read the labels of a JFLAP file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Labels {
    /// As the author meant: `0,1` is a choice, `λ` the empty word and `[0-9]` a range.
    #[default]
    Meant,
    /// Every character is a symbol.
    Literal,
}

/// What a file describes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    /// A finite automaton.
    Automaton(Automaton),
    /// A regular expression.
    Expression(Expr),
}

/// A file that has been read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Loaded {
    /// What it describes.
    pub content: Content,
    /// What its reader should be told.
    pub warnings: Vec<String>,
}

impl From<Automaton> for Loaded {
    fn from(automaton: Automaton) -> Self {
        Self { content: Content::Automaton(automaton), warnings: Vec::new() }
    }
}

/// Reads a file in any of the formats. Errors and warnings begin with its path.
pub fn read(path: &Path, labels: Labels) -> Result<Loaded, Error> {
    let mut loaded = load(path, labels).map_err(|error| error.within(path.display()))?;
    for warning in &mut loaded.warnings {
        *warning = format!("{}: {warning}", path.display());
    }
    Ok(loaded)
}

/// The text of a file of one line that is neither JSON nor XML. No table is so short.
pub fn lone_line(path: &Path) -> Option<String> {
    let text = file_text(path).ok()?;
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    let line = lines.next().filter(|_| lines.next().is_none())?;
    matches!(kind(path, &text), Kind::Table).then(|| line.to_owned())
}

fn file_text(path: &Path) -> Result<String, Error> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limits::MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(Error::new)?;
    decode::text(&bytes)
}

fn load(path: &Path, labels: Labels) -> Result<Loaded, Error> {
    let text = file_text(path)?;
    match kind(path, &text) {
        Kind::Json => json::parse_text(&text).map(Loaded::from),
        Kind::Jflap => jflap::parse_text(&text, labels),
        Kind::Table => table::parse_text(&text)
            .map(|(automaton, warnings)| Loaded { warnings, ..automaton.into() }),
    }
}

enum Kind {
    Json,
    Jflap,
    Table,
}

/// How the text begins decides the format, since files get renamed; failing that, the extension.
fn kind(path: &Path, text: &str) -> Kind {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let head: String = text.chars().filter(|symbol| !symbol.is_whitespace()).take(10).collect();
    let is_xml = ["<?xml", "<!--", "<structure"].iter().any(|start| head.starts_with(start));
    match (head.starts_with("{\""), is_xml, extension.to_str()) {
        (true, _, _) | (_, false, Some("json")) => Kind::Json,
        (_, true, _) | (_, _, Some("jff" | "jflap" | "xml")) => Kind::Jflap,
        _ => Kind::Table,
    }
}
