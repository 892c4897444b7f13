//! Table C: counting matches in long texts, and taking lines apart.

use std::hint::black_box;
use std::path::Path;

use common::harness::{Filter, Job, race};
use common::hyperscan::{Sum, scanner};
use common::report::{AUTO, DROP_IN, HYPERSCAN, MATCH, REGEX, Row, SAFE, Table, Unit};

/// An engine's name, and a number that sums up its answers on a haystack.
type Searcher = (&'static str, Box<dyn Fn(&str) -> usize>);

struct Case {
    name: &'static str,
    haystack: Haystack,
    floor: Option<f64>,
    searchers: Vec<Searcher>,
    /// It reports the end of every match, overlapping or not, so it takes part only if it agrees.
    hyperscan: Option<Searcher>,
}

#[derive(Clone, Copy)]
enum Haystack {
    File(&'static str),
    Made(fn() -> String),
}

const EN: Haystack = Haystack::File("en-sampled.txt");
const RU: Haystack = Haystack::File("ru-sampled.txt");
const LOG: Haystack = Haystack::File("unstructured-to-json.log");

/// Our three backends, each doing `$work` with the machine `$machine` on `$text`.
macro_rules! backends {
    ($pattern:literal, |$machine:ident, $text:ident| $work:expr) => {
        backends!($pattern, $machine, $text, $work, AUTO = "auto", SAFE = "safe", MATCH = "match")
    };
    ($pattern:literal, $machine:ident, $text:ident, $work:expr, $($name:ident = $backend:literal),*) => {
        vec![$({
            let $machine = regex_macros::regex!($pattern, backend = $backend);
            ($name, Box::new(move |$text: &str| $work) as Box<dyn Fn(&str) -> usize>)
        }),*]
    };
}

macro_rules! count {
    ($name:literal, $pattern:literal, $haystack:expr, $floor:literal) => {{
        let mut searchers = backends!($pattern, |machine, text| machine.find_iter(text).count());
        let drop_in = regex_runtime::regex!($pattern);
        searchers.push((DROP_IN, Box::new(move |text| drop_in.find_iter(text).count())));
        searchers.extend(counting_peers($pattern));
        let hyperscan = hyperscan($pattern);
        Case { name: $name, haystack: $haystack, floor: Some($floor), searchers, hyperscan }
    }};
}

/// Sums the lengths of the groups through the `regex` crate's API, with their storage made once.
macro_rules! with_locations {
    ($name:ident, $regex:expr) => {{
        let regex = $regex;
        let groups = std::cell::RefCell::new(regex.capture_locations());
        let sum = move |line: &str| {
            let groups = &mut *groups.borrow_mut();
            if regex.captures_read(groups, line).is_none() {
                return 0;
            }
            let spans = (1..groups.len()).filter_map(|group| groups.get(group));
            spans.map(|(start, end)| end - start).sum()
        };
        ($name, Box::new(sum))
    }};
}

/// Sums the lengths of `$groups` groups on each line. The lines are found outside the timing.
macro_rules! lines {
    ($name:literal, $pattern:literal, $haystack:expr, $groups:literal) => {{
        let mut searchers = backends!($pattern, |machine, line| {
            let Some(captures) = machine.captures(line) else { return 0 };
            (1..=$groups).filter_map(|group| captures.get(group)).map(|part| part.len()).sum()
        });
        searchers.push(with_locations!(DROP_IN, regex_runtime::regex!($pattern)));
        searchers.push(with_locations!(REGEX, regex::regex!($pattern).clone()));
        Case { name: $name, haystack: $haystack, floor: None, searchers, hyperscan: None }
    }};
}

fn counting_cases() -> Vec<Case> {
    let equation = Haystack::Made(|| format!("x={}", "x".repeat(10_000)));
    vec![
        count!("`Sherlock Holmes`, en", "Sherlock Holmes", EN, 0.8),
        count!("`(?i)Sherlock Holmes`, en", "(?i)Sherlock Holmes", EN, 0.8),
        count!("`Шерлок Холмс`, ru", "Шерлок Холмс", RU, 0.8),
        count!("`(?i)Шерлок Холмс`, ru", "(?i)Шерлок Холмс", RU, 0.8),
        count!(
            "five names, en",
            "Sherlock Holmes|John Watson|Irene Adler|Inspector Lestrade|Professor Moriarty",
            EN,
            0.8
        ),
        count!("`[A-Za-z]{8,13}`, en", "[A-Za-z]{8,13}", EN, 1.5),
        count!(r"`\p{L}{8,13}`, ru", r"\p{L}{8,13}", RU, 1.5),
        count!(r"`\b\w+\b`, en", r"\b\w+\b", EN, 1.5),
        count!("`.*.*=.*`", ".*.*=.*", equation, 1.5),
        count!(r"`\b\w+\b`, ru", r"\b\w+\b", RU, 10.0),
        count!(r"`\b\w{12,}\b`, ru", r"\b\w{12,}\b", RU, 10.0),
    ]
}

fn capturing_cases() -> Vec<Case> {
    vec![
        lines!(
            "15 fields of UnicodeData",
            r"^([A-Z0-9]+);([^;]+);([^;]+);([0-9]+);([^;]+);([^;]*);([0-9]*);([0-9]*);([-0-9/]*);([YN]);([^;]*);([^;]*);([^;]*);([^;]*);([^;]*)$",
            Haystack::File("UnicodeData-15.0.0.txt"),
            15
        ),
        lines!(
            "time, level, message and location",
            r"^([^ ]+ [^ ]+) ([DIWEF])[1234]: (?:(?:\[[^\]]*\]|\([^)]*\)): )*(.*?) \{([^}]*)\}$",
            LOG,
            4
        ),
        lines!("dates", r"([0-9]{4})/([0-9]{2})/([0-9]{2})", LOG, 3),
    ]
}

fn counting_peers(pattern: &str) -> Vec<Searcher> {
    let regex = regex::Regex::new(pattern).expect("a row's pattern is valid");
    let mut peers: Vec<Searcher> =
        vec![(REGEX, Box::new(move |text| regex.find_iter(text).count()))];
    // It has no Unicode word boundaries, and Unicode classes can make it huge.
    let limit = regex_automata::dfa::dense::Config::new().dfa_size_limit(Some(16 << 20));
    if let Ok(dense) = regex_automata::dfa::regex::Builder::new().dense(limit).build(pattern) {
        peers.push(("dense DFA", Box::new(move |text| dense.find_iter(text).count())));
    }
    peers
}

fn hyperscan(pattern: &str) -> Option<Searcher> {
    let scan = scanner(pattern, !pattern.is_ascii(), Sum::Ends)?;
    Some((HYPERSCAN, Box::new(move |text| scan(text.as_bytes()))))
}

pub fn measure(filter: &Filter, folder: &Path) -> Result<Vec<Table>, String> {
    let table = |title, cases: Vec<Case>, by_line, floor| {
        let chosen = cases.into_iter().filter(|case| filter.admits(case.name));
        let rows = chosen.map(|case| row(case, by_line, folder)).collect::<Result<_, _>>()?;
        Ok::<_, String>(Table::new(title, Unit::GigabytesPerSecond, rows).with_mean_floor(floor))
    };
    Ok(vec![
        table("C. Counting matches", counting_cases(), false, 2.0)?,
        table("C. Captures, line by line", capturing_cases(), true, 3.0)?,
    ])
}

fn row(mut case: Case, by_line: bool, folder: &Path) -> Result<Row, String> {
    let text = match case.haystack {
        Haystack::Made(make) => make(),
        Haystack::File(name) => common::read(&folder.join(name))?,
    };
    let pieces: Vec<&str> = if by_line { text.lines().collect() } else { vec![&text] };
    let total = |(_, search): &Searcher| {
        black_box(&pieces).iter().map(|piece| search(piece)).sum::<usize>()
    };
    let answers: Vec<_> =
        case.searchers.iter().map(|searcher| (searcher.0, total(searcher))).collect();
    if answers.iter().any(|answer| answer.1 != answers[0].1 || answer.1 == 0) {
        return Err(format!("{}: the engines disagree, or find nothing: {answers:?}", case.name));
    }
    case.searchers.extend(case.hyperscan.filter(|searcher| total(searcher) == answers[0].1));
    let jobs: Vec<_> =
        case.searchers.iter().map(|searcher| Job::new(searcher.0, || total(searcher))).collect();
    let name = if by_line { case.name.into() } else { format!("{} ({})", case.name, answers[0].1) };
    let floors = case.floor.iter().map(|&floor| (AUTO, floor)).collect();
    Ok(Row { name, bytes: text.len(), seconds: race(&jobs), floors })
}
