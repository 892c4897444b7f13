//! Tells whether every group begins and ends at a fixed distance from an end of the match.

use super::facts;
use crate::Expr;
use crate::lean::Gather;

/// For the engine's `Offsets`. `None` if some tag can move, or its group can be left out or repeated.
pub(super) fn of(expr: &Expr, tags: usize) -> Option<Vec<i16>> {
    let mut offsets = vec![None; tags];
    place(expr, Some(0), Some(0), &mut offsets);
    offsets.into_iter().list_if_all()
}

/// `before` and `after` are the bytes of a match on each side of `expr`, where those are fixed.
fn place(expr: &Expr, mut before: Option<i16>, after: Option<i16>, offsets: &mut [Option<i16>]) {
    match expr {
        Expr::Group(number, body) => {
            let (tag, length) = (2 * (*number as usize - 1), length(body));
            offsets[tag] = before.or(sum(length, after).map(|distance| !distance));
            offsets[tag + 1] = sum(before, length).or(after.map(|distance| !distance));
            place(body, before, after, offsets);
        }
        Expr::Concat(parts) => {
            let lengths: Vec<_> = parts.iter().map(length).list();
            let mut afters = vec![after; parts.len()];
            for at in (1..parts.len()).rev() {
                afters[at - 1] = sum(lengths[at], afters[at]);
            }
            for ((part, length), after) in parts.iter().zip(lengths).zip(afters) {
                place(part, before, after, offsets);
                before = sum(before, length);
            }
        }
        _ => {}
    }
}

fn length(expr: &Expr) -> Option<i16> {
    let (least, most) = facts::length(expr);
    most.filter(|&most| most == least)?.try_into().ok()
}

fn sum(a: Option<i16>, b: Option<i16>) -> Option<i16> {
    a?.checked_add(b?)
}
