//! Measures the generated machines against their peers, and prints Markdown tables.
//!
//! This package depends on none of our crates. It measures builds and firmware itself, and hands every other
//! table to the package that has it, so that a run compiles only what it measures.

mod build_cost;
mod expansions;
mod firmware;
mod firmware_jobs;
mod grammars;
mod instructions;
mod lexers;
mod many_patterns;
mod program;

use std::process::{Command, ExitCode};

use common::arguments::{Arguments, USAGE};
use common::{NO_ROWS, page};

fn main() -> ExitCode {
    if std::env::args().any(|arg| arg == "-h" || arg == "--help") {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    let result = Arguments::parse().and_then(|arguments| run(&arguments));
    result.map_or_else(common::fail, |()| ExitCode::SUCCESS)
}

fn run(arguments: &Arguments) -> Result<(), String> {
    let package = |table: &str| match table {
        "A" | "B" | "C" => Some("fixed"),
        "P" => Some("real-patterns"),
        "F" => Some("lexers"),
        "D" | "N" | "W" => None,
        "E" | "S" | "T" if !arguments.direct => Some("expanded"),
        _ => Some("direct"),
    };
    let tables: Vec<&str> = arguments.tables.iter().map(String::as_str).collect();
    let mut any = false;
    for tables in tables.chunk_by(|a, b| package(a).is_some() && package(a) == package(b)) {
        any |= match package(tables[0]) {
            Some(package @ "lexers") => {
                // The lexers take long to compile, and none of their rows is a build.
                (!arguments.filter.text.contains("build") && delegate(package, tables, arguments)?)
                    | page::show(&[lexers::build_cost(&arguments.filter)?], arguments)?
            }
            Some(package) => delegate(package, tables, arguments)?,
            None if tables[0] == "N" => {
                page::show(&[instructions::measure(arguments)?], arguments)?
            }
            None if tables[0] == "W" => {
                page::show(&[firmware::measure(&arguments.filter)?], arguments)?
            }
            None => {
                page::show(&[build_cost::measure(&arguments.filter)?], arguments)?
                    | page::show(&[many_patterns::measure(arguments)?], arguments)?
            }
        };
    }
    if any { Ok(()) } else { Err(format!("no row's name contains `{}`", arguments.filter.text)) }
}

/// Builds and runs a package. Did it measure any row?
fn delegate(package: &str, tables: &[&str], arguments: &Arguments) -> Result<bool, String> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--release", "--package", package, "--manifest-path"]);
    cargo.arg(common::root().join("Cargo.toml"));
    if cfg!(feature = "hyperscan") {
        cargo.args(["--features", "common/hyperscan"]);
    }
    match (package, &arguments.patterns) {
        ("expanded", _) => _ = cargo.env("EXPANSIONS", expansions::write(tables, arguments)?),
        ("lexers", _) => _ = cargo.env("LEXERS", lexers::write(arguments)?),
        ("real-patterns", Some(file)) => {
            let file =
                file.canonicalize().map_err(|error| format!("{}: {error}", file.display()))?;
            cargo.env("REAL_PATTERNS", file).env("REAL_PATTERNS_ONLY", &arguments.filter.text);
        }
        _ => {}
    }
    let status = cargo.arg("--").args(tables).args(&arguments.options).status();
    match status.map_err(|error| format!("cargo: {error}"))?.code() {
        Some(0) => Ok(true),
        Some(code) if code == i32::from(NO_ROWS) => Ok(false),
        _ => Err(format!("the package `{package}` failed")),
    }
}
