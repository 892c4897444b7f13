//! Rules like a programming language's, on sources that cross every threshold of the shortcuts.

use std::ops::Range;

use fastrand::Rng;
use regex_core::codegen::Pattern;
use regex_core::run::Way;

use super::oracle::Oracle;
use super::{lex, plan, plan_the_sound, regex, skip, token};
use crate::shapes::pick;

const WORDS: &[&str] = &[
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-z]+",
    "[@-\x7F]+",
    "[a-zA-Zé_][a-zA-Z0-9é_]*",
    r"[a-zA-Z_0-9]+(?-u:\b)",
    r"(?-u:\b)[a-zA-Z]+",
    "[a-zA-Z]+$|[a-z]+",
    r"[\x00a-z]+",
];
const BLANKS: &[&str] = &[" +", "[ \t\n]+", r"\s+", "[\n ] *", "\n *| ", "(?m)^ +", r" +(?-u:\B)"];
const OTHERS: &[&str] = &[
    r#"b?"([^"\\]|\\.)*""#,
    r#"B"[^"]*""#,
    "'[^']*'",
    "'[a-z]+",
    "'.'",
    "#[^\n]*",
    "(?m)^#[a-z]*",
    "(?m)^=",
    r"(?s)/\*.*?\*/",
    "<[^>é]*>",
    "[0-9]+",
    r"[0-9]+\.[0-9]+",
    "0b[01]+",
    "[A-Z][a-z]*",
    "[a-z]+=",
    "=|==|=>",
    r"\.|\.\.\.",
    "=$",
    "[/*<>]",
    "[^\x00-\x7F]+",
    "(?s).",
];
const FILLERS: &[&str] = &["a", "B", "_", "0", " ", " ", "\n", "é", "=", "\x7F", "\0"];
const MARKS: &[&str] = &[
    " ", " ", " ", "\n", "\t", "\"", "b\"", "B\"", "'", "#", "/*", "*/", "<", ">", "=", ".", "\\",
    "0b", "@", "`", "\u{2003}", "\u{212A}",
];

fn keyword(rng: &mut Rng) -> String {
    let length = if rng.u32(..4) == 0 { rng.usize(14..19) } else { rng.usize(1..9) };
    (0..length).map(|_| pick(rng, &["a", "a", "b", "k", "z", "B", "_"])).collect()
}

fn rules(rng: &mut Rng, keywords: &[String]) -> Vec<Pattern> {
    let style = rng.u32(..6);
    let keyword = |word: &String| match if style == 5 { rng.u32(..5) } else { style } {
        0 => regex(&format!("(?i){word}")),
        1 => regex(&format!(r"(?-u:\b){word}(?-u:\b)")),
        2 if rng.u32(..4) == 0 => skip(word),
        _ => token(word),
    };
    let mut patterns: Vec<_> = keywords.iter().map(keyword).collect();
    let (blank, word) = (pick(rng, BLANKS), pick(rng, WORDS));
    patterns.extend([if rng.bool() { skip(blank) } else { regex(blank) }, regex(word)]);
    for _ in 0..rng.u32(..12) {
        let other = pick(rng, OTHERS);
        patterns.push(if rng.u32(..6) == 0 { skip(other) } else { regex(other) });
    }
    patterns
}

fn source(rng: &mut Rng, keywords: &[String], bytes: bool) -> Vec<u8> {
    let mut source = Vec::new();
    while source.len() < 300 {
        let word = &keywords[rng.usize(..keywords.len())];
        match rng.u32(..12) {
            0..3 => source.extend(word.bytes()),
            3 => source.extend(word.bytes().map(|byte| byte ^ (rng.u8(..2) * 0x20))),
            4 => source.extend(&word.as_bytes()[..word.len() - 1]),
            5 => source.extend(pick(rng, FILLERS).repeat(rng.usize(1..36)).bytes()),
            6 if bytes => source.push(rng.u8(..)),
            6 => source.extend(pick(rng, FILLERS).bytes()),
            _ => source.extend(pick(rng, MARKS).bytes()),
        }
    }
    source
}

fn compare(seeds: Range<u64>) {
    let mut moves = [0; 2];
    for seed in seeds {
        let (mut rng, bytes) = (Rng::with_seed(seed), seed % 3 == 0);
        // Now and then the states are more than the walk's table holds.
        let count = if seed % 16 == 7 { 60 } else { rng.u32(1..6) };
        let keywords: Vec<_> = (0..count).map(|_| keyword(&mut rng)).collect();
        let mut patterns = rules(&mut rng, &keywords);
        let lexer = plan_the_sound(&mut patterns, bytes).unwrap();
        let oracle = Oracle::new(&patterns, bytes);
        for jumps in [false, true] {
            let hay = source(&mut rng, &keywords, bytes);
            oracle.check(&lexer, &hay, jumps);
            for (sum, way) in moves.iter_mut().zip([Way::Plain, Way::Auto]) {
                *sum += lex(&lexer, way, (&hay, 0), &|end| end).1;
            }
        }
    }
    assert!(4 * moves[1] < 3 * moves[0], "the shortcuts were hardly used: {moves:?}");
}

#[test]
fn random_languages() {
    compare(0..64);
}

#[test]
#[ignore = "slow"]
fn many_more_random_languages() {
    compare(1000..3000);
}

#[test]
fn usual_tokens_never_reach_the_plain_scanner() {
    for is_caseless in [false, true] {
        let mut rng = Rng::with_seed(2);
        let word = |n| format!("{}{n}", String::from_iter((0..8).map(|_| rng.lowercase())));
        let words: Vec<String> = (0..300).map(word).collect();
        let keyword = |word| if is_caseless { regex(&format!("(?i){word}")) } else { token(word) };
        let mut patterns: Vec<_> = words.iter().map(String::as_str).map(keyword).collect();
        patterns.extend([WORDS[0], OTHERS[0], "[0-9]+", "=|==|=>"].map(regex));
        patterns.extend([skip("[ \n]+"), skip("#[^\n]*")]);
        let lexer = plan(&patterns, false).unwrap();
        let line = |word: &String| format!("{word} == {word}s=>12 b\"é\\\"\" # é\n  {word}{word} ");
        let hay = String::from_iter(words.iter().map(line)) + &"=".repeat(20);
        let found = [Way::Plain, Way::Safe, Way::Auto]
            .map(|way| lex(&lexer, way, (hay.as_bytes(), 0), &|end| end));
        for (tokens, moves) in &found[1..] {
            assert_eq!((tokens, *moves), (&found[0].0, 0));
        }
    }
}
