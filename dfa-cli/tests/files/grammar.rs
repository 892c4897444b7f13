//! JFLAP's grammars, against the words that their rules derive.

use std::collections::BTreeSet;

use dfa_cli::Error;
use dfa_cli::format::{Content, Labels, jflap};
use fastrand::Rng;
use regex_core::{Automaton, Dfa, Limits};

use crate::support::{assert_language, assert_refused};

const LONGEST: usize = 5;

/// `rules` is as in `S>aS;S>`.
fn parse(rules: &str, labels: Labels) -> Result<(Automaton, Vec<String>), Error> {
    let mut text = String::from("<structure><type>grammar</type>");
    for (left, right) in rules.split(';').filter_map(|rule| rule.split_once('>')) {
        text += &format!("\n<production><left>{left}</left><right>{right}</right></production>");
    }
    let loaded = jflap::parse((text + "</structure>").as_bytes(), labels)?;
    let Content::Automaton(machine) = loaded.content else { panic!("not an automaton") };
    Ok((machine, loaded.warnings))
}

/// Every sentential form with at most `LONGEST` terminals.
fn derive(rules: &[(char, String)]) -> BTreeSet<String> {
    let (mut seen, mut pending) = (BTreeSet::new(), vec![rules[0].0.to_string()]);
    while let Some(form) = pending.pop() {
        if form.matches(char::is_lowercase).count() <= LONGEST && seen.insert(form.clone()) {
            pending.extend(rules.iter().map(|(head, body)| form.replacen(*head, body, 1)));
        }
    }
    seen
}

#[test]
fn a_linear_grammar_accepts_what_it_derives() {
    let mut rng = Rng::with_seed(13);
    let variable = |rng: &mut Rng| ['S', 'A', 'B'][rng.usize(..3)];
    for round in 0..400 {
        let rule = |_| {
            let mut body: String = (0..rng.usize(..3)).map(|_| rng.char('a'..='b')).collect();
            if rng.u8(..3) > 0 {
                body.insert(if round % 2 == 0 { 0 } else { body.len() }, variable(&mut rng));
            }
            (variable(&mut rng), body)
        };
        let rules: Vec<(char, String)> = (0..1 + round % 9).map(rule).collect();
        let text: String = rules.iter().map(|(head, body)| format!("{head}>{body};")).collect();
        let (machine, _) = parse(&text, Labels::Meant).unwrap();
        let dfa = Dfa::from_nfa(&machine.to_nfa(), Limits::default()).unwrap();
        let derived = derive(&rules);
        for number in 1_u32..2 << LONGEST {
            let word = format!("{number:b}")[1..].replace('0', "a").replace('1', "b");
            assert_eq!(dfa.accepts(&word), derived.contains(&word), "{word:?} in {text}");
        }
    }
}

#[test]
fn rules_are_read_as_meant_with_a_warning() {
    for (rules, pattern, warning) in [
        ("S>aS | b|λ", "a*b?", "as a choice"),
        ("S>S a;>;S>ε", "a*", "`ε` as the empty word"),
        ("S>aS ;S>b", "a*b", "having no spaces"),
        ("S>ɛ", "ɛ", "write `ε`"),
        ("S>aT;S>b", "b", "`T` has no rule"),
    ] {
        let (machine, warnings) = parse(rules, Labels::Meant).unwrap();
        assert_language(&machine, pattern, rules);
        assert!(warnings.concat().contains(warning), "{rules}: {warnings:?}");
    }
    assert_language(&parse("S>a|λ", Labels::Literal).unwrap().0, r"a\|λ", "literal");
}

#[test]
fn a_refusal_names_the_rule() {
    for (rules, cause) in [
        ("S>;S>aSb", "line 3: the rule `S → aSb` is not regular"),
        ("S>SS", "`S → SS` is not regular: it has more than one variable"),
        ("S>aA;A>S;A>Sb", "`A → Sb` is not regular: it is left-linear, but `S → aA` is right"),
        ("S>aA;aA>b", "`aA → b` is not regular: its left side"),
        (">a", "its left side"),
        ("", "no rules"),
    ] {
        assert_refused(parse(rules, Labels::Meant), cause);
    }
}
