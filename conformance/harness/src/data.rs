//! Reads `real-patterns.jsonl`.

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

pub fn real_patterns_path() -> Option<PathBuf> {
    path("real-patterns.jsonl")
}

pub fn real_patterns() -> Vec<RealPattern> {
    let path = real_patterns_path().expect("no data: start this with `conformance/run PATH`");
    let text = fs::read_to_string(&path).unwrap_or_else(|e| panic!("{}: {e}", path.display()));
    let read = |(line, row)| {
        parse(line, row).unwrap_or_else(|| {
            panic!(
                "{}:{line}: expected an object with `pattern`, `mode` and `inputs`",
                path.display()
            )
        })
    };
    (1..).zip(text.lines()).map(read).collect()
}

fn parse(line: usize, row: &str) -> Option<RealPattern> {
    let row: Value = serde_json::from_str(row).ok()?;
    let text = |value: &Value| value.as_str().map(String::from);
    let inputs = row["inputs"].as_array()?.iter().map(text).collect::<Option<_>>()?;
    let full = row["mode"].as_str()? == "full";
    Some(RealPattern { line, pattern: text(&row["pattern"])?, full, inputs })
}
