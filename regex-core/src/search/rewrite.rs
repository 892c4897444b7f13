//! Other expressions that a search derives from its own.

use crate::Expr;

/// The expression whose matches are those of `expr` read backwards. Assertions stay as they are.
pub(super) fn reversed(expr: &Expr) -> Expr {
    let mut operands: Vec<_> = expr.operands().iter().map(reversed).collect();
    operands.reverse();
    expr.with_operands(operands)
}

/// `expr` with each count from `large` up made unbounded, and the least count that it dropped.
///
/// Counting is what makes most large DFAs large. The relaxed expression has every path of the
/// original, in the same order of preference, and on text no longer than that count it has no other.
pub(super) fn relaxed(expr: &Expr, large: u32) -> Option<(Expr, usize)> {
    let mut least = None;
    let relaxed = relax(expr, large, &mut least)?;
    Some((relaxed, least? as usize))
}

fn relax(expr: &Expr, large: u32, least: &mut Option<u32>) -> Option<Expr> {
    let operands = expr.operands().iter().map(|operand| relax(operand, large, least));
    let mut relaxed = expr.with_operands(operands.collect::<Option<_>>()?);
    if let Expr::Repeat { body, min, max, .. } = &mut relaxed {
        match *max {
            // Where a loop can go round on nothing, preference hangs on the NFA's exact shape.
            None if body.can_be_empty() => return None,
            Some(count) if count >= large && count > *min && !body.can_be_empty() => {
                *least = Some(least.map_or(count, |least| least.min(count)));
                *max = None;
            }
            _ => {}
        }
    }
    Some(relaxed)
}
