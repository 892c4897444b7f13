//! Writes the `regex!` calls of each program. Without the data it writes none, so that the lints
//! can still run.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use harness::data;
use harness::search::{Engines, Source, real, sets, suite};

/// A block that declares every pattern, and gives the list of their searches.
fn searches(sources: &BTreeSet<Source>, engines: Engines) -> String {
    let limit = engines.max_states().map(|n| format!(", max_states = {n}")).unwrap_or_default();
    let (mut items, mut list) = (String::new(), String::new());
    for (number, Source { pattern, bytes }) in sources.iter().enumerate() {
        let (view, module) = if *bytes { ("bytes", "::bytes") } else { ("text", "") };
        let (name, path) = (format!("S{number}"), format!("regex_runtime{module}"));
        items += &match engines {
            Engines::DropIn => {
                format!("static {name}: &{path}::Regex = {path}::regex!({pattern:?});\n")
            }
            _ => format!("struct {name} = {pattern:?}, bytes = {bytes}{limit};\n"),
        };
        writeln!(list, "search::search!({name}, {view}, {pattern:?}, {bytes}),").unwrap();
    }
    // The items of one call share one copy of the engines.
    if engines != Engines::DropIn && !sources.is_empty() {
        items = format!("regex_macros::regex! {{\n{items}}}\n");
    }
    format!("{{\n{items}[\n{list}]\n}}")
}

fn write(name: &str, inputs: &[&str], sources: fn() -> BTreeSet<Source>) {
    let inputs: Vec<_> = inputs.iter().copied().filter_map(data::path).collect();
    for path in &inputs {
        println!("cargo::rerun-if-changed={}", path.display());
    }
    let sources = if inputs.is_empty() { BTreeSet::new() } else { sources() };
    for engines in Engines::ALL {
        let file = format!("{name}-{}.rs", engines.name());
        let path = Path::new(&env::var_os("OUT_DIR").unwrap()).join(file);
        fs::write(path, searches(&sources, engines)).unwrap();
    }
}

/// Writes the list of the suite's sets.
fn write_sets() {
    let mut list = String::new();
    for set in data::path("regex-suite").map(|_| sets::sources()).unwrap_or_default() {
        let (view, module) = if set.bytes { ("bytes", "::bytes") } else { ("text", "") };
        let value = format!("regex_runtime{module}::regex_set!({:?})", set.patterns);
        writeln!(list, "search::set!({value}, {view}),").unwrap();
    }
    let path = Path::new(&env::var_os("OUT_DIR").unwrap()).join("suite-sets.rs");
    fs::write(path, format!("[\n{list}]")).unwrap();
}

fn main() {
    println!("cargo::rerun-if-env-changed={}", data::VARIABLE);
    write("suite", &["regex-suite"], suite::sources);
    write_sets();
    write("real", &real::FILES, real::sources);
}
