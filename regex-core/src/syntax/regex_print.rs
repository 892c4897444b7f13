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
        // `a*?` would be lazy, and `\b{2}` looks like `\b{start}`.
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

/// A run of one factor and its star becomes a count, where that is shorter.
fn concatenation(factors: &[Expr]) -> Piece {
    fn base(factor: &Expr) -> (&Expr, bool) {
        match factor {
            Expr::Repeat { body, min: 0, max: None, .. } => (body, true),
            _ => (factor, false),
        }
    }
    let mut pieces = Vec::new();
    for run in factors.chunk_by(|left, right| base(left).0 == base(right).0) {
        let body = piece(base(&run[0]).0);
        let times = run.iter().filter(|factor| !base(factor).1).count();
        let max = (times == run.len()).then_some(times as u32);
        let counted = body.clone().repeat(times as u32, max);
        if max.is_none() || counted.text.len() < times * body.text.len() {
            pieces.push(counted);
        } else {
            pieces.extend(std::iter::repeat_n(body, times));
        }
    }
    Piece::join(pieces, Binding::Concat)
}
