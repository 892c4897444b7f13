//! Writes the `regex!` calls of each program. Without the data it writes none, so that the lints
//! can still run.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use harness::data;
use harness::search::{Engines, Source, real, suite};

fn searches(sources: &BTreeSet<Source>, engines: Engines) -> String {
    let limit = engines.max_states().map(|n| format!(", max_states = {n}")).unwrap_or_default();
    let mut out = String::new();
    for Source { pattern, bytes } in sources {
        let view = if *bytes { "bytes" } else { "text" };
        writeln!(out, "search::search!({view}, {pattern:?}, bytes = {bytes}{limit}),").unwrap();
    }
    format!("[\n{out}]")
}

fn write(name: &str, input: &str, sources: fn() -> BTreeSet<Source>) {
    let input = data::path(input);
    if let Some(path) = &input {
        println!("cargo::rerun-if-changed={}", path.display());
    }
    let sources = input.map(|_| sources()).unwrap_or_default();
    for engines in Engines::ALL {
        let file = format!("{name}-{}.rs", engines.name());
        let path = Path::new(&env::var_os("OUT_DIR").unwrap()).join(file);
        fs::write(path, searches(&sources, engines)).unwrap();
    }
}

fn main() {
    println!("cargo::rerun-if-env-changed={}", data::VARIABLE);
    write("suite", "regex-suite", suite::sources);
    write("real", "real-patterns.jsonl", real::sources);
}
