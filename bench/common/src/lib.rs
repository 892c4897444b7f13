//! What the packages of the benchmark share. Each takes the same arguments, and prints and
//! publishes its own tables.

pub mod arguments;
mod chart;
pub mod harness;
pub mod haystacks;
pub mod hyperscan;
pub mod model;
pub mod page;
pub mod report;
pub mod sets;
mod slow_searches;
pub mod workload;

use std::path::Path;
use std::process::ExitCode;

use arguments::Arguments;
use page::Section;

/// The status of a package in which `--only` admits no row.
pub const NO_ROWS: u8 = 1;

/// The `main` of a package: measures each table that the arguments name.
pub fn main(measure: impl Fn(&str, &Arguments) -> Result<Vec<Section>, String>) -> ExitCode {
    let run = || {
        let (arguments, mut any) = (Arguments::parse()?, false);
        for table in &arguments.tables {
            any |= page::show(&measure(table, &arguments)?, &arguments)?;
        }
        Ok(ExitCode::from(if any { 0 } else { NO_ROWS }))
    };
    run().unwrap_or_else(fail)
}

pub fn fail(message: String) -> ExitCode {
    eprintln!("error: {message}");
    ExitCode::from(2)
}

/// The folder of the benchmark's workspace.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("this package is in the workspace")
}

pub fn read(path: &Path) -> Result<String, String> {
    std::fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))
}

pub fn write(path: &Path, text: &str) -> Result<(), String> {
    std::fs::create_dir_all(path.parent().unwrap_or(path))
        .and_then(|()| std::fs::write(path, text))
        .map_err(|error| format!("{}: {error}", path.display()))
}

/// A file with a JSON value on each line.
pub fn read_records(path: &Path) -> Result<Vec<serde_json::Value>, String> {
    let records: Result<_, _> = read(path)?.lines().map(serde_json::from_str).collect();
    records.map_err(|error| format!("{}: {error}", path.display()))
}
