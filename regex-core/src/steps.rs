//! The working of a derivation, as data that can be printed or laid out.

use std::fmt::{self, Display, Formatter};

use crate::simplify::{Term, Terms};
use crate::{Error, ErrorKind, Expr};

/// The most characters in the steps of one derivation.
const MAX_LENGTH: usize = 2_000_000;

/// One step of a derivation. It prints as its title and then its equations, indented, one a line:
/// in textbook notation, or with `{:#}` in the syntax of the `regex` crate.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// What is done, or the law that is used.
    pub title: String,
    /// What comes of it.
    pub equations: Vec<Equation>,
}

/// One line of a [`Step`], such as `R(1,2,0) = a` or `q2 = q1 b + q2 (b+ab)`. It prints as a step does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Equation {
    /// What is defined: a cell, a state or a move. It is empty in a step of the simplifier.
    pub left: String,
    /// The terms of a union. Each is an expression, after the name of an unknown if it has one.
    pub right: Vec<(Option<String>, Expr)>,
}

impl Display for Step {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.title)?;
        self.equations.iter().try_for_each(|line| f.write_str("\n  ").and_then(|()| line.fmt(f)))
    }
}

impl Display for Equation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let regex = f.alternate();
        let text = |expr: &Expr| if regex { expr.to_regex_syntax() } else { expr.to_string() };
        let terms = self.right.iter().map(|(unknown, expr)| match (unknown, expr) {
            (None, _) => text(expr),
            (Some(unknown), Expr::Epsilon) => unknown.clone(),
            (Some(unknown), Expr::Union(_)) => format!("{unknown} ({})", text(expr)),
            (Some(unknown), _) => format!("{unknown} {}", text(expr)),
        });
        let right = terms.collect::<Vec<_>>().join(if regex { " | " } else { " + " });
        let space = if self.left.is_empty() { "" } else { " " };
        write!(f, "{}{space}= {right}", self.left)
    }
}

/// Collects steps, or does nothing if they are not wanted.
pub(crate) struct Steps {
    steps: Option<Vec<Step>>,
    length: usize,
}

impl Steps {
    pub(crate) fn wanted() -> Self {
        Self { steps: Some(Vec::new()), length: 0 }
    }

    pub(crate) fn unwanted() -> Self {
        Self { steps: None, length: 0 }
    }

    pub(crate) fn begin(&mut self, title: impl FnOnce() -> String) {
        if let Some(steps) = &mut self.steps {
            steps.push(Step { title: title(), equations: Vec::new() });
        }
    }

    /// Adds an equation with no unknowns to the step last begun.
    pub(crate) fn value(
        &mut self,
        terms: &Terms,
        left: impl FnOnce() -> String,
        value: Term,
    ) -> Result<(), Error> {
        self.equation(terms, || (left(), vec![(None, value)]))
    }

    /// Adds an equation to the step last begun.
    pub(crate) fn equation(
        &mut self,
        terms: &Terms,
        sides: impl FnOnce() -> (String, Vec<(Option<String>, Term)>),
    ) -> Result<(), Error> {
        let Some(step) = self.steps.as_mut().and_then(|steps| steps.last_mut()) else {
            return Ok(());
        };
        let (left, right) = sides();
        self.length += left.len();
        for (unknown, term) in &right {
            let around = 3 + unknown.as_ref().map_or(0, String::len);
            self.length = self.length.saturating_add(terms[*term].length).saturating_add(around);
        }
        if self.length > MAX_LENGTH {
            let message = format!("the steps are longer than the limit of {MAX_LENGTH} characters");
            let help = "ask for the result without its steps: this limit is fixed";
            return Err(Error::new(ErrorKind::Limit, message, help));
        }
        let right = right.into_iter().map(|(name, term)| (name, terms.export(term))).collect();
        step.equations.push(Equation { left, right });
        Ok(())
    }

    pub(crate) fn finish(self) -> Vec<Step> {
        self.steps.unwrap_or_default()
    }
}
