//! A search as plain data: one strategy for its match, and one for its groups. `planner` chooses them.

use regex_engine::encoding::{BACKTRACK_WORDS, CACHE_HEADER, KINDS};

use super::dfa::{Role, SearchDfa};
use super::filter::{Filter, Probe, Scan};
use super::groups::Group;
use super::listing::Listing;
use super::reader::Reader;
use super::tagged::TaggedDfa;

pub(crate) struct Plan {
    pub(crate) reader: Reader,
    pub(crate) groups: Vec<Group>,
    /// How many groups take part in a match, group 0 too, if that is always the same.
    pub(crate) static_groups: Option<usize>,
    pub(crate) min_len: u32,
    /// The longest haystack that can match, or `u64::MAX`.
    pub(crate) max_len: u64,
    pub(crate) tied_to_start: bool,
    /// Whether only a whole haystack can match.
    pub(crate) whole: bool,
    pub(crate) strategy: Strategy,
    /// The states of its forward DFA that a scan jumps over, and their exits.
    pub(crate) loops: Vec<(usize, Probe)>,
    /// What every match begins with, and the state of that DFA after it.
    pub(crate) prefix: Option<(Vec<u8>, usize)>,
    pub(crate) tags: Option<Tags>,
    /// The NFA, if either of those runs it.
    pub(crate) listing: Option<Listing>,
    /// The user's choice of bytes for the caches of lazy DFAs.
    pub(crate) cache: Option<usize>,
}

/// How to find a match.
pub(crate) enum Strategy {
    /// The pattern is one short string.
    Literal(Vec<u8>, Scan),
    /// It is one ASCII character of a set, with a bit for each.
    OneOf([u8; 32], Scan),
    /// A DFA runs to the end of the match.
    Dfa(SearchDfa, Option<Filter>, Start),
    /// The NFA does, behind a cache of DFA states where there can be one.
    Nfa(Option<Filter>, Start),
    /// Every match ends where the haystack does, so the reversed pattern runs from there.
    FromEnd(Reversed),
}

/// How to find the start of a match whose end is known.
pub(crate) enum Start {
    Zero,
    Length(usize),
    /// The forward DFA has noted it.
    Noted,
    Backwards(Reversed),
}

/// The automaton of the reversed pattern.
pub(crate) enum Reversed {
    Dfa(SearchDfa),
    Nfa(Listing),
}

/// How to find the groups of a match.
pub(crate) enum Tags {
    /// For the engine's `Offsets`.
    Offsets(Vec<i16>),
    Dfa(TaggedDfa),
    /// By backtracking if the listing has `firsts` and the match is short; else with all threads in
    /// step, so many tags at a pass.
    Nfa {
        per_pass: usize,
    },
}

impl Plan {
    pub(crate) fn listing(&self) -> &Listing {
        self.listing.as_ref().expect("a plan that runs the NFA has its listing")
    }

    pub(crate) fn reversed(&self) -> Option<&Reversed> {
        match &self.strategy {
            Strategy::Dfa(_, _, Start::Backwards(reversed))
            | Strategy::Nfa(_, Start::Backwards(reversed))
            | Strategy::FromEnd(reversed) => Some(reversed),
            _ => None,
        }
    }

    pub(crate) fn filter(&self) -> Option<&Filter> {
        match &self.strategy {
            Strategy::Dfa(_, filter, _) | Strategy::Nfa(filter, _) => filter.as_ref(),
            _ => None,
        }
    }

    /// Whether its DFA only has to step from the start of a haystack, with no short cut.
    pub(crate) fn is_anchored_walk(&self) -> bool {
        self.tied_to_start && self.loops.is_empty()
    }

    /// Whether its engine is a plain loop, of which a copy costs about as much as a list of its tables.
    pub(crate) fn has_small_engine(&self) -> bool {
        match &self.strategy {
            Strategy::Literal(..) | Strategy::OneOf(..) | Strategy::FromEnd(Reversed::Dfa(_)) => {
                true
            }
            Strategy::Dfa(..) => self.is_anchored_walk(),
            _ => false,
        }
    }

    /// Whether a search is likely to spend its time in a DFA, and not in a filter or a few first bytes.
    pub(crate) fn keeps_dfa_busy(&self) -> bool {
        let Strategy::Dfa(_, filter, _) = &self.strategy else { return false };
        !self.tied_to_start && filter.as_ref().is_none_or(|filter| filter.is_blunt)
    }

    /// Whether a search can read on without bound after its match, and then be followed by another.
    pub(crate) fn is_endless(&self) -> bool {
        !self.tied_to_start
            && match &self.strategy {
                Strategy::Dfa(dfa, ..) => dfa.endless,
                Strategy::Nfa(..) => self.listing().has_cycle,
                _ => false,
            }
    }

    /// The words in which an iteration keeps its doomed states.
    pub(crate) fn room(&self) -> usize {
        match &self.strategy {
            _ if !self.is_endless() => 0,
            Strategy::Dfa(dfa, ..) => dfa.first(Role::Plain).div_ceil(32),
            _ => self.listing().len().div_ceil(32),
        }
    }

    /// The words of four bytes in the cache for `listing`; 0 for none.
    pub(crate) fn cache_words(&self, listing: &Listing) -> usize {
        const LEAST_DEFAULT: usize = 1 << 18;
        const MOST_DEFAULT: usize = 1 << 21;
        const MOST: usize = 1 << 28;
        let width = self.reader.skip + 1 + KINDS;
        let both = matches!(self.strategy, Strategy::Nfa(_, Start::Backwards(Reversed::Nfa(_))));
        let words = match self.cache {
            Some(bytes) => (bytes / 4 / (1 + usize::from(both))).min(MOST),
            // A list of words has about a state for each instruction.
            None => (listing.len() * width).clamp(LEAST_DEFAULT, MOST_DEFAULT),
        };
        if words < CACHE_HEADER + 2 * KINDS * width { 0 } else { words }
    }

    /// The most bytes of working storage that a call takes from the stack, with words of eight bytes.
    pub(crate) fn stack(&self) -> usize {
        let forwards = match &self.strategy {
            Strategy::Dfa(dfa, ..) if self.is_endless() => 8 * dfa.first(Role::Plain),
            Strategy::Nfa(..) => 4 * self.listing().thread_words(),
            _ => 0,
        };
        let backwards = match self.reversed() {
            Some(Reversed::Nfa(listing)) => 4 * listing.thread_words(),
            _ => 0,
        };
        let tags = match &self.tags {
            None | Some(Tags::Offsets(_)) => 0,
            Some(Tags::Dfa(dfa)) => 8 * dfa.registers,
            Some(Tags::Nfa { per_pass }) => {
                (8 * self.listing().pike_words(*per_pass)).max(4 * BACKTRACK_WORDS)
            }
        };
        // A careful scan of the DFA still holds its storage while it looks for the start.
        (forwards + backwards).max(tags)
    }
}
