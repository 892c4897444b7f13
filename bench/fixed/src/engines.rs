//! Whole-input matchers, ours and the peers', behind one interface. All are built before timing.

use std::hint::black_box;

use common::harness::Job;
use common::hyperscan::{Sum, scanner};
use common::report::{HYPERSCAN, REGEX};
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::{Anchored, Input};

/// Decides whether a whole input is in one language.
pub struct Engine {
    name: &'static str,
    /// How many of the inputs it accepts. The loop is inside, where the matcher can be inlined.
    count: Box<Count>,
}

type Count = dyn Fn(&[&str]) -> usize;

impl Engine {
    pub fn new(name: &'static str, accepts: impl Fn(&str) -> bool + 'static) -> Self {
        let count = move |inputs: &[&str]| inputs.iter().filter(|input| accepts(input)).count();
        Self { name, count: Box::new(count) }
    }

    fn accepts(&self, input: &str) -> bool {
        (self.count)(&[input]) == 1
    }

    pub fn counting_job<'a>(&'a self, inputs: &'a [&str]) -> Job<'a> {
        Job::new(self.name, move || (self.count)(black_box(inputs)))
    }

    pub fn job<'a>(&'a self, input: &'a str) -> Job<'a> {
        Job::new(self.name, move || self.accepts(black_box(input)))
    }
}

/// The answer on `input`, or an error unless every engine gives the same one.
pub fn agreed_answer(engines: &[Engine], input: &str) -> Result<bool, String> {
    let (yes, no): (Vec<_>, Vec<_>) = engines.iter().partition(|engine| engine.accepts(input));
    if yes.is_empty() || no.is_empty() {
        return Ok(no.is_empty());
    }
    let [yes, no] = [yes, no].map(|side| side.iter().map(|engine| engine.name).collect::<Vec<_>>());
    Err(format!("{yes:?} accept an input of {} bytes that {no:?} reject", input.len()))
}

/// Our three backends for one `dfa!` language.
macro_rules! ours {
    ($($language:tt)+) => {{
        use common::report::{AUTO, MATCH, SAFE};
        use $crate::engines::Engine;
        regex_macros::dfa! {
            struct Auto = $($language)+;
            struct Safe = $($language)+, backend = "safe";
            struct Match = $($language)+, backend = "match";
        }
        vec![
            Engine::new(AUTO, |input| Auto.accepts(input)),
            Engine::new(SAFE, |input| Safe.accepts(input)),
            Engine::new(MATCH, |input| Match.accepts(input)),
        ]
    }};
}

/// A lexer whose one token has to span the input. Logos wants a pattern without the empty word.
macro_rules! logos {
    ($pattern:tt) => {{
        #[derive(::logos::Logos)]
        enum Token {
            #[regex($pattern)]
            Word,
        }
        $crate::engines::Engine::new("logos", |input| {
            let mut lexer = <Token as ::logos::Logos>::lexer(input);
            matches!(lexer.next(), Some(Ok(Token::Word))) && lexer.span().end == input.len()
        })
    }};
}

/// Takes an anchored pattern. The size limit is raised so that it keeps to its faster, table form.
macro_rules! proc_macro_regex {
    ($pattern:tt) => {{
        ::proc_macro_regex::regex!(accepts $pattern 16777216);
        $crate::engines::Engine::new("proc-macro-regex", accepts)
    }};
}

pub(crate) use {logos, ours, proc_macro_regex};

/// The peers that compile at run time, for a pattern of the form `^…$`.
pub fn run_time_peers(pattern: &str) -> Vec<Engine> {
    // Room for the lazy DFA to keep every state, so that it never falls back to a slower engine.
    let regex = regex::RegexBuilder::new(pattern).dfa_size_limit(64 << 20).build();
    let regex = regex.expect("a row's pattern is valid");
    let dfa = dense_dfa(pattern);
    let dense = move |input: &str| {
        let input = Input::new(input).anchored(Anchored::Yes).earliest(true);
        matches!(dfa.try_search_fwd(&input), Ok(Some(_)))
    };
    let mut peers = vec![
        Engine::new(REGEX, move |input| regex.is_match(input)),
        Engine::new("dense DFA", dense),
    ];
    peers.extend(hyperscan(pattern));
    peers
}

pub fn dense_dfa(pattern: &str) -> dense::DFA<Vec<u32>> {
    dense::Builder::new()
        .configure(dense::Config::new().start_kind(StartKind::Anchored).minimize(true))
        .thompson(thompson::Config::new().utf8(false))
        .build(pattern)
        .expect("a row's pattern is valid")
}

fn hyperscan(pattern: &str) -> Option<Engine> {
    // Its `$` also matches before a final newline.
    let expression = format!(r"{}\z", pattern.strip_suffix('$')?);
    let scan = scanner(&expression, !pattern.is_ascii(), Sum::Any)?;
    Some(Engine::new(HYPERSCAN, move |input| scan(input.as_bytes()) > 0))
}
