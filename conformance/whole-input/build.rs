//! Writes a `dfa!` call for each real pattern that compiles. Without the data it writes none, so
//! that the lints can still run.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs, thread};

use harness::data::{self, RealPattern};
use harness::whole_input::{PARTS, patterns};

/// One pattern in this many gets the other backends too.
const EVERY: usize = 4;

fn machines(patterns: impl Iterator<Item = RealPattern>) -> String {
    let mut out = String::new();
    for (index, real) in patterns.filter(|real| real.compile().is_ok()).enumerate() {
        let RealPattern { line, pattern, .. } = real;
        let others: &[_] = if index % EVERY == 0 { &["safe", "match"] } else { &[] };
        for backend in ["auto"].iter().chain(others) {
            writeln!(out, "whole_input::machine!({line}, {pattern:?}, {backend:?}),").unwrap();
        }
    }
    out
}

fn main() {
    println!("cargo::rerun-if-env-changed={}", data::VARIABLE);
    let data = data::real_patterns_path();
    if let Some(path) = &data {
        println!("cargo::rerun-if-changed={}", path.display());
    }
    let (has_data, out) = (data.is_some(), &env::var_os("OUT_DIR").unwrap());
    thread::scope(|scope| {
        for part in 1..=PARTS {
            scope.spawn(move || {
                let machines = if has_data { machines(patterns(part)) } else { String::new() };
                let path = Path::new(out).join(format!("part-{part}.rs"));
                fs::write(path, format!("[\n{machines}]")).unwrap();
            });
        }
    });
}
