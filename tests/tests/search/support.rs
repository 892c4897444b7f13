//! One adapter over every expansion, and the comparison with the `regex` crate.

use std::ops::Range;

use fastrand::Rng;
use regex_core::codegen::{self, Backend, Item};
use regex_core::{Limits, Options};

#[derive(Clone, Copy, Debug)]
pub enum Query<'a> {
    IsMatch,
    FindAt(usize),
    FindIter,
    /// The groups with numbers below this, of each match.
    CapturesIter(usize),
    Split,
    ReplaceAll(&'a str),
}

#[derive(Debug, PartialEq)]
pub enum Value {
    Flag(bool),
    Span(Option<Range<usize>>),
    Text(Vec<u8>),
}

/// An expansion behind a plain function, so that the tests are compiled once for all of them.
pub struct Searcher {
    pub pattern: &'static str,
    pub bytes: bool,
    pub backend: &'static str,
    pub max_states: usize,
    pub ask: fn(Query, &[u8], &mut Vec<Value>),
}

/// The answer to a query, from anything with the methods of `regex::Regex`.
macro_rules! answer {
    ($regex:expr, $bytes:tt, $query:expr, $hay:expr, $out:expr, $replaced:ident) => {{
        use $crate::support::{Query, Value};
        let (regex, hay) = ($regex, answer!(haystack $bytes $hay));
        match $query {
            Query::IsMatch => $out.push(Value::Flag(regex.is_match(hay))),
            Query::FindAt(at) => $out.push(Value::Span(regex.find_at(hay, at).map(|m| m.range()))),
            Query::FindIter => {
                for found in regex.find_iter(hay) {
                    $out.push(Value::Span(Some(found.range())));
                }
            }
            Query::CapturesIter(groups) => {
                for captures in regex.captures_iter(hay) {
                    for group in 0..groups {
                        $out.push(Value::Span(captures.get(group).map(|m| m.range())));
                    }
                }
            }
            Query::Split => {
                for part in regex.split(hay) {
                    $out.push(Value::Text(part.into()));
                }
            }
            Query::ReplaceAll(with) => {
                let replaced = regex.replace_all(hay, answer!(haystack $bytes with.as_bytes()));
                $out.push(Value::Text(answer!($replaced $bytes replaced)));
            }
        }
    }};
    (haystack true $hay:expr) => { $hay };
    (haystack false $hay:expr) => { std::str::from_utf8($hay).unwrap() };
    (eager $bytes:tt $replaced:ident) => { $replaced.into_owned().into() };
    (lazy false $replaced:ident) => { $replaced.to_string().into() };
    (lazy true $replaced:ident) => {{
        let mut all = Vec::new();
        $replaced.for_each_piece(|piece| all.extend_from_slice(piece));
        all
    }};
}

/// A `Searcher`. The word `nfa` leaves out every DFA that is built ahead.
macro_rules! searcher {
    ($pattern:literal) => { searcher!($pattern, "auto") };
    ($pattern:literal, $backend:literal $(, $nfa:ident)?) => {
        searcher!($pattern, $backend, bytes = false $(, $nfa)?)
    };
    ($pattern:literal, $backend:literal, bytes = $bytes:tt) => {
        searcher!(@ $pattern, $backend, $bytes, 10_000)
    };
    ($pattern:literal, $backend:literal, bytes = $bytes:tt, nfa) => {
        searcher!(@ $pattern, $backend, $bytes, 1)
    };
    (@ $pattern:literal, $backend:literal, $bytes:tt, $states:literal $(, cache = $cache:literal)?) => {
        $crate::support::Searcher {
            pattern: $pattern,
            bytes: $bytes,
            backend: $backend,
            max_states: $states,
            ask: |query, hay, out| answer!(
                regex_macros::regex!($pattern, backend = $backend, bytes = $bytes, max_states = $states $(, cache = $cache)?),
                $bytes, query, hay, out, lazy
            ),
        }
    };
}

impl Searcher {
    pub fn answer(&self, query: Query, hay: impl AsRef<[u8]>) -> Vec<Value> {
        let mut values = Vec::new();
        (self.ask)(query, hay.as_ref(), &mut values);
        values
    }

