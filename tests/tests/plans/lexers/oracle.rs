//! The definition of a lexer: at each place try every rule, and take the best.

use std::cell::RefCell;
use std::cmp::Reverse;

use regex_automata::nfa::thompson::{self, pikevm};
use regex_automata::{Anchored, Input, MatchKind};
use regex_core::codegen::Pattern;
use regex_core::run::{PlannedLexer, Way};
use regex_syntax::hir::{Hir, HirKind};

use super::{Found, lex};

pub struct Oracle<'p> {
    patterns: &'p [Pattern],
    engines: Vec<Option<(pikevm::PikeVM, RefCell<pikevm::Cache>)>>,
    bytes: bool,
}

fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repeat) if !repeat.greedy)
        || hir.kind().subs().iter().any(is_lazy)
}

impl<'p> Oracle<'p> {
    pub fn new(patterns: &'p [Pattern], bytes: bool) -> Self {
        let engine = |pattern: &Pattern| {
            let (Pattern::Regex(text) | Pattern::Skip(text)) = pattern else { return None };
            let hir = regex_syntax::ParserBuilder::new().utf8(!bytes).build().parse(text).unwrap();
            let config = thompson::Config::new().utf8(false);
            let nfa = thompson::Compiler::new().configure(config).build_from_hir(&hir).unwrap();
            // An anchored search for all matches ends with the longest.
            let kind = if is_lazy(&hir) { MatchKind::LeftmostFirst } else { MatchKind::All };
            let config = pikevm::Config::new().match_kind(kind);
            let engine = pikevm::Builder::new().configure(config).build_from_nfa(nfa).unwrap();
            let cache = engine.create_cache().into();
            Some((engine, cache))
        };
        Self { patterns, engines: patterns.iter().map(engine).collect(), bytes }
    }

    /// The end of the match that `rule` offers at `at`.
    pub fn offer(&self, rule: usize, hay: &[u8], at: usize) -> Option<usize> {
        if let Pattern::Token(text) = &self.patterns[rule] {
            return hay[at..].starts_with(text).then_some(at + text.len());
        }
        let (engine, cache) = self.engines[rule].as_ref()?;
        let input = Input::new(hay).range(at..).anchored(Anchored::Yes);
        engine.find(&mut cache.borrow_mut(), input).map(|found| found.end())
    }

    /// The rule that wins at `at`, and its end.
    pub fn winner(&self, hay: &[u8], at: usize) -> Option<(usize, usize)> {
        let offers =
            (0..self.patterns.len()).filter_map(|rule| Some((rule, self.offer(rule, hay, at)?)));
        offers.max_by_key(|&(rule, end)| {
            (end, matches!(self.patterns[rule], Pattern::Token(_)), Reverse(rule))
        })
    }

    /// The first place from `at` on where a token can start.
    pub fn boundary(&self, hay: &[u8], at: usize) -> usize {
        (at..hay.len()).find(|&at| self.bytes || hay[at] & 0xC0 != 0x80).unwrap_or(hay.len())
    }

    fn lex(&self, hay: &[u8], mut at: usize, onwards: &dyn Fn(usize) -> usize) -> Vec<Found> {
        let mut found = Vec::new();
        while at < hay.len() {
            let (rule, end) = match self.winner(hay, at) {
                Some((rule, end)) => (Some(rule), end),
                None => (None, self.boundary(hay, at + 1)),
            };
            if rule.is_some_and(|rule| matches!(self.patterns[rule], Pattern::Skip(_))) {
                at = end;
            } else {
                found.push((rule, at, end));
                at = onwards(end);
            }
        }
        found
    }

    /// Compares every scanner on `hay`. If `jumps`, they start inside it and now and then bump.
    pub fn check(&self, lexer: &PlannedLexer, hay: &[u8], jumps: bool) {
        let from = if jumps { self.boundary(hay, hay.len() / 5) } else { 0 };
        let onwards = |end: usize| match end % 3 {
            0 if jumps => self.boundary(hay, end + end % 7),
            _ => end,
        };
        let expected = self.lex(hay, from, &onwards);
        for &way in Way::ALL {
            let (found, _) = lex(lexer, way, (hay, from), &onwards);
            let (patterns, bytes, hay) = (self.patterns, self.bytes, hay.escape_ascii());
            assert_eq!(
                found, expected,
                "{way:?} {patterns:?} bytes={bytes} jumps={jumps} on \"{hay}\""
            );
        }
    }
}
