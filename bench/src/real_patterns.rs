//! Table P: counting the matches of production patterns in their own inputs and in near misses.
//!
//! The patterns have to be compiled in, so the package `real-patterns` is built for the given file,
//! and does the timing.

use std::path::Path;
use std::process::{Command, Stdio};

use crate::engines::{AUTO, REGEX};
use crate::harness::Filter;
use crate::report::{Row, Table, Unit};

pub fn measure(filter: &Filter, file: &Path) -> Result<Vec<Table>, String> {
    let file = file.canonicalize().map_err(|error| format!("{}: {error}", file.display()))?;
    let output = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--release", "--package", "real-patterns", "--", &filter.text])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .env("REAL_PATTERNS", file)
        .stderr(Stdio::inherit())
        .output()
        .map_err(|error| format!("cargo: {error}"))?;
    let row = |line: &str| {
        let [bytes, ours, regex, name] = line.splitn(4, ' ').collect::<Vec<_>>()[..] else {
            return None;
        };
        let seconds = vec![(AUTO, ours.parse().ok()?), (REGEX, regex.parse().ok()?)];
        Some(Row { name: name.into(), bytes: bytes.parse().ok()?, seconds, floors: Vec::new() })
    };
    let rows = String::from_utf8_lossy(&output.stdout).lines().map(row).collect::<Option<_>>();
    let rows =
        rows.filter(|_| output.status.success()).ok_or("the package `real-patterns` failed")?;
    let table = Table::new("C. Real patterns: the worst ten", Unit::GigabytesPerSecond, rows);
    Ok(vec![Table { worst: Some(10), ..table.with_mean_floor(2.0) }])
}
