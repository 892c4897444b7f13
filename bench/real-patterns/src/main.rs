//! Prints a line for each pattern: the bytes searched, our time, the `regex` crate's, and a name.

#[path = "../../src/harness.rs"]
mod harness;

use std::hint::black_box;

use fastrand::Rng;
use harness::{Filter, Job, race};
use regex_core::{Language, Options};

struct Case {
    pattern: &'static str,
    inputs: &'static [&'static str],
    count: fn(&[String]) -> usize,
}

const CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/cases.rs"));
/// Each input goes in once as it is, and so many times with a change.
const NEAR_MISSES: usize = 100;

fn main() {
    let filter = Filter { text: std::env::args().nth(1).unwrap_or_default() };
    for (case, line) in CASES.iter().zip(1..).filter(|(case, _)| filter.admits(case.pattern)) {
        let regex = regex::Regex::new(case.pattern).expect("the `regex` crate takes every pattern");
        let count =
            |inputs: &[String]| inputs.iter().map(|input| regex.find_iter(input).count()).sum();
        let inputs = inputs(case, &mut Rng::with_seed(line));
        for input in inputs.chunks(1) {
            assert_eq!((case.count)(input), count(input), "line {line} on {input:?}");
        }
        let times = race(&[
            Job::new("ours", || (case.count)(black_box(&inputs))),
            Job::new("regex", || count(black_box(&inputs))),
        ]);
        let bytes: usize = inputs.iter().map(String::len).sum();
        let start: String =
            case.pattern.chars().take(40).filter(|&c| c != '`' && !c.is_control()).collect();
        let cut = if start.len() < case.pattern.len() { "…" } else { "" };
        println!("{bytes} {} {} line {line}: `{start}{cut}`", times[0].1, times[1].1);
    }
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
