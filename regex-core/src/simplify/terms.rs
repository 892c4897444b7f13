//! Expressions as a shared graph: equal subexpressions are one term, so that comparing is instant
//! and an expression of exponential length takes little room. Unions and concatenations are flat,
//! which is the associative law.

use std::collections::HashMap;
use std::ops::Index;
use std::rc::Rc;

use crate::classes::Classes;
use crate::limits::Budget;
use crate::syntax::{Binding, MAX_LISTED_SYMBOLS};
use crate::{Error, ErrorKind, Expr, Limits, Look, SymbolSet};

/// The steps allowed for one simplification, or one conversion of an automaton.
const MAX_WORK: usize = 30_000_000;
/// The steps that one look-up in a hash table counts as.
pub(super) const LOOKUP: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Term(u32);

pub(crate) const EMPTY: Term = Term(0);
pub(crate) const EPSILON: Term = Term(1);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Node {
    Empty,
    Epsilon,
    /// One symbol, or too many to list.
    Symbol(SymbolSet),
    Look(Look),
    Union(Rc<[Term]>),
    Concat(Rc<[Term]>),
    Repeat(Term, u32, Option<u32>),
}

/// A term's node, and what is known of it without looking inside.
pub(crate) struct Facts {
    pub(super) node: Node,
    /// Whether it certainly has the empty word: an assertion may not hold.
    pub(crate) nullable: bool,
    /// The characters that it takes to print.
    pub(crate) length: usize,
    pub(crate) depth: usize,
    pub(super) has_look: bool,
    /// The classes, modulo 64, that can start a word.
    pub(super) first: u64,
    /// The classes, modulo 64, that can be anywhere in a word.
    pub(super) anywhere: u64,
}

pub(crate) struct Terms {
    facts: Vec<Facts>,
    known: HashMap<Node, Term>,
    /// One symbol of each class.
    pub(super) letters: Vec<u32>,
    pub(super) work: usize,
    pub(super) memo: super::Memo,
}

impl Index<Term> for Terms {
    type Output = Facts;

    fn index(&self, term: Term) -> &Facts {
        &self.facts[term.0 as usize]
    }
}

impl Terms {
    /// Room for expressions over `sets`.
    pub(crate) fn new(mut sets: Vec<SymbolSet>) -> Result<Self, Error> {
        sets.sort();
        sets.dedup();
        let (listed, mut sets): (Vec<_>, Vec<_>) =
            sets.into_iter().partition(|set| set.len() <= MAX_LISTED_SYMBOLS);
        let singles: SymbolSet = listed.iter().flat_map(SymbolSet::ranges).collect();
        sets.extend(singles.chars().map(SymbolSet::from));
        let classes = Classes::new(&sets, char::MAX.into(), &mut Budget::new(Limits::default()))
            .map_err(|_| too_much_work())?;
        let letters = (0..classes.len()).map(|class| classes.least(class)).collect();
        let memo = super::Memo::default();
        let mut terms = Self { facts: Vec::new(), known: HashMap::new(), letters, work: 0, memo };
        terms.intern(Node::Empty);
        terms.intern(Node::Epsilon);
        Ok(terms)
    }

