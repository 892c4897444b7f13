//! Compares `regex!` with the `regex` crate on the real patterns.

use std::collections::BTreeSet;
use std::ops::Range;

use fastrand::Rng;
use regex::bytes::{Captures, Regex};

use super::{Engines, Groups, Search, Source};
use crate::data::{self, RealPattern};
use crate::words::{Walker, near_miss};
use crate::{Tally, sample};

pub const FILES: [&str; 2] = [data::REAL, data::RUST];

const WALKS: usize = 12;
const SAMPLES: usize = 12;
const NEAR_MISSES: usize = 3;
/// Past this length a search may change engines.
const LONG: usize = 1024;
const FILLERS: [&str; 10] =
    [" ", "\n", "; ", "/", "0", "x", "-", "é", "Mozilla/5.0 (X11) ", "ещё 🦀 ٣ "];

pub fn source(real: &RealPattern) -> Source {
    let pattern = &real.pattern;
    let pattern = if real.full { format!("^(?:{pattern})$") } else { pattern.clone() };
    Source { pattern, bytes: real.bytes }
}

/// What has to be expanded.
pub fn sources() -> BTreeSet<Source> {
    FILES.into_iter().flat_map(data::patterns).map(|real| source(&real)).collect()
}

#[derive(Default)]
struct Coverage {
    haystacks: usize,
    matching: usize,
    long_and_matching: usize,
}

pub fn run(engines: Engines, searches: &[Search]) {
    println!("real patterns, {} engines: {} expansions", engines.name(), searches.len());
    for file in FILES {
        run_file(file, engines, searches);
    }
}

fn run_file(file: &str, engines: Engines, searches: &[Search]) {
    let (mut tally, mut coverage) = (Tally::default(), Coverage::default());
    for real in data::patterns(file) {
        let result = check(&real, searches, &mut coverage);
        tally.record(result.map_err(|e| format!("line {}, {:?}: {e}", real.line, real.pattern)));
    }
    let name = format!("{file}, {} engines", engines.name());
    let Coverage { haystacks, matching, long_and_matching } = coverage;
    println!(
        "{name}: {haystacks} haystacks, {matching} with a match, \
        {long_and_matching} of those over {LONG} bytes"
    );
    tally.print(&name);
}

fn check(real: &RealPattern, searches: &[Search], coverage: &mut Coverage) -> Result<(), String> {
    let source = source(real);
    let search = Search::among(searches, &source)?;
    let oracle = Regex::new(&source.pattern).map_err(|e| e.to_string())?;
    let rng = &mut Rng::with_seed(real.line as u64);
    let matching_before = coverage.matching;
    for haystack in haystacks(&words(real, rng)?, rng) {
        // One group more than there is, which has to be absent.
        let spans = |found: Captures| -> Groups {
            (0..=found.len()).map(|group| found.get(group).map(|part| part.range())).collect()
        };
        let mut expected: Vec<_> = oracle.captures_iter(haystack.as_bytes()).map(spans).collect();
        // The oracle searches bytes. On text that adds only empty matches inside characters.
        let is_whole = |span: &Range<usize>| haystack.is_char_boundary(span.start);
        expected.retain(|groups| real.bytes || groups[0].as_ref().is_some_and(is_whole));
        let result = search.check(haystack.as_bytes(), &expected, usize::MAX);
        result.map_err(|e| format!("in {haystack:?}, {e}"))?;
        coverage.haystacks += 1;
        coverage.matching += usize::from(!expected.is_empty());
        coverage.long_and_matching += usize::from(!expected.is_empty() && haystack.len() > LONG);
    }
    (coverage.matching > matching_before).then_some(()).ok_or("no haystack had a match".into())
}

/// The pattern's own inputs, samples of its syntax, and walks of its DFA if that fits the limit.
fn words(real: &RealPattern, rng: &mut Rng) -> Result<Vec<String>, String> {
    let mut words = real.inputs.clone();
    let hir = regex_syntax::ParserBuilder::new().utf8(!real.bytes).build().parse(&real.pattern);
    let hir = hir.map_err(|e| e.to_string())?;
    words.extend((0..SAMPLES).map(|_| sample::word(&hir, rng)));
    if let Ok(dfa) = real.compile() {
        let walker = Walker::new(&dfa);
        words.extend((0..WALKS).filter_map(|walk| walker.word(2 * walk * walk, rng)));
    }
    words.push(String::new());
    Ok(words)
}

/// Each word and its near misses, alone and amid other text, which for some of them is long.
fn haystacks(words: &[String], rng: &mut Rng) -> Vec<String> {
    let mut haystacks = Vec::new();
    for word in words {
        for miss in 0..=NEAR_MISSES {
            let core = if miss == 0 { word.clone() } else { near_miss(word, rng) };
            let mut lengths = [rng.usize(..40), rng.usize(..40)];
            if rng.u8(..8) == 0 {
                lengths[rng.usize(..2)] += LONG;
            }
            let [before, after] = lengths.map(|length| filler(length, words, rng));
            haystacks.push([&before, &core, &after].map(String::as_str).concat());
            // One side only, for patterns that are tied to the other.
            haystacks.push(if rng.bool() { before + &core } else { core.clone() + &after });
            haystacks.push(core);
        }
    }
    haystacks
}

/// At least `length` bytes of unrelated text, half of the time with near misses in it.
fn filler(length: usize, words: &[String], rng: &mut Rng) -> String {
    let (mut text, with_misses) = (String::new(), rng.bool());
    while text.len() < length {
        if with_misses && rng.u8(..8) == 0 {
            text += &near_miss(&words[rng.usize(..words.len())], rng);
        }
        text += FILLERS[rng.usize(..FILLERS.len())];
    }
    text
}
