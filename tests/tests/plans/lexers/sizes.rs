//! Large sets of rules fit the default limits, and a limit blames the right rule.

use std::collections::BTreeSet;

use fastrand::Rng;
use regex_core::codegen::{self, Backend, Item};
use regex_core::run::PlannedLexer;
use regex_core::{ErrorKind, Limits};

use super::oracle::Oracle;
use super::{named, options, plan, regex, skip, token};

const IDENTIFIER: &str = r"[\p{XID_Start}_]\p{XID_Continue}*";

#[test]
fn five_hundred_keywords_beside_a_unicode_identifier() {
    let (mut rng, mut words) = (Rng::with_seed(1), BTreeSet::<String>::new());
    while words.len() < 500 {
        words.insert((0..rng.u32(2..14)).map(|_| rng.lowercase()).collect());
    }
    let source: String =
        words.iter().step_by(9).map(|word| format!("{word} {word}я {word}s ")).collect();
    for (bytes, is_caseless) in [(false, false), (false, true), (true, false)] {
        let keyword = |word: &String| {
            if is_caseless { regex(&format!(r"(?i){word}\b")) } else { token(word) }
        };
        let mut patterns: Vec<_> = words.iter().map(keyword).collect();
        patterns.extend([regex(IDENTIFIER), skip(r"\s+")]);
        let source = &source[..if is_caseless {
            source.match_indices(' ').nth(12).unwrap().0
        } else {
            source.len()
        }];
        let lexer = plan(&patterns, bytes).unwrap();
        Oracle::new(&patterns, bytes).check(&lexer, source.as_bytes(), false);
    }
}

#[test]
fn a_unicode_identifier_takes_two_states_and_a_small_table() {
    let rules = named(&[regex(IDENTIFIER)]);
    assert_eq!(PlannedLexer::new(&rules, &options(false)).unwrap().states(), 2);
    for backend in [Backend::Auto, Backend::Safe, Backend::Match] {
        let mut item = Item::new("Token", "");
        (item.backend, item.runtime) = (backend, true);
        let code = codegen::lexer(&item, None, &rules, &options(false)).unwrap();
        assert!(code.module.len() < 60_000, "{backend:?}: {}", code.module.len());
    }
}

#[test]
fn a_limit_is_shown_at_the_rule_that_passes_it_alone() {
    let refusal = |patterns: &[_], max_states| {
        let mut options = options(false);
        options.limits = Limits::with_max_states(max_states);
        let errors = PlannedLexer::new(&named(patterns), &options).err()?;
        assert_eq!((errors.len(), errors[0].error.kind()), (1, ErrorKind::Limit));
        Some(errors[0].rule)
    };
    assert_eq!(refusal(&[token("if"), token("else")], 7), None);
    assert_eq!(refusal(&[token("if"), token("else")], 6), Some(None));
    assert_eq!(refusal(&[token("if"), token("else")], 4), Some(Some(1)));
    assert_eq!(refusal(&[token("if"), regex("(?:a{1000}){1000}")], 10_000), Some(Some(1)));
}
