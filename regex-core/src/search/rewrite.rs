//! Other expressions that a search derives from its own.

use crate::Expr;
use crate::lean::Gather;

/// The expression whose matches are those of `expr` read backwards. Assertions stay as they are,
/// and groups go.
pub(super) fn reversed(expr: &Expr) -> Expr {
    if let Expr::Group(_, body) = expr {
        return reversed(body);
    }
    let mut operands: Vec<_> = expr.operands().iter().map(reversed).list();
    operands.reverse();
    expr.with_operands(operands)
}
