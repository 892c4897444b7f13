//! Holds `regex!` against the expected values of the `regex` crate's test suite.

use std::collections::{BTreeMap, BTreeSet};

use super::cases::{self, Case};
use super::{Engines, Search, Source};
use crate::Tally;

/// What has to be expanded.
pub fn sources() -> BTreeSet<Source> {
    cases::read().0.into_iter().filter(|case| case.compiles).map(|case| case.source).collect()
}

pub fn run(engines: Engines, searches: &[Search]) {
    let (cases, reasons) = cases::read();
    let mut tally = Tally::default();
    for case in &cases {
        let (name, source, haystack) = (&case.name, &case.source, case.haystack.escape_ascii());
        let result = check(case, engines, searches);
        tally.record(result.map_err(|e| format!("{name}, {source:?} in \"{haystack}\": {e}")));
    }
    let mut counts = BTreeMap::new();
    reasons.iter().for_each(|reason| *counts.entry(reason).or_insert(0) += 1);
    let counts: Vec<_> = counts.iter().map(|(reason, n)| format!("{reason}: {n}")).collect();
    let name = format!("regex suite, {} engines", engines.name());
    println!("{name}: {} not applicable ({})", reasons.len(), counts.join(", "));
    let refusals = cases.iter().filter(|case| !case.compiles).count();
    println!("{name}: {} expansions, {refusals} cases to refuse", searches.len());
    tally.print(&name);
}

fn check(case: &Case, engines: Engines, searches: &[Search]) -> Result<(), String> {
    if !case.compiles {
        return case.source.expand(engines).err().map(drop).ok_or("it was not refused".into());
    }
    Search::among(searches, &case.source)?.check(&case.haystack, &case.matches, case.limit)
}
