//! An expression tree to the syntax of the `regex` crate.

use super::spelling::{assertion, class};
use super::textbook::Binding;
use crate::{Expr, SymbolSet};

impl Expr {
    /// A pattern with the same language, which [`parse_regex`](Self::parse_regex) reads. Groups
    /// and the order in which a search tries things are not kept.
    ///
    /// ```
    /// use regex_core::Expr;
    ///
    /// assert_eq!(Expr::parse_textbook("(ε+a)(0+1)(0+1)*", None)?.to_regex_syntax(), "a?[01]+");
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    pub fn to_regex_syntax(&self) -> String {
        piece(self).text
    }
}

/// Some text, and how tightly it holds together. `None` is an atom.
#[derive(Clone)]
struct Piece {
    text: String,
    binding: Option<Binding>,
}

impl Piece {
    fn atom(text: impl Into<String>) -> Self {
        Self { text: text.into(), binding: None }
    }

    fn join(mut pieces: Vec<Self>, operator: Binding) -> Self {
        if pieces.len() == 1 {
            return pieces.remove(0);
        }
        let operand = |piece: Self| match piece.binding {
            Some(inner) if inner < operator => format!("(?:{})", piece.text),
            _ => piece.text,
        };
        let operands: Vec<_> = pieces.into_iter().map(operand).collect();
        let separator = if operator == Binding::Union { "|" } else { "" };
        Self { text: operands.join(separator), binding: Some(operator) }
    }

    fn repeat(self, min: u32, max: Option<u32>) -> Self {
        let operator = match (min, max) {
            (1, Some(1)) => return self,
            (0, None) => "*".to_owned(),
            (1, None) => "+".to_owned(),
            (0, Some(1)) => "?".to_owned(),
            (_, None) => format!("{{{min},}}"),
            (_, Some(max)) if max < min => return piece(&Expr::Empty),
            (_, Some(max)) if max == min => format!("{{{min}}}"),
            (_, Some(max)) => format!("{{{min},{max}}}"),
        };
        // Only an atom goes bare: `a*?` would be lazy.
        let bare = self.binding.is_none();
        let body = if bare { self.text } else { format!("(?:{})", self.text) };
        Self { text: body + &operator, binding: Some(Binding::Postfix) }
    }
}

fn piece(expr: &Expr) -> Piece {
    match expr {
        Expr::Empty => Piece::atom(class(&SymbolSet::default())),
        Expr::Epsilon => Piece::atom("(?:)"),
        Expr::Symbol(set) => Piece::atom(class(set)),
        Expr::Look(look) => {
            Piece { text: assertion(*look).to_owned(), binding: Some(Binding::Postfix) }
        }
        Expr::Group(_, inner) => piece(inner),
        Expr::Repeat { body, min, max, .. } => piece(body).repeat(*min, *max),
        Expr::Union(terms) => union(terms),
        Expr::Concat(factors) if factors.is_empty() => piece(&Expr::Epsilon),
        Expr::Concat(factors) => concatenation(factors),
    }
}

/// Single symbols gather into one class, and ε becomes `?`.
fn union(terms: &[Expr]) -> Piece {
    let (mut pieces, mut ranges, mut optional) = (Vec::new(), Vec::new(), false);
    for term in terms {
        match term {
            Expr::Epsilon => optional = true,
            Expr::Symbol(set) => ranges.extend(set.ranges()),
            _ => pieces.push(piece(term)),
        }
    }
    if !ranges.is_empty() {
        pieces.insert(0, Piece::atom(class(&ranges.into_iter().collect())));
    }
    if pieces.is_empty() {
        return piece(if optional { &Expr::Epsilon } else { &Expr::Empty });
    }
    Piece::join(pieces, Binding::Union).repeat(u32::from(!optional), Some(1))
}

/// A run of one factor and its repeats becomes a single count, where that is shorter.
fn concatenation(factors: &[Expr]) -> Piece {
    fn as_repeat(factor: &Expr) -> (&Expr, u32, Option<u32>) {
        match *factor {
            Expr::Repeat { ref body, min, max, .. } if max.is_none_or(|max| min <= max) => {
                (body, min, max)
            }
            _ => (factor, 1, Some(1)),
        }
    }
    let factors: Vec<_> = factors.iter().map(as_repeat).collect();
    let mut pieces = Vec::new();
    for run in factors.chunk_by(|left, right| left.0 == right.0) {
        let body = piece(run[0].0);
        let apart: Vec<_> =
            run.iter().map(|&(_, min, max)| body.clone().repeat(min, max)).collect();
        let total = run.iter().try_fold((0u32, Some(0u32)), |(low, high), &(_, min, max)| {
            let high = match high.zip(max) {
                Some((high, max)) => Some(high.checked_add(max)?),
                None => None,
            };
            Some((low.checked_add(min)?, high))
        });
        let length: usize = apart.iter().map(|piece| piece.text.len()).sum();
        match total.map(|(min, max)| body.repeat(min, max)) {
            Some(counted) if counted.text.len() < length => pieces.push(counted),
            _ => pieces.extend(apart),
        }
    }
    Piece::join(pieces, Binding::Concat)
}
