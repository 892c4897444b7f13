//! Ten times the source takes about ten times the moves, on every scanner.

use fastrand::Rng;
use regex_core::codegen::Pattern;
use regex_core::run::{PlannedLexer, Way};

use super::oracle::Oracle;
use super::{lex, plan, plan_the_sound, regex, skip, token};
use crate::shapes::{self, pick};

/// The sources are `unit` about `bytes`, ten and a hundred times as long.
fn assert_linear(patterns: &[Pattern], lexer: &PlannedLexer, unit: &str, bytes: usize) {
    let hays = [1, 10, 100].map(|times| unit.repeat(times * bytes.div_ceil(unit.len())));
    for &way in Way::ALL {
        for bump in [0, 1] {
            let counts = hays.each_ref().map(|hay| {
                let onwards = |end: usize| {
                    end + hay[end..]
                        .chars()
                        .take(bump * (end % 2))
                        .map(char::len_utf8)
                        .sum::<usize>()
                };
                lex(lexer, way, (hay.as_bytes(), 0), &onwards).1
            });
            // A square would cost 100 times.
            let is_linear =
                counts[2] <= 20 * counts[1] + 100 && counts[2] <= 1000 * counts[0] + 100;
            assert!(is_linear, "{way:?} {patterns:?} on {unit:?}: {counts:?}");
        }
    }
    // Long enough for the doomed states to come into play, and then for a match to be found after all.
    let oracle = Oracle::new(patterns, false);
    let hay = format!("{0}\n{0}c{0}", unit.repeat(24 / unit.len() + 1));
    oracle.check(lexer, hay.as_bytes(), false);
    oracle.check(lexer, hay.as_bytes(), true);
}

#[test]
fn known_traps() {
    let traps: [(&[Pattern], &str); 10] = [
        (&[token("a"), token("b"), regex("[ab]*c")], "a"),
        (&[skip("a"), regex("[ab]*c")], "a"),
        (&[regex("[ab]*c")], "ab"),
        (&[regex(r"(?s)/\*.*?\*/")], "/* "),
        (&[regex(r"(?s)/\*.*?\*/"), token("/"), token("*"), skip(" +")], "/* "),
        (&[regex(r"\([^)]*\)"), regex(r"\[[^\]]*\]"), regex("[a-z]+"), skip(" ")], "(if ["),
        (&[regex("(?:é{3})*c"), token("é")], "é"),
        (&[regex("a.{5}.*c"), regex("a+b")], "a"),
        (&[regex(r"[a ]+\b\z"), token("a")], "a "),
        (&[regex("[a-z]+(?: [a-z]+)*;"), regex("[a-z]+"), token("if"), skip(" +")], "if x "),
    ];
    for (patterns, unit) in traps {
        assert_linear(patterns, &plan(patterns, false).unwrap(), unit, 60);
    }
}

#[test]
fn more_doomed_states_than_one_word_holds() {
    let patterns = [regex("(?:a{35})*c"), token("a")];
    let lexer = plan(&patterns, false).unwrap();
    for &way in Way::ALL {
        let steps = |length| lex(&lexer, way, (&vec![b'a'; length], 0), &|end| end).1;
        assert!(steps(600) <= 5 * steps(150), "{way:?}");
    }
    let hay = format!("{}c", "a".repeat(104));
    Oracle::new(&patterns, false).check(&lexer, hay.as_bytes(), false);
}

#[test]
fn random_rules_on_repeating_sources() {
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        // A rule that cannot end is what makes a scan read on in vain.
        let mut patterns = vec![
            regex(&format!("(?:{})+c", shapes::loops(&mut rng, 3))),
            regex(&shapes::loops(&mut rng, 2)),
            skip(&shapes::loops(&mut rng, 1)),
        ];
        let unit: String =
            (0..rng.u32(1..4)).map(|_| pick(&mut rng, &["a", "a", "b", "é"])).collect();
        let lexer = plan_the_sound(&mut patterns, false).unwrap();
        assert_linear(&patterns, &lexer, &unit, 20);
    }
}
