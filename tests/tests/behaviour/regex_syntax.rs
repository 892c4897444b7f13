//! `regex("…")` against the `regex` crate: a few patterns through the macro, and many through the
//! library, which is far cheaper.

use fastrand::Rng;
use regex_core::codegen::{self, Item};
use regex_core::{Dfa, ErrorKind, Language, Options};

use crate::languages::on_a_small_stack;
use crate::support::{Machine, check_machines, inputs, pattern, whole};

fn check(machines: &[Machine], inputs: &[Vec<u8>]) {
    let oracle = whole(machines[0].pattern);
    check_machines(machines, inputs, |input| oracle.is_match(input));
}

#[test]
fn random_patterns_through_the_macro() {
    let inputs = inputs(true);
    for machines in include!(concat!(env!("OUT_DIR"), "/random_regex.rs")) {
        check(&machines, &inputs);
    }
}

#[test]
fn unicode_word_boundaries_among_raw_bytes() {
    let inputs = inputs(true);
    check(&machines!(regex(r"(?s-u:.)+\b(?s-u:.)+"), bytes = true), &inputs);
    check(&machines!(regex(r"(?s-u:.)+\B(?s-u:.)*"), bytes = true), &inputs);
}

fn dfa_accepts(dfa: &Dfa, input: &[u8]) -> bool {
    if !dfa.reads_bytes() {
        return str::from_utf8(input).is_ok_and(|text| dfa.accepts(text));
    }
    dfa.start()
        .and_then(|start| input.iter().try_fold(start, |state, &byte| dfa.next(state, byte.into())))
        .is_some_and(|state| dfa.is_accepting(state))
}

fn check_library(patterns: usize, bytes: bool) {
    let (mut rng, inputs, mut options) = (Rng::with_seed(2), inputs(bytes), Options::default());
    options.bytes = bytes;
    let (mut telling, mut refused) = (0, Vec::new());
    for _ in 0..patterns {
        let pattern = pattern(&mut rng, bytes);
        let dfa = match Language::Regex(pattern.clone()).compile(&options) {
            // Over bytes, a Unicode word boundary has to track characters from every offset.
            Err(error) if bytes && error.kind() == ErrorKind::Limit => {
                refused.push(pattern);
                continue;
            }
            compiled => compiled.unwrap(),
        };
        let (oracle, mut accepted) = (whole(&pattern), 0);
        for input in &inputs {
            let (expected, shown) = (oracle.is_match(input), input.escape_ascii());
            assert_eq!(dfa_accepts(&dfa, input), expected, "{pattern} on \"{shown}\"");
            accepted += usize::from(expected);
        }
        telling += usize::from(0 < accepted && accepted < inputs.len());
    }
    assert!(20 * refused.len() <= patterns, "too many reach the limit: {refused:#?}");
    assert!(2 * telling > patterns, "only {telling} patterns both accepted and rejected");
}

#[test]
fn random_patterns_through_the_library() {
    check_library(600, false);
}

#[test]
fn random_byte_patterns_through_the_library() {
    check_library(100, true);
}

#[test]
fn the_stack_does_not_grow_with_a_quoted_string() {
    let input = format!("'{}'", r"abc\'é ".repeat((10 << 20) / 8));
    on_a_small_stack(move || {
        for machine in machines!(regex(r"'([^'\\]|\\.)*'")) {
            assert!((machine.accepts)(&input), "{}", machine.backend);
        }
    });
}

#[test]
fn known_pitfalls() {
    for machine in machines!(regex("(x*y?)*z")) {
        assert!(!(machine.accepts)("xy") && (machine.accepts)("xyz"));
    }
    assert_eq!(regex_macros::dfa!(regex("x(y*z)?")).longest_prefix("xyy"), Some(1));
    assert_eq!(regex_macros::dfa!(regex("is|is not")).longest_prefix("is no"), Some(2));
    assert!(regex_macros::dfa!(regex("k+.m?")).accepts("kkk"));
    assert_eq!(regex_macros::dfa!(regex(".")).longest_prefix("🦀"), Some(4));
}

#[test]
fn unicode_classes_expand_to_kilobytes() {
    for pattern in [r"\pL{1,12}", "@[^: ]+:[0-9]+;", r"\p{XID_Start}\p{XID_Continue}+"] {
        let dfa = Language::Regex(pattern.into()).compile(&Options::default()).unwrap();
        let len = codegen::machine(&dfa, &Item::new("Subject", pattern)).to_string().len();
        assert!(len < 100 << 10, "{pattern} expands to {len} bytes");
    }
}

#[test]
fn refusals_name_their_cause() {
    for (pattern, kind, cause) in [
        ("(?<=a)b", ErrorKind::Syntax, "look-"),
        (r"(a)\1", ErrorKind::Syntax, "reference"),
        ("(a{1000}){1000}", ErrorKind::Limit, "max_states"),
        ("[01]*1[01]{30}", ErrorKind::Limit, "max_states"),
        (&("(".repeat(100_000) + &")".repeat(100_000)), ErrorKind::Limit, "nest"),
    ] {
        let error = Language::Regex(pattern.into()).compile(&Options::default()).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{error:?}");
    }
}
