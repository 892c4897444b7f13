//! The laws, each as a way to rewrite a term at its root.
//!
//! Every law takes away a symbol or an operator, or turns a concatenation under a star into a
//! union, and none multiplies out; so rewriting ends.

use std::collections::BTreeSet;

use super::terms::{EMPTY, EPSILON, Node, Term, Terms};
use crate::SymbolSet;
use crate::syntax::MAX_LISTED_SYMBOLS;

/// A law's name and its equation.
pub(super) type Law = &'static str;
pub(super) type Rewrite = (Law, Term);

/// The widest union in which each operand is compared with the rest.
const MAX_COMPARED: usize = 64;
/// The fewest nested options that are written as a power.
const MIN_COUNT: u32 = 5;

/// `operands` with those in `range` replaced by `with`.
pub(super) fn splice(operands: &[Term], range: std::ops::Range<usize>, with: &[Term]) -> Vec<Term> {
    [&operands[..range.start], with, &operands[range.end..]].concat()
}

fn without(operands: &[Term], index: usize) -> Vec<Term> {
    splice(operands, index..index + 1, &[])
}

fn except(operands: &[Term], unwanted: Term) -> Vec<Term> {
    operands.iter().copied().filter(|&operand| operand != unwanted).collect()
}

impl Terms {
    /// The first law that applies at the root of `term`, distribution aside.
    pub(super) fn reduce(&mut self, term: Term) -> Option<Rewrite> {
        match self[term].node.clone() {
            Node::Union(terms) => self.reduce_union(&terms),
            Node::Concat(factors) => self.reduce_concat(&factors),
            Node::Repeat(body, min, max) => self.reduce_repeat(body, min, max),
            _ => None,
        }
    }

    fn reduce_union(&mut self, terms: &[Term]) -> Option<Rewrite> {
        if terms.contains(&EMPTY) {
            return Some(("identity: ∅ + R = R", self.union(&except(terms, EMPTY))));
        }
        let mut seen = BTreeSet::new();
        let distinct: Vec<_> = terms.iter().copied().filter(|&term| seen.insert(term)).collect();
        if distinct.len() < terms.len() {
            return Some(("idempotence: R + R = R", self.union(&distinct)));
        }
        self.fold_star(terms)
            .or_else(|| self.fold_count(terms))
            .or_else(|| self.join_classes(terms))
            .or_else(|| self.absorb(terms))
    }

    fn fold_star(&mut self, terms: &[Term]) -> Option<Rewrite> {
        let epsilon = terms.iter().position(|&term| term == EPSILON)?;
        let (index, star) = terms
            .iter()
            .enumerate()
            .find_map(|(i, &term)| Some((i, self.star_with_epsilon(term)?)))?;
        let folded = without(&splice(terms, index..index + 1, &[star]), epsilon);
        Some(("unrolling: ε + RR* = R*", self.union(&folded)))
    }

    /// A star that equals ε + `term`, as when `term` is RR*, R*R, R⁺ or R(SR)*S.
    fn star_with_epsilon(&mut self, term: Term) -> Option<Term> {
        let factors = match self[term].node.clone() {
            Node::Repeat(body, 1, None) => return Some(self.star(body)),
            Node::Concat(factors) => factors,
            _ => return None,
        };
        (0..factors.len()).find_map(|index| {
            let body = self.starred(factors[index])?;
            let (before, after) = (&factors[..index], &factors[index + 1..]);
            let body = self.factors(body);
            let rotates = body.len() + 1 == factors.len() && *body == [after, before].concat();
            rotates.then(|| self.concat(&without(&factors, index))).map(|once| self.star(once))
        })
    }

    /// Without this, the expression for "up to n times" would nest n deep.
    fn fold_count(&mut self, terms: &[Term]) -> Option<Rewrite> {
        let (&[EPSILON, term] | &[term, EPSILON]) = terms else { return None };
        let factors = self.factors(term);
        let (&tail, once) = factors.split_last()?;
        let once = self.concat(once);
        let times = self.times_at_most(once, tail)?.checked_add(1)?;
        let law = "counting: ε + R(ε + R(ε + …)) = R?ⁿ";
        (times >= MIN_COUNT).then(|| (law, self.repeat(once, 0, Some(times))))
    }

