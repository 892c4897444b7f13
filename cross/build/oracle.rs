//! The `regex` crate's answers to `src/questions.rs`.

use regex::bytes::Regex;

use crate::cases::{Case, SKIP, Subject};
use crate::inputs::{COUNT, Digest, MOST_FOR_PREFIX};

/// A digest for each input.
pub fn answers(case: &Case) -> Vec<u16> {
    let compile = |pattern: String| Regex::new(&pattern).unwrap();
    let regexes: Vec<_> = match case.subject {
        Subject::Machine(pattern) => {
            vec![compile(format!("^(?:{pattern})$"))]
        }
        Subject::Search(pattern, _) | Subject::DropIn(pattern) => vec![compile(pattern.into())],
        Subject::Set(members) => members.iter().map(|&member| compile(member.into())).collect(),
        Subject::Lexer(rules) => {
            rules.iter().chain([&SKIP]).map(|rule| compile(format!("^(?:{rule})"))).collect()
        }
    };
    let answer = match case.subject {
        Subject::Machine(_) => machine,
        Subject::Search(..) | Subject::DropIn(_) => search,
        Subject::Set(_) => set,
        Subject::Lexer(_) => lexer,
    };
    let (mut buffer, mut matching) = (vec![0; case.inputs.room()], 0);
    let one = |number| {
        let (input, mut digest) = (case.inputs.write(number, &mut buffer), Digest::default());
        matching += usize::from(regexes.iter().any(|regex| regex.is_match(input)));
        answer(&regexes, input, &mut digest);
        digest.value()
    };
    let answers = (0..COUNT).map(one).collect();
    assert!(matching >= COUNT / 8, "only {matching} inputs of {} match", case.name);
    answers
}

fn machine(regexes: &[Regex], input: &[u8], digest: &mut Digest) {
    let (whole, text) = (&regexes[0], str::from_utf8(input));
    let accepts = whole.is_match(input);
    (0..if text.is_ok() { 4 } else { 2 }).for_each(|_| digest.flag(accepts));
    if text.is_ok() && input.len() <= MOST_FOR_PREFIX {
        digest
            .span((0..=input.len()).rfind(|&end| whole.is_match(&input[..end])).map(|end| 0..end));
    }
}

/// No case in text matches the empty word, which `regex::bytes` would find inside characters too.
fn search(regexes: &[Regex], input: &[u8], digest: &mut Digest) {
    let regex = &regexes[0];
    digest.flag(regex.is_match(input));
    regex.find_iter(input).for_each(|found| digest.span(Some(found.range())));
    for groups in regex.captures_iter(input) {
        groups.iter().for_each(|group| digest.span(group.map(|found| found.range())));
    }
}

fn set(members: &[Regex], input: &[u8], digest: &mut Digest) {
    let found =
        Vec::from_iter((0..members.len()).filter(|&number| members[number].is_match(input)));
    digest.flag(!found.is_empty());
    found.into_iter().for_each(|number| digest.add(number));
}

/// The longest match wins, then the first rule. The last rule is the skip.
fn lexer(rules: &[Regex], input: &[u8], digest: &mut Digest) {
    let (text, mut at) = (str::from_utf8(input).unwrap(), 0);
    while let Some(first) = text[at..].chars().next() {
        let lengths = (1..=rules.len())
            .filter_map(|number| Some((number, rules[number - 1].find(&input[at..])?.len())));
        let (number, len) = lengths.rev().max_by_key(|it| it.1).unwrap_or((0, first.len_utf8()));
        if number != rules.len() {
            digest.add(number);
            digest.span(Some(at..at + len));
        }
        at += len;
    }
}
