//! A rule is refused exactly when trying every short source says that it should be.

use std::ops::Range;

use fastrand::Rng;
use regex_core::codegen::Pattern;
use regex_core::run::{PlannedLexer, Way};

use super::oracle::Oracle;
use super::{lex, plan, regex, skip, token};
use crate::shapes::pick;

/// One of each kind of character that the rules can tell apart.
const LETTERS: &[u8] = b"ab0!";
const PARTS: &[&str] = &[
    "a",
    "a",
    "b",
    "[ab]",
    "[ab]",
    ".",
    "[^a]",
    "a+",
    "[ab]+",
    "[ab]+?",
    "b?",
    "b??",
    "a*",
    "(a|ab)",
    r"(?-u:\b)",
    r"(?-u:\B)",
    "^",
    "$",
];

/// Every word of up to `most` letters, the shortest first.
fn words(most: u32) -> impl Iterator<Item = Vec<u8>> {
    let word = |length, n: usize| (0..length).map(|i| LETTERS[n / 4_usize.pow(i) % 4]).collect();
    (0..=most).flat_map(move |length| (0..4_usize.pow(length)).map(move |n| word(length, n)))
}

/// Each of those as a source, and the place where it starts: alone, and after either kind of letter.
fn places(most: u32) -> impl Iterator<Item = (Vec<u8>, usize)> {
    words(most)
        .flat_map(|word| [&b""[..], b"a", b"!"].map(|lead| ([lead, &word].concat(), lead.len())))
}

fn can_win(lexer: &PlannedLexer, oracle: &Oracle, rule: usize) -> bool {
    // The lexer is the quicker to find a candidate.
    places(7).any(|(hay, at)| {
        let (found, _) = lex(lexer, Way::Plain, (&hay, at), &|_| hay.len());
        found.first().is_some_and(|first| first.0 == Some(rule))
            && oracle.winner(&hay, at).is_some_and(|winner| winner.0 == rule)
    })
}

fn check_hidden(oracle: &Oracle, rule: usize, message: &str) {
    let (mut shortest, mut hiders) = (None::<usize>, Vec::new());
    for (hay, at) in places(4) {
        let Some(end) = oracle.offer(rule, &hay, at) else { continue };
        let (winner, _) = oracle.winner(&hay, at).unwrap();
        assert_ne!(winner, rule, "{message}\nbut it wins on {}", hay.escape_ascii());
        shortest = Some(shortest.map_or(end - at, |known| known.min(end - at)));
        hiders.push(winner);
    }
    let Some((_, example)) = message.split_once("its shortest match, ") else {
        return assert!(message.contains("matches nothing") && shortest.is_none(), "{message}");
    };
    let quoted =
        |word: &str| example.split_once(word).map_or("", |it| it.1.split('"').next().unwrap());
    let (text, before, after) = (quoted("\""), quoted("after \""), quoted("before \""));
    assert_eq!(Some(text.len()), shortest, "{message}");
    let hay = [before, text, after].concat();
    let (winner, _) = oracle.winner(hay.as_bytes(), before.len()).unwrap();
    assert!(oracle.offer(rule, hay.as_bytes(), before.len()).is_some(), "{message}");
    assert!(example.contains(&format!("goes to `R{winner}`")), "{message}");
    assert!(message.lines().next().unwrap().contains(&format!("`R{winner}`")), "{message}");
}

fn compare(seeds: Range<u64>) {
    let mut seen = [0; 3];
    for seed in seeds.clone() {
        let mut rng = Rng::with_seed(seed);
        let rule = |rng: &mut Rng| match rng.u32(..6) {
            0 => token(pick(rng, &["a", "b", "ab", "ba"])),
            _ => regex(&(0..rng.u32(1..4)).map(|_| pick(rng, PARTS)).collect::<String>()),
        };
        let patterns: Vec<_> = (0..rng.u32(2..6)).map(|_| rule(&mut rng)).collect();
        let oracle = Oracle::new(&patterns, false);
        let is_empty =
            |&rule: &usize| places(1).any(|(hay, at)| oracle.offer(rule, &hay, at) == Some(at));
        match plan(&patterns, false) {
            Ok(lexer) => {
                seen[0] += 1;
                for rule in 0..patterns.len() {
                    assert!(
                        !is_empty(&rule) && can_win(&lexer, &oracle, rule),
                        "{rule} of {patterns:?}"
                    );
                }
            }
            Err(errors) => {
                for error in errors {
                    let (rule, message) =
                        (error.rule.unwrap(), format!("{patterns:?} {}", error.error));
                    if message.contains("the empty word") {
                        seen[1] += 1;
                        // A rule that matches the empty word may offer a longer match all the same.
                        let Pattern::Regex(text) = &patterns[rule] else { panic!("{message}") };
                        let engine = regex_automata::meta::Regex::new(text).unwrap();
                        let within = |(hay, at): (Vec<u8>, usize)| {
                            engine.is_match(regex_automata::Input::new(&hay).range(at..at))
                        };
                        assert!(places(1).any(within), "{message}");
                    } else {
                        seen[2] += 1;
                        check_hidden(&oracle, rule, &message);
                    }
                }
            }
        }
    }
    assert!(seen.iter().all(|&count| count >= seeds.clone().count() / 10), "{seen:?}");
}

#[test]
fn refusals_agree_with_brute_force() {
    compare(0..80);
}

#[test]
#[ignore = "slow"]
fn many_more_refusals() {
    compare(1000..2000);
}

#[test]
fn messages_name_the_hiders_and_the_shortest_example() {
    let cases: [(&[Pattern], bool, usize, &str); 7] = [
        (
            &[regex("[a-z]+"), regex("else|if")],
            false,
            1,
            "`R0` (`[a-z]+`)\nits shortest match, \"if\", goes to `R0`",
        ),
        (&[regex("[ab]"), token("a"), token("b")], false, 0, "`R1` (\"a\") and `R2` (\"b\")\n"),
        (
            &[skip("[ \n]+"), regex("\n")],
            false,
            1,
            "the skip `[ \\n]+`\nits shortest match, \"\\n\", is skipped",
        ),
        (&[regex(r"a\B"), regex(r"a\w")], false, 0, "\"a\" before \"0\", goes to `R1`"),
        (&[regex(r"\w+"), regex("éя")], true, 1, "\"éя\", goes to `R0`"),
        (&[regex(r"(?s-u)."), regex(r"(?-u)\xFF")], true, 1, "b\"\\xff\", goes to `R0`"),
        (&[token("a"), regex(r"a\bb")], false, 1, "matches nothing"),
    ];
    for (patterns, bytes, rule, expected) in cases {
        let errors = plan(patterns, bytes).err().unwrap();
        assert_eq!(Vec::from_iter(errors.iter().map(|error| error.rule)), [Some(rule)]);
        assert!(errors[0].error.to_string().contains(expected), "{}", errors[0].error);
    }
}
