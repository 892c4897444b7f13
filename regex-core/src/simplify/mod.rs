//! Shortens expressions by the algebraic laws, innermost first and one law at a time.
//!
//! The shortest expression for a language is PSPACE-hard to find, and this does not promise it.

mod factor;
mod inclusion;
mod laws;
mod recorder;
mod terms;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use laws::{Rewrite, splice};
pub(crate) use recorder::Steps;
pub(crate) use terms::{EMPTY, EPSILON, Term, Terms};
use terms::{LOOKUP, Node};

use crate::syntax::Binding;
use crate::{Error, Expr, Step, SymbolSet};

/// The deepest tree that is built. Both parsers read one so deep, however it is bracketed.
pub(crate) const MAX_DEPTH: usize = 120;
/// How many trials of distribution may be under way inside one another.
const MAX_TRIALS: usize = 3;

impl Expr {
    /// An expression with the same language that prints no longer. Groups and the order in which a
    /// search tries things need not be kept.
    ///
    /// ```
    /// use regex_core::Expr;
    ///
    /// assert_eq!(Expr::parse_textbook("b+aa*b+∅", None)?.simplify()?.to_string(), "a*b");
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it takes more work than a fixed limit.
    pub fn simplify(&self) -> Result<Self, Error> {
        simplify(self, &mut Steps::unwanted())
    }

    /// [`simplify`](Self::simplify), with a step for each use of a law: its title is the law, and
    /// its one line the whole expression afterwards. A step may lengthen it for a later one's sake.
    ///
    /// ```
    /// use regex_core::Expr;
    ///
    /// let (_, steps) = Expr::parse_textbook("(ε+a)*", None)?.simplify_with_steps()?;
    /// assert_eq!(steps[0].to_string(), "ε under a star: (ε + R)* = R*\n  = a*");
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the work, or the length of the steps together, passes a fixed limit.
    pub fn simplify_with_steps(&self) -> Result<(Self, Vec<Step>), Error> {
        let mut steps = Steps::wanted();
        Ok((simplify(self, &mut steps)?, steps.finish()))
    }
}

fn simplify(expr: &Expr, steps: &mut Steps) -> Result<Expr, Error> {
    let mut sets: Vec<SymbolSet> = Vec::new();
    let mut pending = vec![expr];
    while let Some(expr) = pending.pop() {
        pending.extend(expr.operands());
        if let Expr::Symbol(set) = expr {
            sets.push(set.clone());
        }
    }
    let mut terms = Terms::new(sets)?;
    let term = terms.import(expr);
    let chain = terms.chain(term, Binding::Union)?;
    let Some(&(_, last)) = chain.last() else { return Ok(expr.clone()) };
    // A term's length is an estimate, if a close one; the promise is about the printed text.
    let result = terms.export(last);
    if result.to_string().chars().count() > expr.to_string().chars().count() {
        return Ok(expr.clone());
    }
    for (law, term) in chain {
        steps.begin(|| law.to_owned());
        steps.value(&terms, String::new, term)?;
    }
    Ok(result)
}

/// What has been worked out already.
#[derive(Default)]
struct Memo {
    /// Terms to which no law applies, under an operator that binds so.
    irreducible: HashSet<(Term, Binding)>,
    subset: HashMap<(Term, Term), bool>,
    derivatives: HashMap<(Term, usize), Rc<[Term]>>,
    trials: usize,
}

impl Terms {
    pub(crate) fn simplified(&mut self, term: Term) -> Result<Term, Error> {
        Ok(self.chain(term, Binding::Union)?.last().map_or(term, |&(_, last)| last))
    }

    /// Applies laws while any does, and gives the steps as far as the shortest term met.
    fn chain(&mut self, mut term: Term, outer: Binding) -> Result<Vec<Rewrite>, Error> {
        let max_depth = self[term].depth.max(MAX_DEPTH);
        let (mut chain, mut shortest, mut keep) = (Vec::new(), self.length_in(term, outer), 0);
        while let Some((law, next)) = self.step(term, outer)? {
            if self[next].depth > max_depth {
                break;
            }
            term = next;
            chain.push((law, term));
            if self.length_in(term, outer) <= shortest {
                (shortest, keep) = (self.length_in(term, outer), chain.len());
            }
        }
        chain.truncate(keep);
        Ok(chain)
    }

    /// One use of a law, at the leftmost innermost place where there is one.
    fn step(&mut self, term: Term, outer: Binding) -> Result<Option<Rewrite>, Error> {
        self.spend(1)?;
        if self[term].depth == 0 {
            return Ok(None);
        }
        self.work += LOOKUP;
        if self.memo.irreducible.contains(&(term, outer)) {
            return Ok(None);
        }
        let mut found = self.step_inside(term)?;
        if found.is_none() {
            found = self.reduce(term);
        }
        if found.is_none() {
            found = self.factor(term, outer)?;
        }
        if found.is_none() {
            self.memo.irreducible.insert((term, outer));
        }
        Ok(found)
    }

    fn step_inside(&mut self, term: Term) -> Result<Option<Rewrite>, Error> {
        let (operands, binding) = match self[term].node.clone() {
            Node::Union(terms) => (terms, Binding::Union),
            Node::Concat(factors) => (factors, Binding::Concat),
            Node::Repeat(body, min, max) => {
                let found = self.step(body, Binding::Postfix)?;
                return Ok(found.map(|(law, body)| (law, self.repeat(body, min, max))));
            }
            _ => return Ok(None),
        };
        for (index, &operand) in operands.iter().enumerate() {
            if let Some((law, new)) = self.step(operand, binding)? {
                let operands = splice(&operands, index..index + 1, &[new]);
                let join = if binding == Binding::Union { Self::union } else { Self::concat };
                return Ok(Some((law, join(self, &operands))));
            }
        }
        Ok(None)
    }

    /// The first use of distribution that leaves `term` no longer, at once or after other laws.
    fn factor(&mut self, term: Term, outer: Binding) -> Result<Option<Rewrite>, Error> {
        let length = self.length_in(term, outer);
        for offer in self.offers(term) {
            self.spend(1)?;
            let (law, factored) = self.distribute(term, &offer);
            let mut outcome = factored;
            if self.length_in(factored, outer) > length && self.memo.trials < MAX_TRIALS {
                self.memo.trials += 1;
                outcome = self.chain(factored, outer)?.last().map_or(factored, |&(_, last)| last);
                self.memo.trials -= 1;
            }
            if self.length_in(outcome, outer) <= length {
                return Ok(Some((law, factored)));
            }
        }
        Ok(None)
    }
}
