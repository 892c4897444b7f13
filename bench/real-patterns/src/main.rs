//! Table P: counting the matches of production patterns in their own inputs and in near misses.
//! The package `bench` builds this one for the file that it is given.

use std::hint::black_box;
use std::time::Duration;

use common::harness::{Effort, Job, race_with};
use common::page::excerpt;
use common::report::{AUTO, REGEX, Row, Table, Unit};
use fastrand::Rng;
use regex_core::{Language, Options};

struct Case {
    line: u64,
    pattern: &'static str,
    inputs: &'static [&'static str],
    count: fn(&[String]) -> usize,
}

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

/// Each input goes in once as it is, and so many times with a change.
const NEAR_MISSES: usize = 100;
const EFFORT: Effort = Effort { rounds: 9, sample: Duration::from_micros(400) };

fn main() -> std::process::ExitCode {
    common::main(|_, _| {
        let rows = BLOCKS.iter().copied().flatten().map(row).collect::<Result<_, _>>()?;
        let table = Table::new("C. Real patterns: the worst ten", Unit::GigabytesPerSecond, rows);
        Ok(vec![Table { worst: Some(10), ..table.with_mean_floor(2.5) }.section()])
    })
}

fn row(case: &Case) -> Result<Row, String> {
    let name = format!("line {}: {}", case.line, excerpt(case.pattern, 40));
    let regex = regex::Regex::new(case.pattern).map_err(|error| format!("{name}: {error}"))?;
    let count = |inputs: &[String]| {
        inputs.iter().map(|input| regex.find_iter(input).count()).sum::<usize>()
    };
    let inputs = inputs(case, &mut Rng::with_seed(case.line));
    if let Some(input) = inputs.chunks(1).find(|input| (case.count)(input) != count(input)) {
        return Err(format!("{name}: the engines disagree on {input:?}"));
    }
    let jobs = [
        Job::new(AUTO, || (case.count)(black_box(&inputs))),
        Job::new(REGEX, || count(black_box(&inputs))),
    ];
    let bytes = inputs.iter().map(String::len).sum();
    Ok(Row { name, bytes, seconds: race_with(EFFORT, &jobs), floors: vec![(AUTO, 0.7)] })
}

fn inputs(case: &Case, rng: &mut Rng) -> Vec<String> {
    let mut seeds: Vec<String> = case.inputs.iter().map(|&input| input.into()).collect();
    if seeds.is_empty() {
        seeds = words(case.pattern, rng);
    }
    let mut inputs = seeds.clone();
    for seed in seeds.iter().cycle().take(NEAR_MISSES * seeds.len()) {
        let mut symbols: Vec<char> = seed.chars().collect();
        let (at, stray) = (rng.usize(..=symbols.len()), char::from(rng.u8(b' '..=b'~')));
        let end = symbols.len().min(at + rng.usize(..2));
        symbols.splice(at..end, (end == at || rng.bool()).then_some(stray));
        inputs.push(symbols.into_iter().collect());
    }
    rng.shuffle(&mut inputs);
    inputs
}

/// For a pattern that came with no inputs: three random walks to a match, in printable ASCII where
/// it allows that; or else its own text.
fn words(pattern: &str, rng: &mut Rng) -> Vec<String> {
    let Ok(dfa) = Language::Regex(pattern.into()).compile(&Options::default()) else {
        return vec![pattern.into()];
    };
    let mut walk = || {
        let (mut state, mut word) = (dfa.start()?, String::new());
        while word.len() < 200 {
            let moves = dfa.moves(state);
            if dfa.is_accepting(state)
                && (moves.is_empty() || !word.is_empty() && rng.usize(..8) == 0)
            {
                return Some(word);
            }
            let (set, next) = rng.choice(&moves)?;
            let printable: Vec<char> = (' '..='~').filter(|&symbol| set.contains(symbol)).collect();
            word.push(rng.choice(printable).or_else(|| set.chars().next())?);
            state = *next;
        }
        None
    };
    let words: Vec<_> = (0..100).filter_map(|_| walk()).take(3).collect();
    if words.is_empty() { vec![pattern.into()] } else { words }
}
