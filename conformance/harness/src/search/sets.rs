//! Holds `regex_set!` against the cases of the suite that have a list of patterns. A set tells only
//! which of them match, so that is all that is compared.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{agree, cases};
use crate::Tally;

/// What is given to `regex_set!`.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SetSource {
    pub patterns: Vec<String>,
    pub bytes: bool,
}

/// A generated set: `is_match`, and the indexes of `matches`.
pub type Set = fn(&[u8]) -> (bool, Vec<usize>);

struct Case {
    name: String,
    source: SetSource,
    haystack: Vec<u8>,
    expected: BTreeSet<usize>,
    /// Whether it lists every pattern that has a match, and not only the winners of a search.
    is_complete: bool,
}

/// Whether a case is one for this module.
pub(super) fn applies(row: &Value) -> bool {
    row["regex"].as_array().is_some_and(|set| set.len() != 1)
        && ["bounds", "line-terminator"].iter().all(|key| row.get(key).is_none())
        && row["anchored"] != true
        && row["compiles"] != false
}

fn read() -> Vec<Case> {
    let rows = cases::rows().into_iter().filter(|(_, row)| applies(row));
    rows.map(|(name, row)| parse(&name, &row).unwrap_or_else(|| panic!("{name}: malformed")))
        .collect()
}

fn parse(name: &str, row: &Value) -> Option<Case> {
    let patterns = row["regex"].as_array()?.iter();
    let patterns = patterns.map(|pattern| Some(cases::with_flags(pattern.as_str()?, row)));
    let (haystack, bytes) = cases::haystack(row)?;
    // A match is a pattern's number, or a table with that, or a bare span of the first pattern.
    let number = |found: &Value| found.get("id").unwrap_or(found).as_u64().unwrap_or(0) as usize;
    Some(Case {
        name: name.to_owned(),
        source: SetSource { patterns: patterns.collect::<Option<_>>()?, bytes },
        haystack,
        expected: row["matches"].as_array()?.iter().map(number).collect(),
        is_complete: row["search-kind"] == "overlapping" && row["match-kind"] == "all",
    })
}

/// What has to be expanded, in the order that [`run`] expects.
pub fn sources() -> Vec<SetSource> {
    read().into_iter().map(|case| case.source).collect()
}

pub fn run(sets: &[Set]) {
    let (cases, mut tally) = (read(), Tally::default());
    assert_eq!(cases.len(), sets.len(), "the data has changed since the build");
    for (Case { name, source, haystack, expected, is_complete }, set) in cases.iter().zip(sets) {
        let (any, mut found) = set(haystack);
        found.retain(|index| *is_complete || expected.is_empty() || expected.contains(index));
        let result = agree("is_match", any, !expected.is_empty())
            .and_then(|()| agree("matches", found, expected.iter().copied().collect()));
        let haystack = haystack.escape_ascii();
        tally.record(result.map_err(|e| format!("{name}, {source:?} in \"{haystack}\": {e}")));
    }
    tally.print("regex suite, sets");
}
