//! The expression tree that every syntax lowers to.
//!
//! Unions and concatenations take any number of operands, so a tree is only as deep as its
//! pattern's nesting, which the parsers limit.

use crate::lean::Gather;
use crate::{Error, Look, SymbolSet};

/// A regular expression.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Expr {
    /// ∅, the language with no words.
    Empty,
    /// ε, the language of the empty word.
    Epsilon,
    /// Any one symbol of the set.
    Symbol(SymbolSet),
    /// A word of any operand. A search prefers the earlier ones.
    Union(Vec<Expr>),
    /// A word of each operand, in order.
    Concat(Vec<Expr>),
    /// From `min` to `max` words of `body`: star, plus, option and power are all this.
    Repeat {
        /// What is repeated.
        body: Box<Expr>,
        /// The fewest times.
        min: u32,
        /// The most times, or `None` for no bound.
        max: Option<u32>,
        /// Whether a search prefers more times to fewer. The language is the same either way.
        greedy: bool,
    },
    /// The empty word, where a condition on its neighbours holds.
    Look(Look),
    /// An expression whose place a search records, under this number.
    Group(u32, Box<Expr>),
}

impl Expr {
    /// The expression for one symbol.
    pub fn symbol(symbol: char) -> Self {
        Self::Symbol(symbol.into())
    }

    /// The Kleene star of this expression.
    pub fn star(self) -> Self {
        self.repeat(0, None)
    }

    pub(crate) fn repeat(self, min: u32, max: Option<u32>) -> Self {
        Self::Repeat { body: Box::new(self), min, max, greedy: true }
    }

    /// The subexpressions one level down.
    pub(crate) fn operands(&self) -> &[Self] {
        match self {
            Self::Union(operands) | Self::Concat(operands) => operands,
            Self::Repeat { body, .. } | Self::Group(_, body) => std::slice::from_ref(body),
            Self::Empty | Self::Epsilon | Self::Symbol(_) | Self::Look(_) => &[],
        }
    }

    /// The same tree with each set of symbols replaced by an expression.
    pub(crate) fn replace_symbols(
        &self,
        with: &mut dyn FnMut(&SymbolSet) -> Result<Self, Error>,
    ) -> Result<Self, Error> {
        if let Self::Symbol(set) = self {
            return with(set);
        }
        let operands = self.operands().iter().map(|operand| operand.replace_symbols(with));
        Ok(self.with_operands(operands.try_list()?))
    }

    /// The same operator, over as many other operands.
    pub(crate) fn with_operands(&self, mut operands: Vec<Self>) -> Self {
        match *self {
            Self::Union(_) => Self::Union(operands),
            Self::Concat(_) => Self::Concat(operands),
            Self::Repeat { min, max, greedy, .. } => {
                Self::Repeat { body: Box::new(operands.remove(0)), min, max, greedy }
            }
            Self::Group(number, _) => Self::Group(number, Box::new(operands.remove(0))),
            Self::Empty | Self::Epsilon | Self::Symbol(_) | Self::Look(_) => self.clone(),
        }
    }

    /// Whether ∅ stands anywhere in it.
    pub(crate) fn mentions_nothing(&self) -> bool {
        *self == Self::Empty || self.operands().iter().any(Self::mentions_nothing)
    }

    /// Whether it can match without reading a symbol, should its assertions hold.
    pub(crate) fn can_be_empty(&self) -> bool {
        match self {
            Self::Empty | Self::Symbol(_) => false,
            Self::Repeat { min: 0, .. } => true,
            Self::Union(operands) => operands.iter().any(Self::can_be_empty),
            _ => self.operands().iter().all(Self::can_be_empty),
        }
    }
}
