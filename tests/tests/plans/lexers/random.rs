//! Random rules on random sources.

use std::ops::Range;

use fastrand::Rng;
use regex_core::codegen::Pattern;

use super::oracle::Oracle;
use super::{plan, plan_the_sound, regex, skip, token};
use crate::patterns;
use crate::shapes::{self, pick};

const TOKENS: &[&str] = &[
    "a",
    "ab",
    "abb",
    "k",
    "if",
    "iff",
    "in",
    "é",
    "aé",
    ".",
    "..",
    "...",
    "/",
    "*",
    "=",
    "==",
    "\"",
    "0",
    "_",
    "\n",
    "a_very_long_word",
    "a_very_long_word_",
    "🦀",
];
/// What the rules of programming languages are like, which the fast scanners look for.
const USUAL: &[&str] = &[
    "[a-z]+",
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zé_][a-z0-9éя_]*",
    "[0-9]+",
    r"[0-9]+\.[0-9]+",
    " +",
    r"[ \n\r]+",
    r"\s+",
    "//[^\n]*",
    r"(?s)/\*.*?\*/",
    r"/\*([^*]|\*+[^*/])*\*+/",
    r#""[^"]*""#,
    r#""([^"\\\n]|\\.)*""#,
    "(?i)if",
    "(?i)k",
    r"(?-u:\b)in(?-u:\b)",
    r"if(?-u:\b)",
    "(?m)^=+",
    "(?m)=.*$",
    "[a-z]+=",
    "[^ ]+",
    "(?s).",
    r"\A/+",
    r"a+\z",
    "[^a-z]",
];
const PIECES: &[&str] = &[
    "a",
    "a",
    "b",
    "b",
    "k",
    "K",
    "if",
    "in",
    "f",
    "0",
    "17",
    "_",
    "-",
    " ",
    " ",
    "\n",
    "\r",
    "é",
    "ß",
    "я",
    "٣",
    "☃",
    "🦀",
    ".",
    "/",
    "*",
    "/*",
    "*/",
    "//",
    "\"",
    "\\",
    "=",
    "a_very_long_word",
    "                   ",
    "\u{212A}",
];
const INVALID: &[&[u8]] = &[b"\xFF", b"\xC3", b"\xA9", b"\xF0\x9F"];

fn rule(rng: &mut Rng, style: u64, bytes: bool) -> Pattern {
    let leaves = rng.u32(1..5);
    let pattern = match (style, rng.u32(..8)) {
        (_, 0) | (2, 1..4) => return token(pick(rng, TOKENS)),
        (0, 1..7) => shapes::loops(rng, leaves) + pick(rng, &["", "a", "b", "k", "."]),
        (1, 1..7) => patterns::pattern(rng, bytes) + pick(rng, &["", "", "."]),
        _ => pick(rng, USUAL).to_owned(),
    };
    if rng.u32(..5) == 0 { skip(&pattern) } else { regex(&pattern) }
}

/// No rule that is said never to win does so anywhere in `hays`.
fn check_refusals(mut patterns: Vec<Pattern>, bytes: bool, hays: &[Vec<u8>]) {
    while let Err(errors) = plan(&patterns, bytes) {
        let refused: Vec<_> = errors.iter().map(|error| error.rule.unwrap()).collect();
        if errors[0].error.to_string().contains("never win") {
            let oracle = Oracle::new(&patterns, bytes);
            for hay in hays {
                for at in (0..hay.len()).filter(|&at| oracle.boundary(hay, at) == at) {
                    let wins = oracle.winner(hay, at).is_some_and(|won| refused.contains(&won.0));
                    assert!(!wins, "{refused:?} of {patterns:?} at {at} of {}", hay.escape_ascii());
                }
            }
        }
        for &rule in refused.iter().rev() {
            patterns.remove(rule);
        }
    }
}

fn compare(seeds: Range<u64>, long: usize) {
    let mut rules = 0;
    for seed in seeds.clone() {
        let (mut rng, style, bytes) = (Rng::with_seed(seed), seed % 3, seed % 4 == 0);
        let count = rng.u32(1..if style == 2 { 14 } else { 6 });
        let mut patterns: Vec<_> = (0..count).map(|_| rule(&mut rng, style, bytes)).collect();
        let written = patterns.clone();
        let Some(lexer) = plan_the_sound(&mut patterns, bytes) else { continue };
        rules += patterns.len();

        let mut pieces: Vec<_> = PIECES.iter().map(|piece| piece.as_bytes()).collect();
        if style == 0 {
            pieces = ["a", "a", "b", "b", "k", "é", " ", "\n"].map(str::as_bytes).into();
        }
        pieces.extend(INVALID.iter().filter(|_| bytes));
        let mut hays = shapes::haystacks(&mut rng, &pieces, long);
        hays.push((0..long / 2).flat_map(|_| pick(&mut rng, &pieces)).copied().collect());
        check_refusals(written, bytes, &hays[..6]);
        let oracle = Oracle::new(&patterns, bytes);
        for hay in hays {
            oracle.check(&lexer, &hay, rng.u32(..3) == 0);
        }
    }
    assert!(rules > 2 * seeds.count(), "too few rules were sound: {rules}");
}

#[test]
fn random_rules() {
    compare(0..240, 50);
}

#[test]
#[ignore = "slow"]
fn many_more_random_rules() {
    compare(1000..4000, 60);
    compare(4000..4300, 600);
}
