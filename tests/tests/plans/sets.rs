//! Seeded random sets against the `regex` crate, with each strategy forced. `PATTERNS=10` tries ten
//! times as many.

use fastrand::Rng;
use regex_automata::Input;
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_core::Options;
use regex_core::codegen::Backend;
use regex_core::run::{Allowed, Arena, Filters, PlannedSet, SetAllowed, SetSearcher};

use crate::{patterns, shapes};

const SPLIT: SetAllowed = SetAllowed { one_dfa: false, ..SetAllowed::ALL };

/// Between them, every strategy.
const FORCED: [SetAllowed; 6] = [
    SetAllowed::ALL,
    SPLIT,
    SetAllowed { each: Allowed { filter: Filters::Probes, ..Allowed::ALL }, ..SetAllowed::ALL },
    SetAllowed {
        each: Allowed { forward_dfa: false, backward_dfa: false, ..Allowed::ALL },
        ..SPLIT
    },
    SetAllowed {
        literals: false,
        each: Allowed { filter: Filters::Pairs, ..Allowed::ALL },
        ..SPLIT
    },
    SetAllowed { literals: false, groups: false, ..SPLIT },
];

fn plan(members: &[String], bytes: bool, allowed: SetAllowed) -> PlannedSet {
    let mut options = Options::default();
    (options.bytes, options.cache) = (bytes, Some(1 << 14));
    PlannedSet::new(&Vec::from_iter(members.iter().map(String::as_str)), &options, allowed).unwrap()
}

fn matching(searcher: &SetSearcher, len: usize, hay: &[u8], from: usize) -> Vec<usize> {
    let mut words = vec![0; len.div_ceil(64)];
    let any = searcher.search(hay, from, &mut words);
    let found = Vec::from_iter((0..len).filter(|index| words[index / 64] >> (index % 64) & 1 == 1));
    assert_eq!([any, searcher.search(hay, from, &mut [])], [!found.is_empty(); 2]);
    found
}

/// The `regex` crate's Pike VM, since its other engines have had wrong answers.
fn oracle(pattern: &str, bytes: bool) -> PikeVM {
    let mut builder = PikeVM::builder();
    builder.syntax(syntax::Config::new().utf8(!bytes));
    builder.thompson(thompson::Config::new().utf8(!bytes)).build(pattern).unwrap()
}

fn compare(count: u64, pieces: &str, member: fn(&mut Rng, bool) -> String) {
    let times = std::env::var("PATTERNS").map_or(1, |times| times.parse().unwrap());
    // Matches and misses; then plans with a group, a loner and the filter.
    let mut tally = [0; 5];
    for seed in 0..count * times {
        let (mut rng, bytes) = (Rng::with_seed(seed), seed % 4 == 3);
        let mut members = Vec::from_iter((0..rng.u32(1..6)).map(|_| member(&mut rng, bytes)));
        members.extend((seed % 5 == 0).then(|| members[0].clone()));
        let mut pieces = Vec::from_iter(pieces.split('|').map(str::as_bytes));
        if bytes {
            pieces.extend([&b"\xFF"[..], b"\xC3", b"\xA9", b"\xE2\x98"]);
        }
        let oracles = Vec::from_iter(members.iter().map(|member| oracle(member, bytes)));
        let mut cases = Vec::new();
        for hay in shapes::haystacks(&mut rng, &pieces, if seed % 23 == 0 { 2500 } else { 140 }) {
            let is_boundary =
                |&at: &usize| bytes || hay.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
            for from in [0, rng.usize(..=hay.len())].into_iter().filter(is_boundary) {
                let input = Input::new(&hay).range(from..);
                let has_match = |&index: &usize| {
                    let oracle = &oracles[index];
                    oracle.find(&mut oracle.create_cache(), input.clone()).is_some()
                };
                let expected = Vec::from_iter((0..members.len()).filter(has_match));
                tally[0] += expected.len();
                tally[1] += members.len() - expected.len();
                cases.push((hay.clone(), from, expected));
            }
        }
        for allowed in [0, 1, 2 + seed as usize / 4 % 4].map(|which| FORCED[which]) {
            let (plan, arena) = (plan(&members, bytes, allowed), Arena::new());
            let searcher =
                plan.link(if seed % 3 == 0 { Backend::Safe } else { Backend::Auto }, &arena);
            tally[2] += searcher.groups.len();
            tally[3] += searcher.loners.len();
            tally[4] += usize::from(searcher.filtered.is_some());
            for (hay, from, expected) in &cases {
                assert_eq!(
                    &matching(&searcher, members.len(), hay, *from),
                    expected,
                    "{members:?} in \"{}\" from {from}, bytes: {bytes}, {allowed:?}",
                    hay.escape_ascii(),
                );
            }
        }
    }
    assert!(tally[..4].iter().all(|&seen| seen > count as usize / 4), "{tally:?}");
    assert!(tally[4] > 0 || !pieces.contains("QZ"), "{tally:?}");
}

#[test]
fn all_the_syntax() {
    compare(100, "a|a|b|b|k|K|\u{212A}|0|_|-| |\n|\r|\r\n|é|ß|я|Я|λ|٣|☃|🦀", patterns::pattern);
}

#[test]
fn loops_within_loops() {
    compare(100, "a|a|b|b|é| |\n", |rng, _| shapes::loops(rng, 4));
}

/// What the filter has to see through: case, options, repeats, assertions and strings of any length.
#[test]
fn literals_in_any_place() {
    fn part(rng: &mut Rng, bytes: bool, depth: u32) -> String {
        let leaves = [
            "QZa",
            "QZa",
            "aQZ",
            "Q",
            "Z",
            "ab",
            "é",
            "(?i:qzk)",
            "(?i:É)",
            "[QZ]",
            "[a-z]",
            ".",
            r"\b",
            "^",
            "$",
            "-----------------Q",
            "@`",
        ];
        let mut inner = || part(rng, bytes, depth.saturating_sub(1));
        if depth == 0 {
            let is_raw = bytes && rng.u32(..12) == 0;
            return if is_raw { r"(?-u:[\xFF\xC3])" } else { shapes::pick(rng, &leaves) }.into();
        }
        let (left, right) = (inner(), inner());
        let repeat = shapes::pick(rng, &["?", "*", "+", "{2}", "{1,2}", "{3,}", "{4}"]);
        match rng.u32(..6) {
            0 => format!("({left}|{right})"),
            1 => format!("({left}){repeat}{right}"),
            2 => format!("{left}({right}){repeat}"),
            3 => left,
            _ => left + &right,
        }
    }
    let pieces = "QZa|QZa|aQZ|Q|Z|ab|é|É|qZK|Qz\u{212A}| |-----------------Q|@`|`@";
    compare(300, pieces, |rng, bytes| {
        let depth = rng.u32(1..4);
        part(rng, bytes, depth)
    });
}

#[test]
fn many_members() {
    let mut rng = Rng::with_seed(1);
    let mut word = |most| String::from_iter((0..rng.u32(1..most)).map(|_| rng.char('a'..='f')));
    let words = Vec::from_iter((0..700).map(|_| word(8)));
    let (plan, arena) = (plan(&words, false, SetAllowed::ALL), Arena::new());
    let searcher = plan.link(Backend::Auto, &arena);
    assert!(searcher.groups.len() > 1 && searcher.filtered.is_some());
    for hay in (0..200).map(|_| word(200)) {
        let expected =
            Vec::from_iter((0..words.len()).filter(|&index| hay.contains(&words[index])));
        assert_eq!(matching(&searcher, words.len(), hay.as_bytes(), 0), expected, "{hay}");
    }
}
