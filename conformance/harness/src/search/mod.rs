//! Checks of `regex!`, and the one adapter through which they call its expansions.

mod cases;
pub mod real;
pub mod sets;
pub mod suite;

use std::fmt::Debug;
use std::ops::Range;

use regex_core::codegen::{self, Code, Item};
use regex_core::{Error, Limits, Options};

/// The span of each group of a match, from group 0 on.
type Groups = Vec<Option<Range<usize>>>;

/// Takes one match, as its span.
pub type TakeSpan<'a> = &'a mut dyn FnMut(Range<usize>);

/// Takes one match, as a function from a group's number to its span.
pub type TakeGroups<'a> = &'a mut dyn FnMut(&dyn Fn(usize) -> Option<Range<usize>>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engines {
    Default,
    /// A limit that leaves no room for a DFA.
    Nfa,
    /// The default engines, through the `regex!` of `regex-runtime`.
    DropIn,
}

impl Engines {
    pub const ALL: [Self; 3] = [Self::Default, Self::Nfa, Self::DropIn];

    pub fn name(self) -> &'static str {
        match self {
            Self::Default => "default",
            Self::Nfa => "nfa",
            Self::DropIn => "drop-in",
        }
    }

    pub fn max_states(self) -> Option<usize> {
        (self == Self::Nfa).then_some(1)
    }
}

/// What is given to `regex!`. Cases that share one share its expansion.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Source {
    pub pattern: String,
    pub bytes: bool,
}

impl Source {
    /// What the macro would generate.
    pub fn expand(&self, engines: Engines) -> Result<Code, Error> {
        let mut options = Options::default();
        options.bytes = self.bytes;
        if let Some(limit) = engines.max_states() {
            options.limits = Limits::with_max_states(limit);
        }
        codegen::search(&Item::new("Subject", &self.pattern), &options)
    }
}

/// A generated search, behind function pointers.
pub struct Search {
    pub pattern: &'static str,
    pub bytes: bool,
    pub is_match: fn(&[u8]) -> bool,
    pub find_iter: fn(&[u8], TakeSpan),
    pub captures_iter: fn(&[u8], TakeGroups),
}

impl Search {
    fn among<'s>(searches: &'s [Self], source: &Source) -> Result<&'s Self, String> {
        let is_it = |s: &&Self| s.bytes == source.bytes && s.pattern == source.pattern;
        searches.iter().find(is_it).ok_or_else(|| "no search was generated".into())
    }

    /// Compares the first `limit` matches with `expected`, in as many groups as that lists.
    fn check(&self, haystack: &[u8], expected: &[Groups], limit: usize) -> Result<(), String> {
        agree("is_match", (self.is_match)(haystack), !expected.is_empty())?;

        let mut spans = Vec::new();
        (self.find_iter)(haystack, &mut |span| spans.push(Some(span)));
        spans.truncate(limit);
        agree("find_iter", spans, expected.iter().map(|groups| groups[0].clone()).collect())?;

        let mut matches: Vec<Groups> = Vec::new();
        (self.captures_iter)(haystack, &mut |get| {
            matches.push((0..expected.get(matches.len()).map_or(1, Vec::len)).map(get).collect());
        });
        matches.truncate(limit);
        agree("captures_iter", &matches[..], expected)
    }
}

fn agree<T: PartialEq + Debug>(method: &str, found: T, expected: T) -> Result<(), String> {
    if found == expected {
        return Ok(());
    }
    Err(format!("{method} gives {found:?}, not {expected:?}"))
}

/// A haystack, for a search over text.
pub fn text(haystack: &[u8]) -> &str {
    str::from_utf8(haystack).expect("a search over text is only given UTF-8")
}

/// A haystack, for a search over bytes.
pub fn bytes(haystack: &[u8]) -> &[u8] {
    haystack
}