    /// Counts `steps`, and fails if these and all before them are too many.
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.work = self.work.saturating_add(steps);
        if self.work <= MAX_WORK { Ok(()) } else { Err(too_much_work()) }
    }

    /// A set that is printed as a union is one here too, so that the laws see its symbols.
    pub(crate) fn symbols(&mut self, set: &SymbolSet) -> Term {
        if set.len() > MAX_LISTED_SYMBOLS {
            return self.intern(Node::Symbol(set.clone()));
        }
        let each: Vec<_> = set.chars().map(|one| self.intern(Node::Symbol(one.into()))).collect();
        self.union(&each)
    }

    pub(crate) fn union(&mut self, terms: &[Term]) -> Term {
        let mut flat = Vec::with_capacity(terms.len());
        for term in terms {
            match &self[*term].node {
                Node::Union(inner) => flat.extend_from_slice(inner),
                _ => flat.push(*term),
            }
        }
        match flat[..] {
            [] => EMPTY,
            [only] => only,
            _ => self.intern(Node::Union(flat.into())),
        }
    }

    pub(crate) fn concat(&mut self, factors: &[Term]) -> Term {
        let mut flat = Vec::with_capacity(factors.len());
        for factor in factors {
            match &self[*factor].node {
                Node::Concat(inner) => flat.extend_from_slice(inner),
                _ => flat.push(*factor),
            }
        }
        match flat[..] {
            [] => EPSILON,
            [only] => only,
            _ => self.intern(Node::Concat(flat.into())),
        }
    }

    pub(super) fn repeat(&mut self, body: Term, min: u32, max: Option<u32>) -> Term {
        match max {
            Some(max) if max < min => EMPTY,
            Some(1) if min == 1 => body,
            _ => self.intern(Node::Repeat(body, min, max)),
        }
    }

    pub(crate) fn star(&mut self, body: Term) -> Term {
        self.repeat(body, 0, None)
    }

    /// The operands of a union; any other term is a union of one.
    pub(super) fn alternatives(&self, term: Term) -> Rc<[Term]> {
        if let Node::Union(terms) = &self[term].node { terms.clone() } else { [term].into() }
    }

    /// The operands of a concatenation; any other term is a concatenation of one.
    pub(super) fn factors(&self, term: Term) -> Rc<[Term]> {
        if let Node::Concat(factors) = &self[term].node { factors.clone() } else { [term].into() }
    }

    /// R, if `term` is R*.
    pub(super) fn starred(&self, term: Term) -> Option<Term> {
        if let Node::Repeat(body, 0, None) = self[term].node { Some(body) } else { None }
    }

    /// The length of `term` as an operand of an operator that binds as `outer` does.
    pub(super) fn length_in(&self, term: Term, outer: Binding) -> usize {
        let binding = match self[term].node {
            Node::Union(_) => Binding::Union,
            Node::Concat(_) => Binding::Concat,
            Node::Repeat(_, min, Some(max)) if 0 < min && min < max => Binding::Concat,
            _ => Binding::Postfix,
        };
        self[term].length.saturating_add(if binding < outer { 2 } else { 0 })
    }

    pub(super) fn import(&mut self, expr: &Expr) -> Term {
        let operands: Vec<_> = expr.operands().iter().map(|operand| self.import(operand)).collect();
        match *expr {
            Expr::Empty => EMPTY,
            Expr::Epsilon => EPSILON,
            Expr::Symbol(ref set) => self.symbols(set),
            Expr::Look(look) => self.intern(Node::Look(look)),
            Expr::Union(_) => self.union(&operands),
            Expr::Concat(_) | Expr::Group(..) => self.concat(&operands),
            Expr::Repeat { min, max, .. } => self.repeat(operands[0], min, max),
        }
    }

    pub(crate) fn export(&self, term: Term) -> Expr {
        let each = |terms: &[Term]| terms.iter().map(|&term| self.export(term)).collect();
        match &self[term].node {
            Node::Empty => Expr::Empty,
            Node::Epsilon => Expr::Epsilon,
            Node::Symbol(set) => Expr::Symbol(set.clone()),
            Node::Look(look) => Expr::Look(*look),
            Node::Union(terms) => Expr::Union(each(terms)),
            Node::Concat(factors) => Expr::Concat(each(factors)),
            Node::Repeat(body, min, max) => self.export(*body).repeat(*min, *max),
        }
    }

    fn intern(&mut self, node: Node) -> Term {
        self.work += LOOKUP;
        self.work += match &node {
            Node::Union(operands) | Node::Concat(operands) => operands.len(),
            Node::Symbol(set) => set.codes().len(),
            _ => 0,
        };
        if let Some(&term) = self.known.get(&node) {
            return term;
        }
        let (term, facts) = (Term(self.facts.len() as u32), self.facts_of(node.clone()));
        self.facts.push(facts);
        self.known.insert(node, term);
        term
    }

    fn facts_of(&mut self, node: Node) -> Facts {
        let printed = |expr: Expr| expr.to_string().chars().count();
        let mut facts = Facts {
            node: node.clone(),
            nullable: matches!(node, Node::Epsilon | Node::Concat(_)),
            length: 1,
            depth: 0,
            has_look: false,
            first: 0,
            anywhere: 0,
        };
        let (operands, binding) = match &node {
            Node::Empty | Node::Epsilon => return facts,
            Node::Look(look) => {
                return Facts { length: printed(Expr::Look(*look)), has_look: true, ..facts };
            }
            Node::Symbol(set) => {
                for &(low, high) in set.codes() {
                    let from = self.letters.partition_point(|&letter| letter < low);
                    let to = self.letters.partition_point(|&letter| letter <= high);
                    facts.first |= (from..to).take(64).fold(0, |bits, i| bits | 1 << (i % 64));
                }
                let length = printed(Expr::Symbol(set.clone()));
                return Facts { length, anywhere: facts.first, ..facts };
            }
            Node::Union(terms) => (&terms[..], Binding::Union),
            Node::Concat(factors) => (&factors[..], Binding::Concat),
            Node::Repeat(body, ..) => (std::slice::from_ref(body), Binding::Postfix),
        };
        self.work += 2 * operands.len();
        facts.length = if binding == Binding::Union { operands.len() - 1 } else { 0 };
        for &operand in operands {
            let inner = &self[operand];
            if binding != Binding::Concat {
                facts.first |= inner.first;
                facts.nullable |= inner.nullable;
            } else if facts.nullable {
                facts.first |= inner.first;
                facts.nullable = inner.nullable;
            }
            facts.anywhere |= inner.anywhere;
            facts.has_look |= inner.has_look;
            facts.depth = facts.depth.max(inner.depth + 1);
            facts.length = facts.length.saturating_add(self.length_in(operand, binding));
        }
        if let Node::Repeat(_, min, max) = node {
            // The printer knows how often it writes the body, and what it puts around it.
            let shape = Expr::Epsilon.repeat(min, max).to_string();
            let bodies = shape.matches('ε').count();
            let operators = shape.chars().count() - bodies;
            facts.length = facts.length.saturating_mul(bodies).saturating_add(operators);
            facts.nullable |= min == 0;
        }
        facts
    }
}

fn too_much_work() -> Error {
    Error::new(
        ErrorKind::Limit,
        format!("working out the expression takes more than the limit of {MAX_WORK} steps"),
        "start from a smaller automaton or expression: this limit is fixed",
    )
}
