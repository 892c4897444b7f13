//! Records the steps of a derivation as it works on terms.

use super::terms::{Term, Terms};
use crate::{Equation, Error, ErrorKind, Expr, Step};

/// The most characters in the steps of one derivation.
const MAX_LENGTH: usize = 2_000_000;

/// Collects steps, or does nothing if they are not wanted.
pub(crate) struct Steps {
    steps: Option<Vec<Step>>,
    length: usize,
    /// The characters in substituted formulas, which have the same limit again to themselves.
    formulas: usize,
}

impl Steps {
    pub(crate) fn wanted() -> Self {
        Self { steps: Some(Vec::new()), length: 0, formulas: 0 }
    }

    pub(crate) fn unwanted() -> Self {
        Self { steps: None, length: 0, formulas: 0 }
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
        step.equations.push(Equation { left, substituted: None, right });
        Ok(())
    }

    /// Sets room aside for `length` characters of formulas, if they are wanted and there is any.
    pub(crate) fn reserve_formulas(&mut self, length: usize) -> bool {
        self.formulas = self.formulas.saturating_add(length);
        self.steps.is_some() && self.formulas <= MAX_LENGTH
    }

    /// Gives the last equation the formula that it was simplified from.
    pub(crate) fn substituted(&mut self, formula: [Expr; 4]) {
        let step = self.steps.as_mut().and_then(|steps| steps.last_mut());
        if let Some(equation) = step.and_then(|step| step.equations.last_mut()) {
            equation.substituted = Some(formula);
        }
    }

    pub(crate) fn finish(self) -> Vec<Step> {
        self.steps.unwrap_or_default()
    }
}
