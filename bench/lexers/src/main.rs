//! Table F: lexers beside logos, on real files. The package `bench` writes their enums.

use std::hint::black_box;
use std::ops::Range;

use common::arguments::Arguments;
use common::harness::{Job, race};
use common::haystacks;
use common::page::{Section, number, verdict};
use common::report::{AUTO, MATCH, Row, SAFE, Unit, geometric_mean};

const LOGOS: &str = "logos";
const ENGINES: [&str; 4] = [AUTO, SAFE, MATCH, LOGOS];
const FLOOR: f64 = 1.0;
const MEAN_FLOOR: f64 = 1.3;

/// A token's variant, or `None` for an error, and its place.
type Token = (Option<usize>, Range<usize>);

struct Lexer {
    grammar: &'static str,
    engine: &'static str,
    list: fn(&str) -> Vec<Token>,
    /// What is timed. It depends on every token's kind, start and end.
    sum: fn(&str) -> usize,
}

#[allow(unused_macros, reason = "a plain `cargo check` has no enums")]
macro_rules! lexer {
    ($grammar:literal, $engine:literal, |$text:ident| $new:expr) => {
        Lexer {
            grammar: $grammar,
            engine: $engine,
            list: |$text| {
                let (mut lexer, mut tokens) = ($new, Vec::new());
                while let Some(token) = lexer.next() {
                    tokens.push((token.ok().map(|kind| kind as usize), lexer.span()));
                }
                tokens
            },
            sum: |$text| {
                let (mut lexer, mut sum) = ($new, 0_usize);
                while let Some(token) = lexer.next() {
                    let (kind, span) = (token.map_or(0, |kind| kind as usize), lexer.span());
                    sum = sum.rotate_left(1) ^ (kind + span.start + 2 * span.end);
                }
                sum
            },
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/lexers.rs"));

fn main() -> std::process::ExitCode {
    common::main(|table, arguments| match table {
        "F" => Ok(vec![section(&rows(arguments)?)]),
        _ => Err(format!("table {table} is not here: run the package `bench`")),
    })
}

fn rows(arguments: &Arguments) -> Result<Vec<Row>, String> {
    let (rust, json) = (haystacks::rust()?, haystacks::metadata()?);
    let code = rust.split_inclusive('\n').filter(|line| !line.trim_start().starts_with("//"));
    let texts = [
        ("Rust", "", rust.clone()),
        ("Rust", ", without its lines of comment", code.collect()),
        ("JSON", "", json.to_string()),
        ("JSON", ", indented", format!("{json:#}")),
        ("Veryl", "", common::read(&arguments.haystacks().join("parol-veryl.vl"))?),
    ];
    let mut rows = Vec::new();
    for (grammar, variant, text) in &texts {
        let name = format!("{grammar}{variant}");
        if arguments.filter.admits(&name) {
            let lexers: Vec<_> = LEXERS.iter().filter(|lexer| lexer.grammar == *grammar).collect();
            let count = agreed_count(&lexers, text).map_err(|error| format!("{name}: {error}"))?;
            let job = |lexer: &&'static Lexer| {
                let sum = lexer.sum;
                Job::new(lexer.engine, move || sum(black_box(text)))
            };
            let seconds = race(&lexers.iter().map(job).collect::<Vec<_>>());
            let name = format!("{name} ({count})");
            rows.push(Row { name, bytes: text.len(), seconds, floors: Vec::new() });
        }
    }
    Ok(rows)
}

/// The number of tokens, if every lexer gives the same kinds at the same places.
fn agreed_count(lexers: &[&Lexer], text: &str) -> Result<usize, String> {
    let peer = lexers.iter().find(|lexer| lexer.engine == LOGOS);
    let expected = (peer.ok_or("no lexer was built: run the package `bench`")?.list)(text);
    for lexer in lexers {
        let found = (lexer.list)(text);
        let mut places = 0..found.len().max(expected.len());
        if let Some(at) = places.find(|&at| found.get(at) != expected.get(at)) {
            let (ours, theirs) = (found.get(at), expected.get(at));
            return Err(format!("`{}` gives {ours:?}, and logos {theirs:?}", lexer.engine));
        }
    }
    Ok(expected.len())
}

fn section(rows: &[Row]) -> Section {
    let mut section = Section::new("F. Lexers");
    let ratio = |row: &Row| row.speedup(AUTO, LOGOS).expect("both run on every row");
    let cells = |row: &Row| {
        let speeds = ENGINES.map(|engine| number(row.figure(engine, Unit::GigabytesPerSecond)));
        let ratios = [AUTO, SAFE].map(|engine| number(row.speedup(engine, LOGOS)));
        let floor = format!("auto ≥ {FLOOR}: {}", verdict(ratio(row) >= FLOOR));
        [row.name.clone()].into_iter().chain(speeds).chain(ratios).chain([floor]).collect()
    };
    let ratios = ["auto over logos", "safe over logos", "floor met"];
    let header = [&["GB/s"], &ENGINES[..], &ratios].concat();
    section.grid(&header, 1, &rows.iter().map(cells).collect::<Vec<_>>());
    if !rows.is_empty() {
        let mean = geometric_mean(&rows.iter().map(ratio).collect::<Vec<_>>());
        section.figure("`auto` over logos, geometric mean", mean, Some(MEAN_FLOOR));
    }
    section
}
