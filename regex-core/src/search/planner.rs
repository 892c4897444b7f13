//! Chooses the strategies for a pattern, and builds their automata. One that passes a limit is simply
//! left out, and the NFA does its job.

use super::alphabet::{self, Alphabet, LAST_STRAY};
use super::dfa::{SearchDfa, Wanted};
use super::filter::{self, Filter, Filters, LONGEST_LITERAL, Scan};
use super::groups::Group;
use super::listing::Listing;
use super::plan::{Plan, Reversed, Start, Strategy, Tags};
use super::program::Program;
use super::reader::Reader;
use super::tagged::TaggedDfa;
use super::{facts, groups, loops, offsets, rewrite, trie};
use crate::lean::Gather;
use crate::limits::Budget;
use crate::syntax::regex;
use crate::tables::rows::Rows;
use crate::{Error, Expr, Nfa, Options};

/// Fewer bytes are stepped through as soon as they are compared.
const SHORTEST_PREFIX: usize = 3;
/// A DFA with more states would hardly fit its rows in words if it did not note starts.
const SMALL: usize = 48;
/// The words of stack that the NFA may use for the groups that it follows at once.
const WORDS_FOR_GROUPS: usize = 8 << 10;

/// What a plan may use. Tests withhold each in turn, to force what comes next.
#[derive(Clone, Copy, Debug)]
pub struct Allowed {
    /// A filter ahead of the automaton.
    pub filter: Filters,
    /// A DFA that runs forwards.
    pub forward_dfa: bool,
    /// A DFA that runs backwards.
    pub backward_dfa: bool,
    /// Groups at fixed distances from the ends of a match.
    pub offsets: bool,
    /// A tagged DFA.
    pub tagged_dfa: bool,
    /// Backtracking.
    pub backtracking: bool,
    /// The most tags in one pass of the NFA.
    pub tags_per_pass: usize,
}

impl Allowed {
    /// Everything.
    pub const ALL: Self = Self {
        filter: Filters::Best,
        forward_dfa: true,
        backward_dfa: true,
        offsets: true,
        tagged_dfa: true,
        backtracking: true,
        tags_per_pass: usize::MAX,
    };
}

impl Plan {
    pub(crate) fn new(pattern: &str, options: &Options, allowed: Allowed) -> Result<Self, Error> {
        Self::build(pattern, options, allowed).map_err(|error| error.at(pattern, 0..pattern.len()))
    }

    fn build(pattern: &str, options: &Options, allowed: Allowed) -> Result<Self, Error> {
        let (ast, hir) = regex::parse_to_hir(pattern, options.bytes)?;
        let expr = regex::lower(&hir);
        let groups = groups::of(&ast, &expr);
        let static_groups = hir.properties().static_explicit_captures_len().map(|count| count + 1);
        let attempt = Budget::for_attempt(options.limits, pattern.len());
        Ok(Self { static_groups, ..Self::of(expr, groups, true, attempt, options, allowed)? })
    }

    /// For a member of a set, which has no groups. Its searcher can only tell whether there is a match.
    pub(super) fn for_member(
        expr: Expr,
        pattern_bytes: usize,
        options: &Options,
        allowed: Allowed,
    ) -> Result<Self, Error> {
        let attempt = Budget::for_attempt(options.limits.for_sets(), pattern_bytes);
        Self::of(expr, Vec::new(), false, attempt, options, allowed)
    }

