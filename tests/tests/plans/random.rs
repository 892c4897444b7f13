//! Seeded random patterns, with each strategy forced. `PATTERNS=10` tries ten times as many.

use fastrand::Rng;
use regex_core::codegen::Backend;
use regex_core::run::{Arena, Progress};

use crate::compare::{FORCED, Oracle, check, plan};
use crate::{patterns, shapes};

/// Past a filter's rest, and the storage of backtracking for all but the smallest patterns.
const LONG: usize = 2500;

fn compare(count: u64, pieces: &str, pattern: fn(&mut Rng, bool) -> String) {
    let times = std::env::var("PATTERNS").map_or(1, |times| times.parse().unwrap());
    let mut matches = 0;
    for seed in 0..count * times {
        let (mut rng, bytes) = (Rng::with_seed(seed), seed % 4 == 3);
        let pattern = pattern(&mut rng, bytes);
        let mut pieces: Vec<_> = pieces.split('|').map(str::as_bytes).collect();
        if bytes {
            pieces.extend([
                &b"\xFF"[..],
                b"\xC3",
                b"\xA9",
                b"\xE2\x98",
                b"\xED\xA0\x80",
                b"\xC0\x80",
            ]);
        }
        // The best plan, and two others in turn.
        let forced = [0, 1 + seed % 7, 1 + (seed + 3) % 7].map(|which| FORCED[which as usize]);
        let plans = forced.map(|forced| plan(&pattern, bytes, forced).unwrap());
        let haystacks =
            shapes::haystacks(&mut rng, &pieces, if seed % 47 == 0 { LONG } else { 110 });
        // A few patterns are too large for the oracle to be quick.
        matches +=
            Oracle::new(&pattern, bytes).map_or(0, |oracle| check(&oracle, &plans, &haystacks));
    }
    assert!(matches > 3 * count as usize, "only {matches} matches");
}

#[test]
fn all_the_syntax() {
    compare(
        500,
        "a|a|b|b|k|K|\u{212A}|0|_|-| |\n|\r|\r\n|é|ß|я|Я|λ|٣|☃|🦀",
        |rng, bytes| {
            let [left, right] = [(); 2].map(|()| patterns::pattern(rng, bytes).replace("(?:", "("));
            format!("({left}){}{right}", shapes::pick(rng, &["", "|", "?", "*?"]))
        },
    );
}

#[test]
fn loops_within_loops() {
    compare(1000, "a|a|b|b|é| |\n", |rng, _| {
        let leaves = rng.u32(2..7);
        shapes::loops(rng, leaves)
    });
}

#[test]
fn literals_in_any_place() {
    compare(600, "a|b|Q|Z|QZ|é| |\n|-------------|aQ", |rng, _| shapes::around_literals(rng));
}

/// Few characters, so that a filter looks for them; alone they need no automaton.
#[test]
fn small_classes() {
    compare(200, ",|;|\t|0|7|Q|q|\x7F|\0|<|é|ß| |-------------", |rng, _| {
        const MEMBERS: [&str; 9] = [",", ";", r"\t", "0-9", "Q", r"\x7F", r"\x00", " ", "é"];
        let class: String = (0..rng.u32(2..5)).map(|_| shapes::pick(rng, &MEMBERS)).collect();
        let form = shapes::pick(rng, &["[C]", "[C]", "(([C]))", "(?i)[C]", "[C]+", "[C]+?"]);
        form.replace('C', &class)
    });
}

/// Prefixes that overlap themselves, so that a later start can win while an earlier one is alive.
#[test]
fn a_string_at_the_start() {
    compare(150, "QZQ|QZ|Q|QQQ|a|b|é| |\n|-------------", |rng, _| {
        let prefix = shapes::pick(rng, &["QZQ", "QQQ", "(QZ)QZ", "QZQa", "QQQé"]);
        format!("{prefix}(?:{})", shapes::loops(rng, 2))
    });
}

