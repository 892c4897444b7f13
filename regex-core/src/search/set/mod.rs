//! A set of patterns as plain data, and the choice of an engine for each member.
//!
//! A small set is one DFA. In a larger one, the members that need some literal wait behind one filter,
//! each with a search of its own. The others share DFAs as far as those stay small.

mod clues;
pub(crate) mod dfa;
pub(crate) mod literals;
mod trim;

use super::plan::{Plan, Strategy};
use super::planner::Allowed;
use crate::lean::Gather;
use crate::syntax::regex;
use crate::{Error, Expr, Options};
use dfa::SetDfa;
use literals::Literals;

/// A DFA reports its patterns as the bits of one word.
const MOST_IN_GROUP: usize = 64;

/// What the plan of a set may use. Tests withhold each in turn.
#[derive(Clone, Copy, Debug)]
pub struct SetAllowed {
    /// One DFA for all members.
    pub one_dfa: bool,
    /// The filter of literals.
    pub literals: bool,
    /// DFAs that some members share.
    pub groups: bool,
    /// What each engine may use.
    pub each: Allowed,
}

impl SetAllowed {
    /// Everything.
    pub const ALL: Self = Self { one_dfa: true, literals: true, groups: true, each: Allowed::ALL };
}

/// Each field is for the one of that name in the engine's `SetSearcher`.
#[derive(Default)]
pub(crate) struct SetPlan {
    pub(crate) groups: Vec<Group>,
    pub(crate) loners: Vec<Member>,
    pub(crate) filtered: Option<(Literals, Vec<Member>)>,
}

pub(crate) struct Group {
    pub(crate) dfa: SetDfa,
    pub(crate) numbers: Vec<u32>,
}

pub(crate) struct Member {
    pub(crate) number: u32,
    pub(crate) plan: Plan,
}

impl SetPlan {
    /// An error comes with the index of the member at fault.
    pub(crate) fn new(
        patterns: &[&str],
        options: &Options,
        allowed: SetAllowed,
    ) -> Result<Self, (usize, Error)> {
        let fault = |index: usize, error: Error| {
            (index, error.at(patterns[index], 0..patterns[index].len()))
        };
        let mut exprs = Vec::new();
        for (index, pattern) in patterns.iter().enumerate() {
            let parsed = regex::parse_to_hir(pattern, options.bytes);
            let (_, hir) = parsed.map_err(|error| fault(index, error))?;
            exprs.push(trim::trimmed(&regex::lower(&hir)));
        }
        let planner = Planner { exprs: &exprs, options, allowed };
        let all = (0..patterns.len() as u32).list();
        if allowed.one_dfa
            && let Some(group) = planner.group(&all)
        {
            return Ok(Self { groups: vec![group], ..Self::default() });
        }

        let mut clues = exprs.iter().map(clues::of).list();
        // A member's own filter is quicker than one that it shares with no other.
        if !allowed.literals || clues.iter().filter(|clues| !clues.is_empty()).tally() < 2 {
            clues.fill(Vec::new());
        }
        let (mut set, mut filtered, mut small) = (Self::default(), Vec::new(), Vec::new());
        for (index, expr) in exprs.iter().enumerate() {
            let plan = Plan::for_member(expr.clone(), patterns[index].len(), options, allowed.each);
            let plan = plan.map_err(|error| fault(index, error))?;
            let list = match plan.strategy {
                _ if !clues[index].is_empty() => &mut filtered,
                Strategy::Dfa(..) | Strategy::Literal(..) | Strategy::OneOf(..)
                    if allowed.groups =>
                {
                    &mut small
                }
                _ => &mut set.loners,
            };
            list.push(Member { number: index as u32, plan });
        }
        planner.share(small, &mut set);
        clues.retain(|clues| !clues.is_empty());
        set.filtered = (!filtered.is_empty()).then(|| (Literals::new(&clues), filtered));
        Ok(set)
    }
}

struct Planner<'a> {
    exprs: &'a [Expr],
    options: &'a Options,
    allowed: SetAllowed,
}

impl Planner<'_> {
    /// One DFA for these members, if they are several and it is small.
    fn group(&self, numbers: &[u32]) -> Option<Group> {
        if !(2..=MOST_IN_GROUP).contains(&numbers.len()) {
            return None;
        }
        let exprs = numbers.iter().map(|&number| self.exprs[number as usize].clone()).list();
        let dfa = SetDfa::new(exprs, self.options, self.allowed.each.filter)?;
        Some(Group { dfa, numbers: numbers.to_vec() })
    }

    /// Adds `members` to `set` as one group, or else each half of them in the same way.
    fn share(&self, mut members: Vec<Member>, set: &mut SetPlan) {
        if members.len() < 2 {
            set.loners.append(&mut members);
        } else if let Some(group) = self.group(&members.iter().map(|member| member.number).list()) {
            set.groups.push(group);
        } else {
            let later = members.split_off(members.len() / 2);
            self.share(members, set);
            self.share(later, set);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many members are in each group, alone, and behind the filter.
    fn shape(patterns: &[&str]) -> (Vec<usize>, usize, usize) {
        let set = SetPlan::new(patterns, &Options::default(), SetAllowed::ALL).unwrap();
        let groups = set.groups.iter().map(|group| group.numbers.len()).collect();
        (groups, set.loners.len(), set.filtered.map_or(0, |(_, members)| members.len()))
    }

    #[test]
    fn each_member_gets_the_cheapest_engine() {
        assert_eq!(shape(&["one", "[0-9]+x", r"\bb"]), (vec![3], 0, 0));
        let large = ["key.{0,40}=.{9};", "(?i)x+secret", "[0-9]x", r"\bb", "a[a-z]{20}c"];
        assert_eq!(shape(&large), (vec![2], 1, 2));
    }
}
