//! Runs a search's plan, or a lexer, directly on `regex-engine`, with no compiler in between. It is for this
//! project's tests, fuzzers and benchmark, and carries no promise from one release to the next.

mod lexer;
mod link;
mod set;

pub use bumpalo::Bump as Arena;
pub use lexer::{Pass, PlannedLexer, Way};
pub use regex_engine::encoding::FIRST_RULE;
pub use regex_engine::lexer::lexeme::Lexeme;
pub use regex_engine::search::progress::{NONE, Progress, Span};
pub use regex_engine::search::searcher::Searcher;
pub use regex_engine::set::searcher::SetSearcher;

use crate::codegen::Backend;
pub use crate::search::filter::Filters;
use crate::search::plan::Plan;
pub use crate::search::planner::Allowed;
pub use crate::search::set::SetAllowed;
use crate::search::set::SetPlan;
use crate::{Error, Options};

/// A pattern with its strategies chosen and its tables built.
pub struct Planned(Plan);

impl Planned {
    /// # Errors
    /// If `regex!` would refuse the pattern.
    pub fn new(pattern: &str, options: &Options, allowed: Allowed) -> Result<Self, Error> {
        Plan::new(pattern, options, allowed).map(Self)
    }

    /// The engines that an expansion for `backend` would have, with their storage in `arena`.
    pub fn link<'a>(&'a self, backend: Backend, arena: &'a Arena) -> Searcher<'a> {
        link::searcher(&self.0, backend == Backend::Auto, arena, None)
    }

    /// The same, with each symbol that an automaton reads adding one to `steps`, and each byte that a
    /// filter passes over too.
    pub fn link_counting<'a>(
        &'a self,
        backend: Backend,
        steps: &'a std::sync::atomic::AtomicUsize,
        arena: &'a Arena,
    ) -> Searcher<'a> {
        link::searcher(&self.0, backend == Backend::Auto, arena, Some(steps))
    }

    /// Two for each group.
    pub fn tags(&self) -> usize {
        2 * self.0.groups.len()
    }
}

/// A set of patterns with its strategies chosen and its tables built.
pub struct PlannedSet(SetPlan);

impl PlannedSet {
    /// # Errors
    /// The index of the member for which `regex_set!` would refuse the set, and why.
    pub fn new(
        patterns: &[&str],
        options: &Options,
        allowed: SetAllowed,
    ) -> Result<Self, (usize, Error)> {
        SetPlan::new(patterns, options, allowed).map(Self)
    }

    /// The engines that an expansion would have, with their storage in `arena`. Only the backend
    /// `Auto` has vector code.
    pub fn link<'a>(&'a self, backend: Backend, arena: &'a Arena) -> SetSearcher<'a> {
        set::searcher(&self.0, backend == Backend::Auto, arena)
    }
}
