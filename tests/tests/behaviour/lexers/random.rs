//! Seeded random rules, which `build.rs` writes, against trying each rule in turn.

use std::cmp::Reverse;
use std::ops::Range;

use fastrand::Rng;
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};

use super::support::Subject;

/// `token`, `regex` or `skip`, and its text. The variant of rule number 2 is `R2`.
type Rule = (&'static str, &'static str);

fn matcher((kind, text): Rule) -> PikeVM {
    let pattern = if kind == "token" { regex::escape(text) } else { text.to_owned() };
    let is_lazy = ["*?", "+?"].iter().any(|repeat| pattern.contains(repeat));
    let kind = if is_lazy { MatchKind::LeftmostFirst } else { MatchKind::All };
    PikeVM::builder()
        .configure(PikeVM::config().match_kind(kind))
        .syntax(syntax::Config::new().utf8(false))
        .thompson(thompson::Config::new().utf8(false))
        .build(&pattern)
        .unwrap()
}

/// The length of an error at the start of `rest`.
fn unit(rest: &[u8], bytes: bool) -> usize {
    if bytes { 1 } else { str::from_utf8(rest).unwrap().chars().next().unwrap().len_utf8() }
}

fn oracle(
    rules: &[Rule],
    matchers: &[PikeVM],
    source: &[u8],
    bytes: bool,
) -> Vec<(String, Range<usize>)> {
    let mut caches: Vec<_> = matchers.iter().map(PikeVM::create_cache).collect();
    let (mut tokens, mut start) = (Vec::new(), 0);
    while start < source.len() {
        let input = Input::new(source).range(start..).anchored(Anchored::Yes);
        let offers = (0..rules.len()).filter_map(|rule| {
            let end = matchers[rule].find(&mut caches[rule], input.clone())?.end();
            Some((end, rules[rule].0 == "token", Reverse(rule)))
        });
        let (end, token) = match offers.max() {
            Some((end, _, Reverse(rule))) if rules[rule].0 == "skip" => (end, None),
            Some((end, _, Reverse(rule))) => (end, Some(format!("R{rule}"))),
            None => (start + unit(&source[start..], bytes), Some("?".to_owned())),
        };
        tokens.extend(token.map(|token| (token, start..end)));
        start = end;
    }
    tokens
}

fn source(rng: &mut Rng, bytes: bool) -> Vec<u8> {
    let text = ["a", "a", "a", "b", "b", "c", "K", " ", "\n", "é", "🦀"].map(str::as_bytes);
    let raw: &[&[u8]] = if bytes { &[b"\xFF", b"\xC3"] } else { &[] };
    let pieces = [&text, raw].concat();
    let run = |rng: &mut Rng| {
        // Some runs are longer than a vector.
        let length = if rng.u8(..16) == 0 { rng.usize(2..70) } else { 1 };
        pieces[rng.usize(..pieces.len())].repeat(length)
    };
    (0..rng.usize(..14)).flat_map(|_| run(rng)).collect()
}

#[test]
fn random_rules_agree_with_the_oracle() {
    let cases: Vec<(&[Rule], bool, Subject)> =
        include!(concat!(env!("OUT_DIR"), "/random_lexers.rs"));
    let mut rng = Rng::with_seed(1);
    for (rules, bytes, subject) in cases {
        let matchers: Vec<_> = rules.iter().copied().map(matcher).collect();
        for _ in 0..100 {
            let source = source(&mut rng, bytes);
            let (expected, shown) =
                (oracle(rules, &matchers, &source, bytes), source.escape_ascii());
            assert_eq!(subject.tokens(&source), expected, "{rules:?}, {}, {shown}", subject.name);
        }
    }
}
