//! The `regex` crate as an oracle. Unlike a byte DFA, it knows Unicode word boundaries.

use fastrand::Rng;
use regex::bytes::Regex;

use super::{Machine, words_up_to};

/// One of each kind that the random patterns tell apart. `\u{212a}` folds to `k`.
const SYMBOLS: &str = "abkK0_- \n\réßẞяЯλ٣☃\u{212a}🦀";
/// Halves of `é` and `☃`, a stray byte, an overlong form, a surrogate and a number past Unicode.
const FRAGMENTS: [&[u8]; 7] =
    [b"\xC3", b"\xA9", b"\xE2\x98", b"\xFF", b"\xC1\xA1", b"\xED\xA0\x80", b"\xF4\x90\x80\x80"];

/// The `regex` crate's matcher for the whole input.
pub fn whole(pattern: &str) -> Regex {
    Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap()
}

/// Every word of up to two symbols, every short one of line ends and letters, and random longer
/// ones over a few symbols each. With `invalid`, fragments of UTF-8 count as symbols.
pub fn inputs(invalid: bool) -> Vec<Vec<u8>> {
    let mut symbols: Vec<Vec<u8>> = SYMBOLS.chars().map(|c| c.to_string().into()).collect();
    if invalid {
        symbols.extend(FRAGMENTS.map(Vec::from));
    }
    let mut inputs: Vec<Vec<u8>> = words_up_to(3, "aé \r\n").into_iter().map(Vec::from).collect();
    for first in &symbols {
        inputs.push(first.clone());
        inputs.extend(symbols.iter().map(|second| [&first[..], second].concat()));
    }
    let mut rng = Rng::with_seed(1);
    for round in 0..200 {
        let few = [(); 3].map(|()| &symbols[rng.usize(..symbols.len())]);
        let len = if round % 25 == 0 { 70 } else { rng.usize(3..7) };
        inputs.push((0..len).flat_map(|_| few[rng.usize(..few.len())].clone()).collect());
    }
    inputs
}

/// Holds every method of each machine to `in_language`, on each input.
pub fn check_machines(
    machines: &[Machine],
    inputs: &[Vec<u8>],
    in_language: impl Fn(&[u8]) -> bool,
) {
    for (index, input) in inputs.iter().enumerate() {
        let accepted = in_language(input);
        let (front, back) = input.split_at(index % (input.len() + 1));
        let text = str::from_utf8(input).ok();
        let longest = text.and_then(|_| (0..=input.len()).rfind(|&end| in_language(&input[..end])));
        for machine in machines {
            let Machine { pattern, backend, .. } = machine;
            let place = format!("{pattern} on {backend}, for \"{}\"", input.escape_ascii());
            assert_eq!((machine.accepts_bytes)(input), accepted, "accepts_bytes of {place}");
            let mut run = (machine.run)();
            run.feed(front);
            assert!(!(accepted && run.status().1), "is_dead of {place}");
            run.feed(back);
            assert_eq!(run.status().0, accepted, "feed of {place}");
            let Some(text) = text else { continue };
            assert_eq!((machine.accepts)(text), accepted, "accepts of {place}");
            assert_eq!((machine.accepts_const)(text), accepted, "accepts_const of {place}");
            assert_eq!((machine.longest_prefix)(text), longest, "longest_prefix of {place}");
        }
    }
}