    /// n, if `term` is up to n times `once`, as a power or as nested options.
    fn times_at_most(&mut self, once: Term, term: Term) -> Option<u32> {
        if let Node::Repeat(body, 0, max) = self[term].node {
            return max.filter(|_| body == once);
        }
        let terms = self.alternatives(term);
        let rest = terms.contains(&EPSILON).then(|| self.union(&except(&terms, EPSILON)))?;
        match self.factors(rest).strip_prefix(&*self.factors(once))? {
            [] => Some(1),
            [tail] => self.times_at_most(once, *tail)?.checked_add(1),
            _ => None,
        }
    }

    /// A set that is printed as a class takes in the other symbols.
    fn join_classes(&mut self, terms: &[Term]) -> Option<Rewrite> {
        let (mut sets, mut others) = (Vec::new(), Vec::new());
        for &term in terms {
            match &self[term].node {
                Node::Symbol(set) => sets.push(set),
                _ => others.push(term),
            }
        }
        if sets.len() < 2 || sets.iter().all(|set| set.len() <= MAX_LISTED_SYMBOLS) {
            return None;
        }
        let joined: SymbolSet = sets.into_iter().flat_map(SymbolSet::ranges).collect();
        others.insert(0, self.symbols(&joined));
        Some(("union of classes: [R] + [S] = [RS]", self.union(&others)))
    }

    fn absorb(&mut self, terms: &[Term]) -> Option<Rewrite> {
        if terms.len() > MAX_COMPARED {
            return None;
        }
        let mut longest_first: Vec<_> = (0..terms.len()).rev().collect();
        longest_first.sort_by_key(|&index| std::cmp::Reverse(self[terms[index]].length));
        longest_first.into_iter().find_map(|index| {
            let (term, others) = (terms[index], without(terms, index));
            let rest = self.union(&others);
            let covered = self.is_subset(term, rest)
                || others.iter().any(|&other| self.is_subset(term, other));
            covered.then_some(("absorption: R + S = S if R ⊆ S", rest))
        })
    }

    fn reduce_concat(&mut self, factors: &[Term]) -> Option<Rewrite> {
        if factors.contains(&EMPTY) {
            return Some(("annihilator: ∅R = R∅ = ∅", EMPTY));
        }
        if factors.contains(&EPSILON) {
            return Some(("identity: εR = Rε = R", self.concat(&except(factors, EPSILON))));
        }
        (0..factors.len()).find_map(|index| {
            if !self[factors[index]].nullable {
                return None;
            }
            self.absorb_factor(factors, index).or_else(|| {
                let (law, star) = self.join_stars(factors[index], *factors.get(index + 1)?)?;
                Some((law, self.concat(&splice(factors, index..index + 2, &[star]))))
            })
        })
    }

    /// Drops a factor that has ε, if it adds nothing to the few factors on one side of it.
    fn absorb_factor(&mut self, factors: &[Term], index: usize) -> Option<Rewrite> {
        let (factor, next) = (factors[index], index + 1);
        if factors.get(next) == Some(&factor) && self.starred(factor).is_some() {
            return Some(("idempotence: R*R* = R*", self.concat(&without(factors, index))));
        }
        for width in 1..=3 {
            let after = ("absorption: RS = S if ε ∈ R and RS ⊆ S", Some(index), 1);
            let before = ("absorption: SR = S if ε ∈ R and SR ⊆ S", index.checked_sub(width), 0);
            for (law, start, skip) in [after, before] {
                let Some(window) = start.and_then(|at| factors.get(at..=at + width)) else {
                    continue;
                };
                let rest = &window[skip..skip + width];
                // Only a repeat can take up more symbols without growing.
                if rest.iter().any(|&other| matches!(self[other].node, Node::Repeat(_, _, None))) {
                    let (window, rest) = (self.concat(window), self.concat(rest));
                    if self.is_subset(window, rest) {
                        return Some((law, self.concat(&without(factors, index))));
                    }
                }
            }
        }
        None
    }

