//! Other expressions that a search derives from its own.

use crate::Expr;

/// Only counts from here up are worth relaxing.
const LARGE_COUNT: u32 = 16;

/// The expression whose matches are those of `expr` read backwards. Assertions stay as they are.
pub(super) fn reversed(expr: &Expr) -> Expr {
    let mut operands: Vec<_> = expr.operands().iter().map(reversed).collect();
    operands.reverse();
    expr.with_operands(operands)
}

/// `expr` with large counts such as `{0,200}` made unbounded, and the least count that it dropped.
///
/// Counting is what makes most large DFAs large. The relaxed expression has every path of the
/// original, in the same order of preference, and on text no longer than that count it has no other.
pub(super) fn relaxed(expr: &Expr) -> Option<(Expr, usize)> {
    let mut least = None;
    let relaxed = relax(expr, &mut least)?;
    Some((relaxed, least? as usize))
}

fn relax(expr: &Expr, least: &mut Option<u32>) -> Option<Expr> {
    let operands = expr.operands().iter().map(|operand| relax(operand, least));
    let mut relaxed = expr.with_operands(operands.collect::<Option<_>>()?);
    if let Expr::Repeat { body, min, max, .. } = &mut relaxed {
        match *max {
            // Where a loop can go round on nothing, preference hangs on the NFA's exact shape.
            None if body.can_be_empty() => return None,
            Some(count) if count >= LARGE_COUNT && count > *min && !body.can_be_empty() => {
                *least = Some(least.map_or(count, |least| least.min(count)));
                *max = None;
            }
            _ => {}
        }
    }
    Some(relaxed)
}
