//! Chooses the engines for a pattern, and builds them. The result is plain data.

use super::alphabet::{self, Alphabet, LAST_STRAY};
use super::dfa::{SearchDfa, Wanted};
use super::filter::{self, Filter};
use super::groups::{self, Group};
use super::program::{Instruction, Program};
use super::tagged::TaggedDfa;
use super::{facts, rewrite, trie};
use crate::limits::Budget;
use crate::syntax::regex;
use crate::{Error, Expr, Limits, Nfa, Options};

/// Comparing a longer string at every candidate could cost more than running the DFA.
const LONGEST_LITERAL: usize = 64;
/// The counts from which to relax a pattern, at the first attempt and at the second.
const LARGE_COUNTS: [u32; 2] = [64, 16];
/// The stack that one pass of the NFA may use for the groups that it follows at once.
const STACK_FOR_GROUPS: usize = 24 << 10;

pub(crate) struct Plan {
    pub(crate) alphabet: Alphabet,
    pub(crate) groups: Vec<Group>,
    pub(crate) min_len: usize,
    pub(crate) tied_to_start: bool,
    pub(crate) tied_to_end: bool,
    pub(crate) filter: Option<Filter>,
    pub(crate) finder: Option<Finder>,
    pub(crate) tagged: Option<TaggedDfa>,
    /// If set, `finder` and `tagged` are of a relaxed pattern, and hold only for matches this short.
    pub(crate) exact_up_to: Option<usize>,
    /// For whatever those two leave undone.
    pub(crate) simulation: Option<Simulation>,
}

/// A deterministic way to find a match.
pub(crate) enum Finder {
    Literal(Vec<u8>),
    Forwards(SearchDfa, Start),
    /// From the end of the haystack, where every match ends.
    Backwards(SearchDfa),
}

/// How to find the start of a match whose end is known.
pub(crate) enum Start {
    Zero,
    Length(usize),
    /// The forward DFA has noted it.
    Noted,
    Backwards(SearchDfa),
}

pub(crate) struct Simulation {
    pub(crate) program: Program,
    pub(crate) threads: usize,
    pub(crate) choices: usize,
    pub(crate) tags_per_pass: usize,
}

impl Plan {
    /// Without `short_cuts` there is only a loop over each automaton.
    pub(crate) fn new(pattern: &str, options: &Options, short_cuts: bool) -> Result<Self, Error> {
        let (ast, expr) = regex::parse(pattern, options.bytes)?;
        let groups = groups::of(&ast, &expr);
        let budget = &mut Budget::new(options.limits);
        let nfa = thompson(&expr, options.bytes, false, budget)?;
        let alphabet = Alphabet::new(&nfa, options.bytes, budget)?;
        let program = Program::new(&nfa, &alphabet, budget)?;

        let (min_len, tied_to_start) = (facts::length(&expr).0, facts::is_tied_to_start(&expr));
        let mut plan = Self {
            filter: (short_cuts && !tied_to_start)
                .then(|| filter::choose(&expr, min_len))
                .flatten(),
            tied_to_end: facts::is_tied_to_end(&expr),
            finder: None,
            tagged: None,
            exact_up_to: None,
            simulation: None,
            alphabet,
            groups,
            min_len,
            tied_to_start,
        };
        // Each automaton that passes a limit is simply left out.
        let attempt = Budget::for_attempt(options.limits, pattern.len());
        plan.finder = plan.finder(&expr, &program, &mut attempt.clone());
        let relaxed = (short_cuts && plan.finder.is_none())
            .then(|| plan.relax(&expr, &attempt, budget))
            .flatten();
        if plan.tags() > 0 {
            let (program, budget) = (relaxed.as_ref().unwrap_or(&program), &mut attempt.clone());
            plan.tagged =
                TaggedDfa::new(program, &plan.alphabet, plan.tags(), budget).ok().flatten();
        }
        let lacks_groups = plan.tagged.is_none() && !plan.groups.is_empty();
        if plan.finder.is_none() || plan.exact_up_to.is_some() || lacks_groups {
            plan.simulation = Some(Simulation::new(program, plan.tags(), options.limits)?);
        }
        Ok(plan)
    }

    pub(crate) fn tags(&self) -> usize {
        2 * self.groups.len()
    }

    fn program(&self, expr: &Expr, backwards: bool, budget: &mut Budget) -> Result<Program, Error> {
        Program::new(
            &thompson(expr, self.alphabet.bytes, backwards, budget)?,
            &self.alphabet,
            budget,
        )
    }

    /// Looks for a relaxed pattern that has a finder, and returns its program. Smaller counts stay if
    /// they can, as the least count dropped bounds the matches that it settles.
    fn relax(&mut self, expr: &Expr, attempt: &Budget, budget: &mut Budget) -> Option<Program> {
        let mut attempts: Vec<_> =
            LARGE_COUNTS.iter().filter_map(|&large| rewrite::relaxed(expr, large)).collect();
        attempts.dedup_by_key(|relaxed| relaxed.1);
        attempts.into_iter().find_map(|(relaxed, count)| {
            let program = self.program(&relaxed, false, budget).ok()?;
            self.finder = Some(self.finder(&relaxed, &program, &mut attempt.clone())?);
            self.exact_up_to = Some(count);
            Some(program)
        })
    }

