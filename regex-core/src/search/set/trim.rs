//! A set asks only whether a member matches, so what merely makes a match longer can go.

use crate::Expr;
use crate::lean::Gather;

/// An expression without groups that has a match in just the haystacks where `expr` has one.
pub(super) fn trimmed(expr: &Expr) -> Expr {
    trim(trim(without_groups(expr), End::Last), End::First)
}

#[derive(Clone, Copy, PartialEq)]
enum End {
    First,
    Last,
}

fn without_groups(expr: &Expr) -> Expr {
    match expr {
        Expr::Group(_, body) => without_groups(body),
        _ => expr.with_operands(expr.operands().iter().map(without_groups).list()),
    }
}

/// Each match of the result is one of `expr`, and each of `expr` can be cut at `end` to one of the
/// result. Assertions look at the haystack, so the cut changes none.
fn trim(expr: Expr, end: End) -> Expr {
    match expr {
        Expr::Repeat { min: 0, .. } => Expr::Epsilon,
        Expr::Repeat { body, min: 1, .. } => trim(*body, end),
        Expr::Repeat { body, min, .. } => body.repeat(min, Some(min)),
        Expr::Union(ways) => {
            let ways = ways.into_iter().map(|way| trim(way, end)).list();
            let is_optional = ways.iter().any(|way| matches!(way, Expr::Epsilon));
            if is_optional { Expr::Epsilon } else { Expr::Union(ways) }
        }
        Expr::Concat(mut parts) => {
            if end == End::First {
                parts.reverse();
            }
            while let Some(part) = parts.pop() {
                let part = trim(part, end);
                if !matches!(part, Expr::Epsilon) {
                    parts.push(part);
                    break;
                }
            }
            if end == End::First {
                parts.reverse();
            }
            if parts.is_empty() { Expr::Epsilon } else { Expr::Concat(parts) }
        }
        other => other,
    }
}
