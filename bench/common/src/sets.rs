//! Table T as data, and the measuring of a row, however our engines are linked.

use std::hint::black_box;
use std::path::Path;

use fastrand::Rng;
use serde_json::Value;

use crate::arguments::Arguments;
use crate::harness::{Job, race};
use crate::haystacks;
use crate::page::Section;
use crate::report::{AUTO, REGEX, Row, Table, Unit};

/// The least speed asked on a large set, as a multiple of the `regex` crate's.
const FLOOR: f64 = 1.5;
/// So high that the peer's lazy DFA never has to clear its cache.
const SIZE_LIMIT: usize = 1 << 30;
/// So many changed copies of each input make them too many for a processor to learn.
const NEAR_MISSES: usize = 20;

const LOG_LINES: [&str; 5] =
    [r"\b(?:E|W)\d{4}\b", "(?i)fail(?:ed|ure)", r"[0-9]+ms\b", r"[0-9a-f]{8}-[0-9a-f]{4}", r"\)$"];
const NAMES: [&str; 4] = ["Sherlock", "Watson", r"Mrs?\. Hudson", "(?i)baker street"];

pub struct Set {
    pub name: &'static str,
    pub patterns: Vec<String>,
    pub bytes: bool,
    floor: Option<f64>,
    /// Each row's name, and its inputs.
    rows: Vec<(String, Vec<String>)>,
}

/// One number for the indexes of the patterns that matched.
pub fn digest(indexes: impl IntoIterator<Item = usize>) -> u64 {
    indexes.into_iter().fold(0, |sum: u64, index| sum.wrapping_mul(1_000_003) + index as u64 + 1)
}

/// The sets that have a row which `--only` admits.
pub fn load(arguments: &Arguments) -> Result<Vec<Set>, String> {
    let (Some(real), Some(rebar)) = (&arguments.patterns, &arguments.rebar) else {
        return Err("table T needs `--patterns FILE` and `--rebar FILE`".into());
    };
    let lines = |text: String| Vec::from_iter(text.lines().map(String::from));
    let file = |name| crate::read(&arguments.haystacks().join(name)).map(lines);
    let set = |name, patterns: Vec<String>, floor, rows: Vec<(&str, Vec<String>)>| {
        let title = |row| format!("{name}, {} patterns, {row}", patterns.len());
        let rows = rows.into_iter().map(|(row, inputs)| (title(row), inputs));
        let rows = rows.filter(|(row, _)| arguments.filter.admits(row)).collect();
        let bytes = patterns.iter().any(|pattern| pattern.contains("(?-u)"));
        Set { name, patterns, bytes, floor, rows }
    };
    let uap = records(real, "family", "uap")?;
    let (agents, secrets) = (strings(&uap, "inputs"), records(rebar, "name", "noseyparker/multi")?);
    let changed = near_misses(&agents);
    let mut sets = vec![
        set(
            "uap",
            strings(&uap, "pattern"),
            Some(FLOOR),
            vec![("their inputs", agents), ("near misses", changed)],
        ),
        set(
            "noseyparker",
            strings(&secrets, "patterns"),
            Some(FLOOR),
            vec![("lines of Python", lines(haystacks::python()?))],
        ),
        set(
            "names",
            NAMES.map(String::from).into(),
            None,
            vec![("lines of en", file("en-sampled.txt")?)],
        ),
        set(
            "events",
            LOG_LINES.map(String::from).into(),
            None,
            vec![("lines of the log", file("unstructured-to-json.log")?)],
        ),
    ];
    sets.retain(|set| !set.rows.is_empty());
    Ok(sets)
}

/// The lines of `file` with this `value` under `key`.
fn records(file: &Path, key: &str, value: &str) -> Result<Vec<Value>, String> {
    let mut records = crate::read_records(file)?;
    records.retain(|record| record[key] == value);
    if records.is_empty() {
        return Err(format!("{}: no line has the {key} `{value}`", file.display()));
    }
    Ok(records)
}

/// The string, or all the strings, that each record has under `key`.
fn strings(records: &[Value], key: &str) -> Vec<String> {
    let values = records.iter().flat_map(|record| match &record[key] {
        Value::Array(list) => &list[..],
        one => std::slice::from_ref(one),
    });
    values.filter_map(Value::as_str).map(String::from).collect()
}

/// Copies of `inputs` with one character replaced, in a random order.
fn near_misses(inputs: &[String]) -> Vec<String> {
    let (mut rng, mut changed) = (Rng::with_seed(1), Vec::new());
    for input in inputs.iter().cycle().take(NEAR_MISSES * inputs.len()) {
        let (at, stray) = (rng.usize(..=input.chars().count()), rng.char(' '..='~'));
        let symbols = input.chars().enumerate();
        changed.push(symbols.map(|(index, old)| if index == at { stray } else { old }).collect());
    }
    rng.shuffle(&mut changed);
    changed
}

impl Set {
    /// Checks `ours`, which gives the [`digest`] of an input, and times it beside `RegexSet`.
    pub fn rows(&self, ours: impl Fn(&str) -> u64) -> Result<Vec<Row>, String> {
        macro_rules! peer {
            ($builder:ty) => {
                (<$builder>::new(&self.patterns).size_limit(SIZE_LIMIT).dfa_size_limit(SIZE_LIMIT))
                    .build()
                    .map_err(|error| format!("{}: {error}", self.name))?
            };
        }
        if self.bytes {
            let peer = peer!(regex::bytes::RegexSetBuilder);
            self.race(ours, |input| digest(peer.matches(input.as_bytes()).iter()))
        } else {
            let peer = peer!(regex::RegexSetBuilder);
            self.race(ours, |input| digest(peer.matches(input).iter()))
        }
    }

    fn race(
        &self,
        ours: impl Fn(&str) -> u64,
        peer: impl Fn(&str) -> u64,
    ) -> Result<Vec<Row>, String> {
        fn all(inputs: &[String], engine: &impl Fn(&str) -> u64) -> u64 {
            black_box(inputs).iter().fold(0, |sum, input| sum ^ engine(input))
        }
        let row = |(name, inputs): &(String, Vec<String>)| {
            if let Some(input) = inputs.iter().find(|input| ours(input) != peer(input)) {
                return Err(format!("{name}: the engines disagree on {input:?}"));
            }
            let jobs =
                [Job::new(AUTO, || all(inputs, &ours)), Job::new(REGEX, || all(inputs, &peer))];
            Ok(Row {
                name: format!(
                    "{name} ({})",
                    inputs.iter().filter(|input| peer(input) != 0).count()
                ),
                bytes: inputs.iter().map(String::len).sum(),
                seconds: race(&jobs),
                floors: Vec::from_iter(self.floor.map(|floor| (AUTO, floor))),
            })
        };
        self.rows.iter().map(row).collect()
    }
}

/// Measures each set with `rows`.
pub fn section(
    arguments: &Arguments,
    rows: impl Fn(&Set) -> Result<Vec<Row>, String>,
) -> Result<Section, String> {
    let rows = load(arguments)?.iter().map(rows).collect::<Result<Vec<_>, _>>()?;
    let rows = rows.into_iter().flatten().collect();
    Ok(Table::new("T. Sets: which patterns match", Unit::GigabytesPerSecond, rows).section())
}
