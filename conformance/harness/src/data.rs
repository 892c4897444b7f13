//! Reads `real-patterns.jsonl` and `rust-patterns.jsonl`.

use std::path::{Path, PathBuf};
use std::{env, fs};

use regex_core::{Dfa, Error, Language, Options};
use serde_json::Value;

/// The environment variable that names the folder of the data.
pub const VARIABLE: &str = "CONFORMANCE_DATA";

pub struct RealPattern {
    /// Counts from 1.
    pub line: usize,
    pub pattern: String,
    /// Whether it is meant to match a whole input.
    pub full: bool,
    /// Whether it searches bytes.
    pub bytes: bool,
    pub inputs: Vec<String>,
}

impl RealPattern {
    /// What `dfa!(regex(…))` builds, under the default limit.
    pub fn compile(&self) -> Result<Dfa, Error> {
        Language::Regex(self.pattern.clone()).compile(&Options::default())
    }
}

/// Where `name` is, if a folder of data was given.
pub fn path(name: &str) -> Option<PathBuf> {
    env::var_os(VARIABLE).map(|folder| Path::new(&folder).join(name))
}

/// Patterns from production, in many languages, with some inputs.
pub const REAL: &str = "real-patterns.jsonl";
/// The fixed patterns of some Rust programs. All are searches, and none has inputs.
pub const RUST: &str = "rust-patterns.jsonl";

pub fn real_patterns_path() -> Option<PathBuf> {
    path(REAL)
}

pub fn real_patterns() -> Vec<RealPattern> {
    patterns(REAL)
}

pub fn patterns(file: &str) -> Vec<RealPattern> {
    let path = path(file).expect("no data: start this with `conformance/run PATH`");
    let text = fs::read_to_string(&path).unwrap_or_else(|e| panic!("{}: {e}", path.display()));
    let read = |(line, row)| {
        parse(line, row).unwrap_or_else(|| {
            panic!(
                "{}:{line}: expected an object with `pattern`, and `mode` and `inputs` or `bytes`",
                path.display()
            )
        })
    };
    (1..).zip(text.lines()).map(read).collect()
}

fn parse(line: usize, row: &str) -> Option<RealPattern> {
    let row: Value = serde_json::from_str(row).ok()?;
    let text = |value: &Value| value.as_str().map(String::from);
    let pattern = text(&row["pattern"])?;
    if let Some(bytes) = row["bytes"].as_bool() {
        return Some(RealPattern { line, pattern, full: false, bytes, inputs: Vec::new() });
    }
    let inputs = row["inputs"].as_array()?.iter().map(text).collect::<Option<_>>()?;
    let full = row["mode"].as_str()? == "full";
    Some(RealPattern { line, pattern, full, bytes: false, inputs })
}