    /// One star that equals `left` followed by `right`.
    fn join_stars(&mut self, left: Term, right: Term) -> Option<Rewrite> {
        for (outer, other, other_is_left) in [(right, left, true), (left, right, false)] {
            let Some(body) = self.starred(outer) else { continue };
            let factors = self.factors(body);
            let edge = if other_is_left { factors.len() - 1 } else { 0 };
            if let Some(inner) = self.starred(other).filter(|_| factors[edge] == other) {
                let rest = self.concat(&without(&factors, edge));
                let either = self.union(&[inner, rest]);
                return Some(("denesting: R*(SR*)* = (R*S)*R* = (R + S)*", self.star(either)));
            }
            let alternatives = self.alternatives(other);
            if alternatives.contains(&EPSILON) {
                let once = self.union(&except(&alternatives, EPSILON));
                if self.concat(&[once, once]) == body {
                    return Some(("even and odd: (ε + R)(RR)* = R*", self.star(once)));
                }
            }
        }
        None
    }

    fn reduce_repeat(&mut self, body: Term, min: u32, max: Option<u32>) -> Option<Rewrite> {
        let is_star = (min, max) == (0, None);
        let inner = match self[body].node {
            Node::Repeat(inner, low, high) => Some((inner, low, high)),
            _ => None,
        };
        Some(match (body, inner) {
            (EMPTY, _) if is_star => ("star of nothing: ∅* = ε", EPSILON),
            (EPSILON, _) if is_star => ("star of the empty word: ε* = ε", EPSILON),
            _ if max == Some(0) => ("zeroth power: R⁰ = ε", EPSILON),
            (EMPTY, _) if min > 0 => ("annihilator: ∅R = R∅ = ∅", EMPTY),
            (EMPTY, _) => ("identity: ∅ + R = R", EPSILON),
            (EPSILON, _) => ("identity: εR = Rε = R", EPSILON),
            (_, Some((_, 0, None))) if is_star => ("idempotence: (R*)* = R*", body),
            (_, Some((inner, low @ 0..=1, high))) if max.is_none() || high.is_none() => {
                let law = "repeat of a repeat: (R⁺)* = (R?)* = (R⁺)? = R*, (R⁺)⁺ = R⁺";
                (law, self.repeat(inner, low * min, None))
            }
            _ if is_star => return self.reduce_star(body),
            _ if self[body].nullable && max.is_none() => {
                ("absorption: R⁺ = R* if ε ∈ R", self.star(body))
            }
            _ if self[body].nullable && max == Some(1) => ("absorption: R? = R if ε ∈ R", body),
            _ if max == Some(1) => ("unrolling: ε + RR* = R*", self.star_with_epsilon(body)?),
            _ => return None,
        })
    }

    /// The laws that change one alternative under a star.
    fn reduce_star(&mut self, body: Term) -> Option<Rewrite> {
        let terms = self.alternatives(body);
        (0..terms.len()).find_map(|index| {
            let term = terms[index];
            let with = |this: &mut Self, new: &[Term]| {
                let body = this.union(&splice(&terms, index..index + 1, new));
                this.star(body)
            };
            match self[term].node.clone() {
                Node::Epsilon => return Some(("ε under a star: (ε + R)* = R*", with(self, &[]))),
                Node::Repeat(inner, 0..=1, _) => {
                    return Some(("star under a star: (R* + S)* = (R + S)*", with(self, &[inner])));
                }
                Node::Concat(factors) if self[term].nullable => {
                    let law = "denesting: (RS)* = (R + S)* if ε ∈ R and ε ∈ S";
                    return Some((law, with(self, &factors)));
                }
                _ if terms.len() > MAX_COMPARED => return None,
                _ => {}
            }
            let rest = with(self, &[]);
            if self.is_subset(term, rest) {
                return Some(("absorption: (R + S)* = S* if R ⊆ S*", rest));
            }
            let factors = self.factors(term);
            [0, factors.len() - 1].into_iter().find_map(|edge| {
                let shorter = self[factors[edge]].nullable.then(|| without(&factors, edge))?;
                let shorter = self.concat(&shorter);
                let star = with(self, &[shorter]);
                let law =
                    "absorption under a star: (R + SR*)* = (R + R*S)* = (R + S)*, (RR*)* = R*";
                self.is_subset(term, star).then_some((law, star))
            })
        })
    }
}
