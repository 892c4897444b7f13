//! What each fuzz target checks. Any input may be refused; none may panic, hang or be misread.

#[path = "../../tests/tests/plans/compare.rs"]
mod compare;

use dfa_cli::format::{Content, Labels, jflap, json, table};
use regex_core::codegen::{self, Item};
use regex_core::{Automaton, Claim, Dfa, ErrorKind, Expr, Language, Limits, Nfa, Options};

/// Keeps a run quick; larger automata show nothing new.
const MOST_STATES: usize = 300;

fn small_dfa(nfa: &Nfa) -> Option<Dfa> {
    (nfa.state_count() <= MOST_STATES).then(|| Dfa::from_nfa(nfa, Limits::default()).ok())?
}

fn dfa_of(expr: &Expr) -> Option<Dfa> {
    small_dfa(&Nfa::thompson(expr, Limits::default()).ok()?)
}

fn assert_same(left: Option<&Dfa>, right: Option<Dfa>, what: &str) {
    if let (Some(left), Some(right)) = (left, right)
        && let Ok(Some(found)) = Claim::Equivalent.check_dfas(left, &right, Limits::default())
    {
        panic!("{what} changes the language: {found}");
    }
}

/// An error can be drawn; an expression keeps its language when printed and when simplified.
pub fn textbook(input: &[u8]) {
    let Ok(pattern) = str::from_utf8(input) else { return };
    let alphabet = pattern.contains('Σ').then(|| "ab01".chars().collect());
    let expr = match Expr::parse_textbook(pattern, alphabet.as_ref()) {
        Ok(expr) => expr,
        Err(error) => return assert!(error.to_string().contains("help: ")),
    };
    let Some(dfa) = dfa_of(&expr) else { return };
    match Expr::parse_textbook(&expr.to_string(), None) {
        Ok(again) => assert_same(Some(&dfa), dfa_of(&again), "printing"),
        Err(error) => {
            assert!(error.kind() == ErrorKind::Limit, "{expr} does not read back: {error}")
        }
    }
    assert_same(Some(&dfa), expr.simplify().ok().as_ref().and_then(dfa_of), "simplifying");
}

/// Whatever loads can be saved in each format, or is refused, and then reads back.
fn saves(automaton: &Automaton) {
    if automaton.state_count() > MOST_STATES {
        return;
    }
    let dfa = small_dfa(&automaton.to_nfa());
    let same =
        |again: Automaton, format| assert_same(dfa.as_ref(), small_dfa(&again.to_nfa()), format);
    if let Ok(text) = table::write(automaton) {
        same(table::parse(text.as_bytes()).expect("a written table reads back"), "a table");
    }
    if let Ok(text) = json::write(automaton) {
        same(json::parse(text.as_bytes()).expect("written JSON reads back"), "JSON");
    }
    if let Ok(text) = jflap::write(automaton) {
        match jflap::parse(text.as_bytes(), Labels::default())
            .expect("written JFLAP reads back")
            .content
        {
            Content::Automaton(again) => same(again, "JFLAP"),
            Content::Expression(_) => panic!("an automaton came back as an expression"),
        }
    }
}

pub fn table(input: &[u8]) {
    table::parse(input).iter().for_each(saves);
}

pub fn json(input: &[u8]) {
    json::parse(input).iter().for_each(saves);
}

pub fn jflap(input: &[u8]) {
    for labels in [Labels::default(), Labels::Literal] {
        if let Ok(Content::Automaton(automaton)) =
            jflap::parse(input, labels).map(|loaded| loaded.content)
        {
            saves(&automaton);
        }
    }
}

/// The input is a pattern, and then lines of text. The DFA agrees with the `regex` crate on the
/// lines and on its own first words, and both generators run.
pub fn against_regex(input: &[u8]) {
    let mut lines = input.split(|&byte| byte == b'\n');
    let Some(Ok(pattern)) = lines.next().map(str::from_utf8) else { return };
    let build = |pattern: &str| regex::RegexBuilder::new(pattern).size_limit(200_000).build();
    let ours = Expr::parse_regex(pattern);
    match (build(pattern), &ours) {
        (Err(regex::Error::Syntax(_)), ours) => return assert!(ours.is_err()),
        (Err(_), _) => return,
        (Ok(_), Err(error)) => return assert_eq!(error.kind(), ErrorKind::Limit),
        (Ok(_), Ok(_)) => {}
    }
    // The line break ends a comment that the pattern may have left open, and is then ignored.
    let wrap = |end| build(&format!(r"\A(?:{pattern}{end})\z"));
    let Ok(oracle) = wrap("").or_else(|_| wrap("\n")) else { return };

    let mut options = Options::default();
    options.limits = Limits::with_max_states(MOST_STATES);
    let item = Item::new("Subject", pattern);
    if let Err(error) = codegen::search(&item, &options) {
        assert_eq!(error.kind(), ErrorKind::Limit);
    }
    let Ok(dfa) = Language::Regex(pattern.into()).compile(&options) else { return };
    codegen::machine(&dfa, &item);
    let typed = lines.map(|line| String::from_utf8_lossy(line).replace('¶', "\n"));
    for word in typed.chain(dfa.words().take(8)) {
        assert_eq!(dfa.accepts(&word), oracle.is_match(&word), "{pattern:?} on {word:?}");
    }
}

/// The input is a pattern, and then haystacks, a line for each. Every strategy agrees with the `regex`
/// crate on their matches and groups, as text and as bytes.
pub fn search(input: &[u8]) {
    /// Enough for the vector loops, and for a scan to waste so much that it turns careful.
    const LONG: usize = 300;
    /// Enough for a filter to race its rivals.
    const RACE: usize = 1100;
    let mut lines = input.split(|&byte| byte == b'\n');
    let Some(Ok(pattern)) = lines.next().map(str::from_utf8) else { return };
    let mut haystacks: Vec<Vec<u8>> = lines.take(4).map(Vec::from).collect();
    let all = haystacks.join(&b'\n');
    haystacks.push(all.repeat(LONG / (all.len() + 1) + 1));
    // The long one is dear, so only some inputs get it.
    if input.len().is_multiple_of(8) {
        let stretch = |line: &Vec<u8>| line.repeat(RACE / (line.len() + 1) + 1);
        haystacks.push(haystacks.iter().take(2).flat_map(stretch).chain(all).collect());
    }
    for bytes in [true, false] {
        if !bytes {
            haystacks
                .iter_mut()
                .for_each(|hay| *hay = String::from_utf8_lossy(hay).as_bytes().into());
        }
        let Some(oracle) = compare::Oracle::new(pattern, bytes) else { continue };
        let plans = compare::FORCED.iter().map(|&forced| compare::plan(pattern, bytes, forced));
        match plans.collect::<Result<Vec<_>, _>>() {
            Ok(plans) => drop(compare::check(&oracle, &plans, &haystacks)),
            Err(error) => assert_eq!(error.kind(), ErrorKind::Limit),
        }
    }
}
