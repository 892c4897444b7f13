//! Measures the generated machines against their peers, in one run, and prints Markdown tables.

mod build_cost;
mod chart;
mod engines;
mod harness;
mod long_input;
mod program;
mod real_patterns;
mod report;
mod samples;
mod search;
mod validation;
mod words;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use harness::Filter;
use report::Table;

const USAGE: &str = "\
usage: bench [TABLE...] [--haystacks FOLDER] [--patterns FILE] [--only TEXT] [--publish PAGE]

  TABLE               A: whole-input matching of 1 MiB, and early rejection
                      B: validation of many short inputs
                      C: searching and captures; needs --haystacks
                      P: searching with real patterns; needs --patterns
                      D: cost to a build; needs GNU time and strip
                      (default: every table whose data is given)
  --haystacks FOLDER  the folder with en-sampled.txt and the other haystacks
  --patterns FILE     real-patterns.jsonl
  --only TEXT         measure only the rows whose name contains TEXT
  --publish PAGE      replace what follows `## Results` in PAGE, and draw the chart beside it

Build with `--features hyperscan` to add Hyperscan to the peers.";

#[derive(Default)]
struct Arguments {
    tables: Vec<String>,
    filter: Filter,
    haystacks: Option<PathBuf>,
    patterns: Option<PathBuf>,
    page: Option<PathBuf>,
}

fn main() -> ExitCode {
    if std::env::args().any(|arg| arg == "-h" || arg == "--help") {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    match arguments().and_then(|arguments| run(&arguments)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::from(2)
        }
    }
}

fn arguments() -> Result<Arguments, String> {
    let (mut parsed, mut args) = (Arguments::default(), std::env::args().skip(1));
    while let Some(arg) = args.next() {
        let mut value = || args.next().ok_or(format!("`{arg}` needs a value"));
        match arg.to_ascii_uppercase().as_str() {
            "--ONLY" => parsed.filter.text = value()?,
            "--HAYSTACKS" => parsed.haystacks = Some(value()?.into()),
            "--PATTERNS" => parsed.patterns = Some(value()?.into()),
            "--PUBLISH" => parsed.page = Some(value()?.into()),
            table @ ("A" | "B" | "C" | "P" | "D") => parsed.tables.push(table.into()),
            _ => return Err(format!("`{arg}` is no table or option\n\n{USAGE}")),
        }
    }
    if parsed.tables.is_empty() {
        let given = [
            ("A", true),
            ("B", true),
            ("C", parsed.haystacks.is_some()),
            ("P", parsed.patterns.is_some()),
            ("D", parsed.filter.text.is_empty()),
        ];
        parsed.tables = given.iter().filter(|table| table.1).map(|table| table.0.into()).collect();
    }
    Ok(parsed)
}

fn measure(table: &str, arguments: &Arguments) -> Result<Vec<Table>, String> {
    let Arguments { filter, haystacks, patterns, .. } = arguments;
    match table {
        "A" => long_input::measure(filter),
        "B" => validation::measure(filter),
        "C" => {
            search::measure(filter, haystacks.as_ref().ok_or("table C needs `--haystacks FOLDER`")?)
        }
        _ => real_patterns::measure(
            filter,
            patterns.as_ref().ok_or("table P needs `--patterns FILE`")?,
        ),
    }
}

fn run(arguments: &Arguments) -> Result<(), String> {
    if cfg!(debug_assertions) {
        return Err("a debug build says nothing about speed: add `--release`".into());
    }
    let (mut tables, mut results) = (Vec::new(), String::new());
    for name in &arguments.tables {
        let text = if name == "D" {
            build_cost::measure()?
        } else {
            let first = tables.len();
            tables.extend(
                measure(name, arguments)?.into_iter().filter(|table| !table.rows.is_empty()),
            );
            tables[first..].iter().map(|table| format!("{table}\n")).collect()
        };
        print!("{text}");
        results += &text;
    }
    if results.is_empty() {
        return Err(format!("no row's name contains `{}`", arguments.filter.text));
    }
    let Some(page) = &arguments.page else { return Ok(()) };
    publish(page, &results, &tables).map_err(|error| format!("{}: {error}", page.display()))
}

fn publish(page: &Path, results: &str, tables: &[Table]) -> std::io::Result<()> {
    const HEADING: &str = "## Results\n";
    let old = fs::read_to_string(page)?;
    let prose = old.split(HEADING).next().unwrap_or_default();
    fs::write(page.with_extension("svg"), chart::svg(tables))?;
    fs::write(page, format!("{prose}{HEADING}\n{results}"))
}
