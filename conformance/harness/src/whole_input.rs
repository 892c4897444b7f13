//! Compares `dfa!(regex("…"))` with the `regex` crate on `\A(?:…)\z`.

use fastrand::Rng;
use regex::Regex;
use regex_core::Dfa;

use crate::Tally;
use crate::data::{RealPattern, real_patterns};
use crate::words::{Walker, near_miss};

/// The programs that the patterns are shared among.
pub const PARTS: usize = 2;
const WALKS: usize = 40;
const NEAR_MISSES: usize = 8;

/// A generated machine, behind function pointers.
pub struct Machine {
    pub line: usize,
    pub backend: &'static str,
    pub accepts: fn(&str) -> bool,
    pub accepts_bytes: fn(&[u8]) -> bool,
    pub accepts_const: fn(&str) -> bool,
    pub longest_prefix: fn(&str) -> Option<usize>,
    /// Whether a run accepts after these two pieces.
    pub feed: fn(&[u8], &[u8]) -> bool,
}

/// The patterns of a part, which counts from 1.
pub fn patterns(part: usize) -> impl Iterator<Item = RealPattern> {
    real_patterns().into_iter().skip(part - 1).step_by(PARTS)
}

/// Checks every pattern of `part` that compiles. The survey answers for the others.
pub fn run(part: usize, machines: &[Machine]) {
    let (mut tally, mut inputs, mut accepted) = (Tally::default(), 0, 0);
    for real in patterns(part) {
        let Ok(dfa) = real.compile() else { continue };
        let machines: Vec<_> = machines.iter().filter(|m| m.line == real.line).collect();
        let result = check_pattern(&real, &dfa, &machines).map(|answers| {
            inputs += answers.len();
            accepted += answers.iter().filter(|&&answer| answer).count();
        });
        tally.record(result.map_err(|e| format!("line {}, {:?}: {e}", real.line, real.pattern)));
    }
    let name = format!("whole input, part {part}");
    println!("{name}: {} machines, {inputs} inputs, {accepted} accepted", machines.len());
    tally.print(&name);
}

/// The oracle's answer to each input, if every machine gave the same.
fn check_pattern(
    real: &RealPattern,
    dfa: &Dfa,
    machines: &[&Machine],
) -> Result<Vec<bool>, String> {
    if machines.is_empty() {
        return Err("no machine was generated".into());
    }
    let oracle = Regex::new(&format!(r"\A(?:{})\z", real.pattern)).map_err(|e| e.to_string())?;
    let rng = &mut Rng::with_seed(real.line as u64);
    let mut words = real.inputs.clone();
    // Many inputs were meant for a search, and only the part that it finds is in the language.
    let search = Regex::new(&real.pattern).map_err(|e| e.to_string())?;
    words.extend(real.inputs.iter().filter_map(|input| Some(search.find(input)?.as_str().into())));
    let walker = Walker::new(dfa);
    words.extend((0..WALKS).filter_map(|walk| walker.word(walk * walk / 5, rng)));
    words.push(String::new());

    let mut answers = Vec::new();
    for word in &words {
        for miss in 0..=NEAR_MISSES {
            let input = if miss == 0 { word.clone() } else { near_miss(word, rng) };
            answers.push(check_input(&input, &oracle, machines, rng)?);
        }
    }
    Ok(answers)
}

fn check_input(
    input: &str,
    oracle: &Regex,
    machines: &[&Machine],
    rng: &mut Rng,
) -> Result<bool, String> {
    let accepted = oracle.is_match(input);
    let (front, back) = input.as_bytes().split_at(rng.usize(..=input.len()));
    let invalid = [front, &[rng.u8(0x80..)], back].concat();
    // The oracle takes quadratic time over this, so it sees only some of the long inputs.
    let longest = (input.len() < 64 || rng.u8(..16) == 0).then(|| {
        (0..=input.len()).rfind(|&end| input.get(..end).is_some_and(|part| oracle.is_match(part)))
    });
    for machine in machines {
        let agreements = [
            ("accepts", (machine.accepts)(input) == accepted),
            ("accepts_bytes", (machine.accepts_bytes)(input.as_bytes()) == accepted),
            ("accepts_bytes, with a stray byte,", !(machine.accepts_bytes)(&invalid)),
            ("accepts_const", (machine.accepts_const)(input) == accepted),
            ("feed", (machine.feed)(front, back) == accepted),
            ("longest_prefix", longest.is_none_or(|end| (machine.longest_prefix)(input) == end)),
        ];
        if let Some((method, _)) = agreements.iter().find(|(_, agrees)| !agrees) {
            let (backend, cut) = (machine.backend, front.len());
            return Err(format!("{method} on {backend} is wrong for {input:?} (cut at {cut})"));
        }
    }
    Ok(accepted)
}