    pub fn expansion(&self) -> String {
        let mut item = Item::new("Name", self.pattern);
        item.backend = Backend::from_name(self.backend).unwrap();
        let mut options = Options::default();
        (options.bytes, options.limits) = (self.bytes, Limits::with_max_states(self.max_states));
        codegen::search(&item, &options).unwrap().to_string()
    }

    /// Checks that the expansion has this code, so that a test keeps to the path it was written for.
    #[track_caller]
    pub fn using(self, code: &str) -> Self {
        assert!(self.expansion().contains(code), "{} no longer uses `{code}`", self.pattern);
        self
    }
}

enum Oracle {
    Text(regex::Regex),
    Bytes(regex::bytes::Regex),
}

/// Expansions of one pattern, and the `regex` crate's reading of it.
pub struct Case {
    searchers: Vec<Searcher>,
    oracle: Oracle,
}

impl Case {
    pub fn new(searchers: impl Into<Vec<Searcher>>) -> Self {
        let searchers = searchers.into();
        let oracle = match searchers[0] {
            Searcher { pattern, bytes: true, .. } => Oracle::Bytes(pattern.parse().unwrap()),
            Searcher { pattern, .. } => Oracle::Text(pattern.parse().unwrap()),
        };
        Self { searchers, oracle }
    }

    pub fn is_over_bytes(&self) -> bool {
        matches!(self.oracle, Oracle::Bytes(_))
    }

    pub fn check(&self, query: Query, hay: &[u8]) {
        let mut expected = Vec::new();
        match &self.oracle {
            Oracle::Text(regex) => answer!(regex, false, query, hay, expected, eager),
            Oracle::Bytes(regex) => answer!(regex, true, query, hay, expected, eager),
        }
        for searcher @ Searcher { pattern, bytes, backend, max_states, .. } in &self.searchers {
            assert_eq!(
                searcher.answer(query, hay),
                expected,
                "{query:?} of {pattern} ({backend}, bytes = {bytes}, max_states = {max_states}) on \"{}\"",
                hay.escape_ascii()
            );
        }
    }

    /// Whether there is a match, and every match with its groups.
    pub fn check_matches(&self, hay: &[u8]) {
        let groups = match &self.oracle {
            Oracle::Text(regex) => regex.captures_len(),
            Oracle::Bytes(regex) => regex.captures_len(),
        };
        // One group too many, which has to be `None`.
        for query in [Query::IsMatch, Query::FindIter, Query::CapturesIter(groups + 1)] {
            self.check(query, hay);
        }
    }

    /// Every method, and `find_at` from every offset, those inside a character included.
    pub fn check_all(&self, hay: &[u8]) {
        self.check_matches(hay);
        for query in [Query::Split, Query::ReplaceAll("-"), Query::ReplaceAll("<$1|$0>")] {
            self.check(query, hay);
        }
        (0..=hay.len()).for_each(|at| self.check(Query::FindAt(at), hay));
    }

    /// `check_all` on seeded haystacks made of `pieces`: mostly short, and each of only a few
    /// kinds of piece, so that repeats have something to match.
    pub fn check_random(&self, pieces: &[&[u8]], haystacks: usize) {
        let mut rng = Rng::with_seed(1);
        for round in 0..haystacks {
            let kinds: Vec<_> = (0..rng.u32(1..7)).map(|_| pick(&mut rng, pieces)).collect();
            let length = rng.u32(..if round % 25 == 0 { 80 } else { 9 });
            let hay: Vec<_> = (0..length).map(|_| pick(&mut rng, &kinds)).collect();
            self.check_all(&hay.concat());
        }
    }
}

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.u32(..items.len() as u32) as usize]
}

/// The parts of `list` between bars.
pub fn pieces(list: &str) -> Vec<&[u8]> {
    list.split('|').map(str::as_bytes).collect()
}

pub fn spans(ranges: &[(usize, usize)]) -> Vec<Value> {
    ranges.iter().map(|&(start, end)| Value::Span(Some(start..end))).collect()
}