    fn of(
        expr: Expr,
        groups: Vec<Group>,
        wants_start: bool,
        attempt: Budget,
        options: &Options,
        allowed: Allowed,
    ) -> Result<Self, Error> {
        let mut budget = Budget::new(options.limits);
        let nfa = thompson(&expr, options.bytes, &mut budget)?;
        let alphabet = Alphabet::new(&nfa, options.bytes, &mut budget)?;
        let program = Program::new(&nfa, &alphabet, &mut budget)?;
        let (tied_to_start, tied_to_end) =
            (facts::is_tied_to_start(&expr), facts::is_tied_to_end(&expr));
        let mut planner = Planner {
            expr,
            alphabet,
            program,
            allowed,
            tied_to_start,
            tied_to_end,
            wants_start,
            budget,
            attempt,
        };

        let strategy = planner.strategy()?;
        let Planner { expr, alphabet, program, mut attempt, .. } = planner;
        let tags = 2 * groups.len();
        let offsets = (tags > 0 && allowed.offsets).then(|| offsets::of(&expr, tags)).flatten();
        let tags_move = tags > 0 && offsets.is_none();
        let tagged = (tags_move && allowed.tagged_dfa)
            .then(|| TaggedDfa::new(&program, &alphabet, tags, &mut attempt));
        let tagged = tagged.and_then(Result::ok).flatten();
        let lacks_tags = tags_move && tagged.is_none();
        let listing = (lacks_tags || matches!(strategy, Strategy::Nfa(..))).then(|| {
            Listing::new(
                &program,
                alphabet.classes.len(),
                tied_to_start,
                lacks_tags && allowed.backtracking,
            )
        });
        let by_nfa = |listing: &Listing| {
            let fitting = WORDS_FOR_GROUPS / (2 * listing.anchored_threads);
            Tags::Nfa { per_pass: fitting.clamp(1, tags).min(allowed.tags_per_pass) }
        };
        let loops = match &strategy {
            Strategy::Dfa(dfa, ..) if allowed.filter != Filters::None => loops::of(dfa, &alphabet),
            _ => Vec::new(),
        };
        let prefix = match &strategy {
            Strategy::Dfa(dfa, Some(_), _) => prefix(&expr, dfa, &alphabet),
            _ => None,
        };
        let (least, most) = facts::length(&expr);
        let plan = Self {
            loops,
            prefix,
            max_len: most
                .filter(|_| tied_to_start && tied_to_end)
                .map_or(u64::MAX, |most| most as u64),
            reader: Reader::new(&alphabet),
            groups,
            static_groups: None,
            min_len: least.try_into().unwrap_or(u32::MAX),
            tied_to_start,
            whole: tied_to_start && tied_to_end && tagged.is_some(),
            strategy,
            tags: offsets
                .map(Tags::Offsets)
                .or(tagged.map(Tags::Dfa))
                .or(listing.as_ref().filter(|_| lacks_tags).map(by_nfa)),
            listing,
            cache: options.cache,
        };
        options.limits.check_search_stack(plan.stack())?;
        Ok(plan)
    }
}

struct Planner {
    expr: Expr,
    alphabet: Alphabet,
    program: Program,
    allowed: Allowed,
    tied_to_start: bool,
    tied_to_end: bool,
    wants_start: bool,
    /// For what cannot be done without.
    budget: Budget,
    /// For each DFA.
    attempt: Budget,
}

impl Planner {
    fn strategy(&mut self) -> Result<Strategy, Error> {
        if self.tied_to_end && !self.tied_to_start {
            return Ok(Strategy::FromEnd(self.reversed(true)?));
        }
        let (least, most) = facts::length(&self.expr);
        let filters = if self.tied_to_start { Filters::None } else { self.allowed.filter };
        let filter = filter::choose(&self.expr, filters);
        let is_direct = |filter: &Filter| {
            let is_probed = matches!(filter.scan, Scan::Probes(..));
            self.allowed.forward_dfa
                && is_probed
                && filter.lead.is_empty()
                && least <= LONGEST_LITERAL
        };
        let filter = match (filter, facts::literal(&self.expr), facts::one_of(&self.expr)) {
            (Some(filter), Some(bytes), _) if is_direct(&filter) => {
                return Ok(Strategy::Literal(bytes, filter.scan));
            }
            (Some(filter), _, Some(bytes)) if is_direct(&filter) => {
                return Ok(Strategy::OneOf(bytes, filter.scan));
            }
            (filter, ..) => filter,
        };
        let known = match most {
            _ if self.tied_to_start => Some(Start::Zero),
            // Whatever is noted will do, as nothing reads it.
            _ if !self.wants_start => Some(Start::Noted),
            // The bound keeps the length a literal that a 16-bit target can read.
            Some(most) if most == least && most <= u16::MAX.into() => Some(Start::Length(most)),
            _ => None,
        };
        let forwards = |fresh| {
            let wanted = Wanted { backwards: false, fresh, idle: filter.is_some() };
            let build =
                || SearchDfa::new(&self.program, &self.alphabet, wanted, &mut self.attempt.clone());
            self.allowed.forward_dfa.then(build)?.ok()
        };
        let dfa = match forwards(known.is_none()) {
            Some(Some(dfa)) if !dfa.strays() => {
                return Ok(Strategy::Dfa(dfa, filter, known.unwrap_or(Start::Noted)));
            }
            // Knowing most starts is not worth slower rows.
            Some(Some(dfa)) if dfa.reports.len() <= SMALL => {
                let rows = |dfa: &SearchDfa| Rows::for_states(dfa.reports.len());
                forwards(false).flatten().filter(|plain| rows(plain) != rows(&dfa)).or(Some(dfa))
            }
            Some(Some(dfa)) => Some(dfa),
            Some(None) => forwards(false).flatten(),
            None => None,
        };
        let start = match known {
            Some(start) => start,
            // Where the DFA was too large one way, it is seldom worth the time to try the other.
            None => Start::Backwards(self.reversed(dfa.is_some() || !self.allowed.forward_dfa)?),
        };
        Ok(match dfa {
            Some(dfa) => Strategy::Dfa(dfa, filter, start),
            None => Strategy::Nfa(filter, start),
        })
    }

