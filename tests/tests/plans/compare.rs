//! Compares a pattern's plans, with each strategy forced in turn, with the `regex` crate. The fuzzer
//! uses this file too.

use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Input, meta};
use regex_core::codegen::Backend;
use regex_core::run::{Allowed, Arena, Filters, NONE, Planned, Progress, Searcher};
use regex_core::{Limits, Options};

/// What a plan may use, and the bytes of its cache.
#[derive(Clone, Copy, Debug)]
pub struct Forced(pub Allowed, pub Option<usize>);

const NO_DFA: Allowed = Allowed {
    forward_dfa: false,
    backward_dfa: false,
    offsets: false,
    tagged_dfa: false,
    ..Allowed::ALL
};

/// Between them, every strategy.
pub const FORCED: [Forced; 8] = [
    Forced(Allowed::ALL, Some(1 << 16)),
    Forced(
        Allowed { filter: Filters::None, backward_dfa: false, tagged_dfa: false, ..Allowed::ALL },
        Some(0),
    ),
    Forced(Allowed { filter: Filters::Probes, ..NO_DFA }, Some(1 << 16)),
    // A cache so small that it is swept every few symbols.
    Forced(
        Allowed { filter: Filters::None, backward_dfa: true, backtracking: false, ..NO_DFA },
        Some(1600),
    ),
    Forced(Allowed { backtracking: false, tags_per_pass: 3, ..NO_DFA }, Some(0)),
    Forced(Allowed { filter: Filters::Pairs, backward_dfa: true, ..NO_DFA }, Some(2400)),
    Forced(Allowed { filter: Filters::Pairs, offsets: false, ..Allowed::ALL }, Some(0)),
    Forced(Allowed { filter: Filters::Probes, ..Allowed::ALL }, Some(2400)),
];

pub fn plan(
    pattern: &str,
    bytes: bool,
    Forced(allowed, cache): Forced,
) -> Result<Planned, regex_core::Error> {
    let mut options = Options::default();
    (options.bytes, options.cache, options.limits) = (bytes, cache, Limits::with_max_states(600));
    Planned::new(pattern, &options, allowed)
}

/// Each match as its start, its end, and its tags.
type Matches = Vec<Vec<usize>>;

/// The engine of the `regex` crate, set up as that crate does it; and its Pike VM alone, which has
/// the last word, since the others have had wrong answers.
pub struct Oracle {
    regex: meta::Regex,
    pattern: String,
    bytes: bool,
}

impl Oracle {
    pub fn new(pattern: &str, bytes: bool) -> Option<Self> {
        let config = meta::Config::new().utf8_empty(!bytes).nfa_size_limit(Some(600_000));
        let mut builder = meta::Builder::new();
        let regex = builder
            .configure(config)
            .syntax(syntax::Config::new().utf8(!bytes))
            .build(pattern)
            .ok()?;
        Some(Self { regex, pattern: pattern.to_owned(), bytes })
    }

    fn matches(&self, hay: &[u8], from: usize, tags: usize, by_pike: bool) -> Matches {
        let spans = |captures: regex_automata::util::captures::Captures| {
            let ends =
                |group| captures.get_group(group).map_or([NONE; 2], |span| [span.start, span.end]);
            (0..=tags / 2).flat_map(ends).collect()
        };
        let input = Input::new(hay).range(from..);
        if !by_pike {
            return self.regex.captures_iter(input).map(spans).collect();
        }
        let pike = PikeVM::builder()
            .syntax(syntax::Config::new().utf8(!self.bytes))
            .thompson(thompson::Config::new().utf8(!self.bytes))
            .build(&self.pattern)
            .unwrap();
        pike.captures_iter(&mut pike.create_cache(), input).map(spans).collect()
    }
}

fn matches<const ROOM: usize>(
    searcher: &Searcher,
    hay: &[u8],
    from: usize,
    tags: usize,
) -> Matches {
    let (mut progress, mut all) = (Progress::with_room(from, [0; ROOM]), Vec::new());
    let mut tags = vec![0; tags];
    while let Some((start, end)) = searcher.next_with_tags(hay, &mut progress, &mut tags) {
        all.push([&[start, end], &tags[..]].concat());
    }
    all
}

/// Checks every match with its groups in each haystack, from its start and from one more offset.
/// Returns how many matches there were.
pub fn check(oracle: &Oracle, plans: &[Planned], haystacks: &[Vec<u8>]) -> usize {
    let (arena, tags, mut total) = (Arena::new(), plans[0].tags(), 0);
    let backends = [Backend::Auto, Backend::Safe];
    let searchers: Vec<_> =
        plans.iter().flat_map(|plan| backends.map(|backend| plan.link(backend, &arena))).collect();
    for (turn, hay) in haystacks.iter().enumerate() {
        for from in [0, turn * 7 % (hay.len() + 1)] {
            let mut expected = oracle.matches(hay, from, tags, false);
            // The backends differ only in their filters, so they take turns.
            for (which, searcher) in searchers.iter().enumerate().skip((turn + from) % 2).step_by(2)
            {
                // With little room, doomed states are listed and may not all fit.
                let found = if from == 0 {
                    matches::<32>(searcher, hay, from, tags)
                } else {
                    matches::<1>(searcher, hay, from, tags)
                };
                if found != expected {
                    expected = oracle.matches(hay, from, tags, true);
                }
                let place = || {
                    let (pattern, bytes, hay) = (&oracle.pattern, oracle.bytes, hay.escape_ascii());
                    format!(
                        "{pattern:?}, bytes = {bytes}, searcher {which}, from {from} of \"{hay}\""
                    )
                };
                assert!(found == expected, "{}:\n{found:?} is not\n{expected:?}", place());
                let earliest = searcher.earliest(hay, from);
                let is_right = match (earliest, expected.first()) {
                    (Some(end), Some(first)) => first[0] <= end && end <= first[1],
                    (end, first) => end.is_none() && first.is_none(),
                };
                assert!(is_right, "{}: the earliest end is not {earliest:?}", place());
                if let Some(first) = expected.first().filter(|_| tags > 2) {
                    let mut window = [0; 2];
                    assert!(searcher.tags(hay, (first[0], first[1]), tags - 2, &mut window));
                    assert_eq!(window, first[tags..], "{}", place());
                }
            }
            total += expected.len();
        }
    }
    total
}