/// Mostly parts of one length, so that most groups have fixed places, and the rest nearly do.
#[test]
fn groups_at_fixed_distances() {
    compare(300, "a|a|b|b|é|я|☃| ", |rng, bytes| {
        let any = if bytes { "(?-u:.)" } else { "." };
        let parts = [
            "a",
            "[ab]",
            "[éя]",
            "☃",
            "[ab]{2}",
            "(?:ab|é)",
            "",
            r"\b",
            "^",
            "$",
            "[aé]",
            "b*",
            "a+?",
            "(a)",
            "(b)?",
            "([ab]){2}",
            "(a){0}",
            any,
        ];
        let [a, b, c, d] = [(); 4].map(|()| shapes::pick(rng, &parts));
        match rng.u32(..3) {
            0 => format!("{a}({b}){c}({d})"),
            1 => format!("({a}({b}){c}){d}"),
            _ => format!("({a})({b}{c}){d}"),
        }
    });
}

/// Long enough for filters to race, to sit out, and to try their probes alone and in pairs.
#[test]
fn rare_parts_in_long_haystacks() {
    let (times, mut matches) = (std::env::var("PATTERNS").map_or(1, |it| it.parse().unwrap()), 0);
    for seed in 0..60 * times {
        let (mut rng, bytes) = (Rng::with_seed(seed), seed % 4 == 3);
        let pattern = shapes::landmarks(&mut rng);
        let plans = [0, 2].map(|which| plan(&pattern, bytes, FORCED[which]).unwrap());
        let rare = ["=", "<", "<b", "Q", "QZ", "zQ", "é", "☃", "=a", "ab=ab", "\n", "a", "b"];
        let hay = shapes::sparse(&mut rng, &["a", "b", " ", "-", "я", "\n"], &rare, 14_000);
        // A match that has the first of every rare byte is lost if any filter walks back too little.
        let dense: String = (0..3000).map(|_| shapes::pick(&mut rng, &rare)).collect();
        let first = regex::Regex::new(&pattern).unwrap().find(&dense).map_or("", |it| it.as_str());
        let alone = format!("{0}\n{first}\n{0}", "-".repeat(1500));
        let Some(oracle) = Oracle::new(&pattern, bytes) else { continue };
        // One at a time, as a first haystack goes to `auto`.
        for hay in [hay, alone] {
            matches += check(&oracle, &plans, &[hay.into_bytes()]);
        }
    }
    assert!(matches > 200, "only {matches} matches");
}

#[test]
fn a_tagged_dfa_too_large_for_cells_of_two_bytes() {
    let group = |letter| format!("({letter}{{2}}-)?");
    let pattern: String = ('a'..='z').chain('A'..='J').map(group).collect();
    let code = regex_core::codegen::drop_in(&pattern, &Default::default()).unwrap();
    assert!(code.contains(", 4> { alphabet"), "{pattern} no longer has wide cells");
    let haystacks = ["aa-cc-zz-JJ-", "bb-aa-AA-A", "qq-qq-"].map(Vec::from);
    let plans = [plan(&pattern, false, FORCED[0]).unwrap()];
    assert!(check(&Oracle::new(&pattern, false).unwrap(), &plans, &haystacks) > 3);
}

#[test]
fn lists_of_words() {
    compare(100, "a|b|Q|Z|k|\u{212A}|é|É|-------", |rng, _| shapes::words(rng));
}

#[test]
fn a_list_of_ten_thousand_words() {
    let mut rng = Rng::with_seed(1);
    let mut word = |_| (0..rng.u32(4..10)).map(|_| rng.lowercase()).collect::<String>();
    let words: Vec<_> = (0..10_000).map(&mut word).collect();
    let hay =
        words.iter().step_by(97).map(|word| format!("{word} {} ", &word[1..])).collect::<String>();
    let (plan, arena) = (plan(&words.join("|"), false, FORCED[0]).unwrap(), Arena::new());
    let (searcher, mut progress, mut at) = (plan.link(Backend::Auto, &arena), Progress::new(0), 0);
    while at < hay.len() {
        match words.iter().find(|word| hay[at..].starts_with(word.as_str())) {
            Some(word) => {
                assert_eq!(
                    searcher.next(hay.as_bytes(), &mut progress),
                    Some((at, at + word.len()))
                );
                at += word.len();
            }
            None => at += 1,
        }
    }
    assert_eq!(searcher.next(hay.as_bytes(), &mut progress), None);
}
