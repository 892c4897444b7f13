//! Automaton → expression, by the three methods of the textbooks.
//!
//! Each simplifies as it goes. Even so an expression can be exponentially longer than its automaton,
//! so its length and depth are limited, to what the parsers read back.

mod arden;
mod eliminate;
mod graph;
mod kleene;

use crate::simplify::{EMPTY, EPSILON, MAX_DEPTH, Steps, Term, Terms};
use crate::{Automaton, Error, ErrorKind, Expr, StateId, Step, SymbolSet};

/// The most characters in an expression, final or on the way.
const MAX_LENGTH: usize = 50_000;

/// A way to turn an automaton into an expression.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Kleene's tables: `R(i,j,k)` leads from state i to state j through none above k.
    Kleene,
    /// An equation for each state, solved by substitution and Arden's rule.
    Arden,
    /// State elimination, taking first the state whose removal adds least.
    #[default]
    Eliminate,
}

impl Automaton {
    /// An expression for the language, made with union, concatenation and star; and with a power
    /// where five or more options would nest.
    ///
    /// ```
    /// use regex_core::{Automaton, Method};
    ///
    /// let mut automaton = Automaton::new("p");
    /// let (p, q) = (automaton.start(), automaton.add_state("q"));
    /// automaton.add_move(p, Some('a'.into()), p);
    /// automaton.add_move(p, Some('b'.into()), q);
    /// automaton.set_accepting(q, true);
    /// assert_eq!(automaton.to_expr(Method::default())?.to_string(), "a*b");
    ///
    /// let (_, steps) = automaton.to_expr_with_steps(Method::Arden)?;
    /// assert_eq!(steps[0].equations[0].to_string(), "p = ε + p a");
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the expression's length or depth, or the work, passes a fixed limit.
    pub fn to_expr(&self, method: Method) -> Result<Expr, Error> {
        self.to_expr_in_order(method, &[])
    }

    /// [`to_expr`](Self::to_expr), with its working: each table, substitution or elimination.
    ///
    /// # Errors
    /// The same, or if the steps together are longer than a fixed limit.
    pub fn to_expr_with_steps(&self, method: Method) -> Result<(Expr, Vec<Step>), Error> {
        self.to_expr_in_order_with_steps(method, &[])
    }

    /// [`to_expr`](Self::to_expr), numbering or removing first the states of `order`, in that
    /// order. The method takes any others as it usually does, and a repeat changes nothing.
    ///
    /// ```
    /// use regex_core::{Automaton, Method};
    ///
    /// let mut automaton = Automaton::new("p");
    /// let (p, q) = (automaton.start(), automaton.add_state("q"));
    /// automaton.add_move(p, Some('a'.into()), q);
    /// automaton.add_move(q, Some('b'.into()), p);
    /// automaton.set_accepting(p, true);
    /// assert_eq!(automaton.to_expr_in_order(Method::Eliminate, &[q, p])?.to_string(), "(ab)*");
    ///
    /// let (_, steps) = automaton.to_expr_in_order_with_steps(Method::Eliminate, &[p, q])?;
    /// assert_eq!(steps[1].title, "eliminate p");
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`to_expr`](Self::to_expr).
    pub fn to_expr_in_order(&self, method: Method, order: &[StateId]) -> Result<Expr, Error> {
        convert(self, method, order, &mut Steps::unwanted())
    }

    /// [`to_expr_in_order`](Self::to_expr_in_order), with its working.
    ///
    /// # Errors
    /// As for [`to_expr_with_steps`](Self::to_expr_with_steps).
    pub fn to_expr_in_order_with_steps(
        &self,
        method: Method,
        order: &[StateId],
    ) -> Result<(Expr, Vec<Step>), Error> {
        let mut steps = Steps::wanted();
        Ok((convert(self, method, order, &mut steps)?, steps.finish()))
    }
}

fn convert(
    automaton: &Automaton,
    method: Method,
    order: &[StateId],
    steps: &mut Steps,
) -> Result<Expr, Error> {
    order.iter().for_each(|&state| automaton.check(state));
    let moves = automaton.states().flat_map(|state| automaton.moves(state));
    let mut terms = Terms::new(moves.filter_map(|(symbols, _)| symbols.cloned()).collect())?;
    let solve = match method {
        Method::Kleene => kleene::solve,
        Method::Arden => arden::solve,
        Method::Eliminate => eliminate::solve,
    };
    let result = solve(automaton, order, &mut terms, steps)?;
    Ok(terms.export(result))
}

/// The label of a move.
fn label(terms: &mut Terms, symbols: Option<&SymbolSet>) -> Term {
    symbols.map_or(EPSILON, |set| terms.symbols(set))
}

/// `known` + the concatenation of `path`, simplified: the one operation that all methods repeat.
fn add_path(terms: &mut Terms, known: Term, path: &[Term]) -> Result<Term, Error> {
    let path = terms.concat(path);
    let path = terms.simplified(path)?;
    let sum = if known == EMPTY { path } else { terms.union(&[known, path]) };
    let sum = terms.simplified(sum)?;
    let message = if terms[sum].length > MAX_LENGTH {
        format!("the expression grows longer than the limit of {MAX_LENGTH} characters")
    } else if terms[sum].depth > MAX_DEPTH {
        format!("the expression nests deeper than the limit of {MAX_DEPTH}")
    } else {
        return Ok(sum);
    };
    let help = "an expression can be exponentially longer than its automaton; try an equivalent \
                automaton with fewer states, or another method: this limit is fixed";
    Err(Error::new(ErrorKind::Limit, message, help))
}