    fn finder(&self, expr: &Expr, program: &Program, budget: &mut Budget) -> Option<Finder> {
        let idle = self.filter.is_some();
        let forwards = |fresh, budget: &mut Budget| {
            SearchDfa::new(
                program,
                &self.alphabet,
                Wanted { backwards: false, fresh, idle },
                budget,
            )
            .ok()
        };
        let backwards = |budget: &mut Budget| {
            let program = self.program(expr, true, budget).ok()?;
            let wanted = Wanted { backwards: true, fresh: false, idle: false };
            SearchDfa::new(&program, &self.alphabet, wanted, budget).ok()?
        };
        if self.tied_to_end
            && !self.tied_to_start
            && let Some(dfa) = backwards(&mut budget.clone())
        {
            return Some(Finder::Backwards(dfa));
        }
        let known_start = match facts::length(expr) {
            _ if self.tied_to_start => Some(Start::Zero),
            (least, Some(most)) if least == most => Some(Start::Length(least)),
            _ => None,
        };
        if known_start.is_none()
            && let Some(dfa) = forwards(true, &mut budget.clone())?
        {
            return Some(Finder::Forwards(dfa, Start::Noted));
        }
        let dfa = forwards(false, budget)??;
        Some(match facts::literal(expr) {
            Some(bytes) if idle && bytes.len() <= LONGEST_LITERAL => Finder::Literal(bytes),
            _ => Finder::Forwards(
                dfa,
                known_start.or_else(|| backwards(budget).map(Start::Backwards))?,
            ),
        })
    }
}

fn thompson(expr: &Expr, bytes: bool, backwards: bool, budget: &mut Budget) -> Result<Nfa, Error> {
    let (mut expr, last) = match bytes {
        true => (alphabet::over_bytes(expr, budget)?, LAST_STRAY),
        false => (expr.clone(), char::MAX.into()),
    };
    if backwards {
        expr = rewrite::reversed(&expr);
    }
    Nfa::thompson_over(&trie::factored(&expr), last, budget)
}

impl Simulation {
    fn new(program: Program, tags: usize, limits: Limits) -> Result<Self, Error> {
        let threads = program.count(|step| matches!(step, Instruction::Read { .. })) + 1;
        let choices = program.count(|step| matches!(step, Instruction::Split { .. }));
        // Two lists of threads and a stack of choices, with a word for each tag in each entry.
        let per_tag = 8 * (2 * threads + choices);
        limits.check_search_stack(per_tag + per_tag / 2 + 2 * program.instructions.len())?;
        let tags_per_pass = (STACK_FOR_GROUPS / per_tag).min(tags).clamp(1, 8);
        Ok(Self { program, threads, choices, tags_per_pass })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plan(pattern: &str) -> Plan {
        Plan::new(pattern, &Options::default(), true).unwrap()
    }

    #[test]
    fn the_start_is_found_in_the_cheapest_way() {
        let start = |pattern| match plan(pattern).finder.unwrap() {
            Finder::Literal(_) => "literal",
            Finder::Backwards(_) => "from the end",
            Finder::Forwards(_, Start::Zero) => "zero",
            Finder::Forwards(_, Start::Length(_)) => "length",
            Finder::Forwards(_, Start::Noted) => "noted",
            Finder::Forwards(_, Start::Backwards(_)) => "backwards",
        };
        assert_eq!(
            ["needle", "x+$", "^x+", "[a-c]{3}", r"\bx\w+", "(?:ab)+c|b+d"].map(start),
            ["literal", "from the end", "zero", "length", "noted", "backwards"]
        );
    }

    #[test]
    fn the_nfa_comes_only_where_it_is_needed() {
        assert!(plan(r"(\w+)=(.*?);").simulation.is_none());
        let counting = plan("a(.{0,200})b.{0,100}c");
        assert!(counting.simulation.is_some() && counting.tagged.is_some());
        assert_eq!(counting.exact_up_to, Some(100));
        assert!(plan("[ab]*a[ab]{20}").finder.is_none());
    }

    #[test]
    fn a_long_list_of_words_gets_a_dfa() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut word = |_| (0..rng.u32(5..10)).map(|_| rng.lowercase()).collect::<String>();
        let words: Vec<_> = (0..500).map(&mut word).collect();
        assert!(plan(&words.join("|")).simulation.is_none());
    }

    #[test]
    fn a_filter_goes_for_what_is_rare_or_is_left_out() {
        let Some(Filter::Probes(probes)) = plan("the Queen of Zed").filter else {
            panic!("no probes")
        };
        assert!([b'Q', b'Z'].iter().all(|&rare| probes.iter().any(|probe| probe.value == rare)));
        assert!(matches!(plan(r"\pL{8,}").filter, Some(Filter::Run { length: 8, .. })));
        assert!(plan(r"\w+").filter.is_none() && plan("x*").filter.is_none());
    }
}
