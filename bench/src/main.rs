//! Measures the generated machines against their peers, in one run, and prints Markdown tables.

mod engines;
mod harness;
mod long_input;
mod report;
mod samples;
mod validation;
mod words;

use std::io::{self, Write};
use std::process::ExitCode;

use harness::Filter;
use report::Table;

const USAGE: &str = "\
usage: bench [TABLE...] [--only TEXT]

  TABLE        A: whole-input matching of 1 MiB, and early rejection
               B: validation of many short inputs
               (default: every table)
  --only TEXT  measure only the rows whose name contains TEXT

Build with `--features hyperscan` to add Hyperscan to the peers.";

type Suite = fn(&Filter) -> Result<Vec<Table>, String>;

const SUITES: &[(&str, Suite)] = &[("A", long_input::measure), ("B", validation::measure)];

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::from(2)
        }
    }
}

fn run() -> Result<(), String> {
    let mut suites = Vec::new();
    let mut filter = Filter::default();
    let mut args = std::env::args().skip(1);
    while let Some(arg) = args.next() {
        match arg.as_str() {
            "-h" | "--help" => {
                println!("{USAGE}");
                return Ok(());
            }
            "--only" => filter.text = args.next().ok_or("`--only` needs the text to look for")?,
            name => match SUITES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)) {
                Some(suite) => suites.push(*suite),
                None => return Err(format!("`{name}` is no table or option\n\n{USAGE}")),
            },
        }
    }
    if suites.is_empty() {
        suites = SUITES.to_vec();
    }
    if cfg!(debug_assertions) {
        return Err("a debug build says nothing about speed: add `--release`".into());
    }

    let mut printed = false;
    for (_, measure) in suites {
        for table in measure(&filter)?.iter().filter(|table| !table.rows.is_empty()) {
            writeln!(io::stdout(), "{table}").map_err(|error| format!("cannot print: {error}"))?;
            printed = true;
        }
    }
    if printed { Ok(()) } else { Err(format!("no row's name contains `{}`", filter.text)) }
}