    fn reversed(&mut self, try_dfa: bool) -> Result<Reversed, Error> {
        let Self { alphabet, budget, .. } = self;
        let (expr, last) = over_symbols(&self.expr, alphabet.bytes, budget)?;
        let nfa = Nfa::thompson_over(&trie::factored(&rewrite::reversed(&expr)), last, budget)?;
        let program = Program::new(&nfa, alphabet, budget)?;
        let wanted = Wanted { backwards: true, fresh: false, idle: false };
        if try_dfa
            && self.allowed.backward_dfa
            && let Ok(Some(dfa)) =
                SearchDfa::new(&program, alphabet, wanted, &mut self.attempt.clone())
        {
            return Ok(Reversed::Dfa(dfa));
        }
        Ok(Reversed::Nfa(Listing::new(&program, alphabet.classes.len(), true, false)))
    }
}

/// What every match begins with and where that leads `dfa`, if comparing it would pay.
fn prefix(expr: &Expr, dfa: &SearchDfa, alphabet: &Alphabet) -> Option<(Vec<u8>, usize)> {
    let mut bytes = Vec::new();
    facts::prefix(expr, &mut bytes);
    bytes.truncate(LONGEST_LITERAL);
    let classes = bytes.iter().map(|&byte| alphabet.classes.of(byte.into())).list();
    let state = dfa.after(&classes)?;
    (bytes.len() >= SHORTEST_PREFIX).then_some((bytes, state))
}

/// `expr` over the symbols of its haystacks, and the last of those.
pub(crate) fn over_symbols(
    expr: &Expr,
    bytes: bool,
    budget: &mut Budget,
) -> Result<(Expr, u32), Error> {
    Ok(match bytes {
        true => (alphabet::over_bytes(expr, budget)?, LAST_STRAY),
        false => (expr.clone(), char::MAX.into()),
    })
}

fn thompson(expr: &Expr, bytes: bool, budget: &mut Budget) -> Result<Nfa, Error> {
    let (expr, last) = over_symbols(expr, bytes, budget)?;
    Nfa::thompson_over(&trie::factored(&expr), last, budget)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plan(pattern: &str) -> Plan {
        Plan::new(pattern, &Options::default(), Allowed::ALL).unwrap()
    }

    #[test]
    fn the_start_is_found_in_the_cheapest_way() {
        let start = |pattern| match plan(pattern).strategy {
            Strategy::Literal(..) => "literal",
            Strategy::OneOf(..) => "one of",
            Strategy::FromEnd(_) => "from the end",
            Strategy::Dfa(_, _, start) | Strategy::Nfa(_, start) => match start {
                Start::Zero => "zero",
                Start::Length(_) => "length",
                Start::Noted => "noted",
                Start::Backwards(_) => "backwards",
            },
        };
        assert_eq!(
            ["needle", "([,;])", "x+$", "^x+", "[a-c]{3}", r"\bx\w+", "(?:ab)+c|b+d"].map(start),
            ["literal", "one of", "from the end", "zero", "length", "noted", "backwards"]
        );
    }

    /// Digits fill a log, but prose can go without them for pages.
    #[test]
    fn a_class_that_a_text_may_lack_gets_a_filter() {
        for pattern in ["[0-9]+", r"\b[0-9]\b", r"\d+", "(?i)[aeiou]+"] {
            assert!(plan(pattern).filter().is_some(), "{pattern}");
        }
        assert!(plan(r"\w+").filter().is_none());
    }

    #[test]
    fn the_nfa_comes_only_where_it_is_needed() {
        assert!(plan(r"(\w+)=(.*?);").listing.is_none());
        assert!(matches!(plan("[ab]*a[ab]{20}").strategy, Strategy::Nfa(..)));
    }

    #[test]
    fn only_a_scan_that_can_read_on_without_bound_pays_for_doomed_states() {
        let endless = |pattern| plan(pattern).is_endless();
        assert_eq!(
            [r"\w+", "ab{0,9}c|a", "^a.*b", "a.*b", "a+b|a"].map(endless),
            [false, false, false, true, true]
        );
    }
}
