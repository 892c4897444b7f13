//! The working of a derivation, as data that can be printed or laid out.

use std::fmt::{self, Display, Formatter};

use crate::Expr;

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
    /// In Kleene's tables, the four cells P, Q, R and S of the table before, from whose P + QR\*S
    /// this one was simplified. They are not printed.
    pub substituted: Option<[Expr; 4]>,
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
