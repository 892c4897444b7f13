//! What can be told about all matches of an expression from its tree.

use crate::lean::{self, Gather};
use crate::syntax::{Kind, RAW};
use crate::{Expr, Look, SymbolSet};

fn width(symbol: u32) -> usize {
    if symbol >= RAW { 1 } else { char::from_u32(symbol).map_or(3, char::len_utf8) }
}

/// The fewest bytes in a match, and the most if there is a bound.
pub(super) fn length(expr: &Expr) -> (usize, Option<usize>) {
    let operands = || expr.operands().iter().map(length);
    match expr {
        Expr::Symbol(set) => {
            let ends =
                [set.codes().first().map(|range| range.0), set.codes().last().map(|range| range.1)];
            let [least, most] = ends.map(|symbol| symbol.map_or(0, width));
            (least, Some(most))
        }
        Expr::Union(_) => operands()
            .reduce(|a, b| (a.0.min(b.0), a.1.zip(b.1).map(|(a, b)| a.max(b))))
            .unwrap_or((0, Some(0))),
        Expr::Repeat { body, min, max, .. } => {
            let (least, most) = length(body);
            let most = most.zip(*max).and_then(|(most, max)| most.checked_mul(max as usize));
            (least.saturating_mul(*min as usize), most)
        }
        _ => operands().fold((0, Some(0)), |a, b| {
            (a.0.saturating_add(b.0), a.1.zip(b.1).and_then(|(a, b)| a.checked_add(b)))
        }),
    }
}

/// Whether every match starts where the haystack does.
pub(super) fn is_tied_to_start(expr: &Expr) -> bool {
    always_passes(expr, Look::new(|before, _| before == Kind::Edge))
}

/// Whether every match ends where the haystack does.
pub(super) fn is_tied_to_end(expr: &Expr) -> bool {
    always_passes(expr, Look::new(|_, after| after == Kind::Edge))
}

/// A match that passes `\A` anywhere has read nothing before it, so the place does not matter.
fn always_passes(expr: &Expr, anchor: Look) -> bool {
    let passes = |operand| always_passes(operand, anchor);
    match expr {
        Expr::Look(look) => *look == anchor,
        Expr::Union(operands) => operands.iter().all(passes),
        Expr::Repeat { min: 0, .. } => false,
        _ => expr.operands().iter().any(passes),
    }
}

/// The groups that take part in every match.
pub(super) fn certain_groups(expr: &Expr, found: &mut Vec<u32>) {
    match expr {
        Expr::Union(_) | Expr::Repeat { min: 0, .. } => return,
        Expr::Group(number, _) => found.push(*number),
        _ => {}
    }
    expr.operands().iter().for_each(|operand| certain_groups(operand, found));
}

/// The bytes of the only match, if the expression is a plain string.
pub(super) fn literal(expr: &Expr) -> Option<Vec<u8>> {
    match expr {
        Expr::Symbol(set) => match *set.codes() {
            [(low, high)] if low == high && low >= RAW => Some(vec![(low - RAW) as u8]),
            [(low, high)] if low == high => Some(char::from_u32(low)?.to_string().into_bytes()),
            _ => None,
        },
        Expr::Concat(_) | Expr::Group(..) => {
            Some(lean::concat(&expr.operands().iter().map(literal).list_if_all()?))
        }
        _ => None,
    }
}

/// A bit for each byte that a match of `expr` can have: exact for ASCII, and all or none of the others.
pub(super) fn bytes_in(expr: &Expr) -> [u8; 32] {
    let (symbols, mut bits) = (symbols(expr), [0; 32]);
    let mut allow = |low: u32, high: u32| {
        (low..=high).for_each(|byte| bits[byte as usize / 8] |= 1 << (byte % 8))
    };
    for &(low, high) in symbols.codes().iter().take_while(|range| range.0 < 0x80) {
        allow(low, high.min(0x7F));
    }
    if symbols.codes().last().is_some_and(|range| range.1 >= 0x80) {
        allow(0x80, 0xFF);
    }
    bits
}

/// A bit for each character that `expr` matches, if it is just a set of ASCII ones.
pub(super) fn one_of(expr: &Expr) -> Option<[u8; 32]> {
    match expr {
        Expr::Symbol(set) if set.codes().last()?.1 < 0x80 => Some(bytes_in(expr)),
        Expr::Group(..) => one_of(&expr.operands()[0]),
        _ => None,
    }
}

/// Adds the ASCII that every match begins with, and tells whether a match is no more than that.
pub(super) fn prefix(expr: &Expr, bytes: &mut Vec<u8>) -> bool {
    match expr {
        Expr::Symbol(_) => literal(expr)
            .filter(|symbol| symbol.is_ascii())
            .map(|byte| bytes.extend(byte))
            .is_some(),
        Expr::Concat(_) | Expr::Group(..) => expr.operands().iter().all(|part| prefix(part, bytes)),
        _ => false,
    }
}

/// Bytes that every match has. Some may be there twice.
pub(super) fn required_bytes(expr: &Expr) -> Vec<u8> {
    match expr {
        Expr::Symbol(_) => literal(expr).unwrap_or_default(),
        Expr::Repeat { min: 0, .. } => Vec::new(),
        Expr::Union(ways) => {
            let mut common = ways.first().map(required_bytes).unwrap_or_default();
            lean::sort(&mut common);
            common.dedup();
            for way in ways.iter().skip(1) {
                if common.is_empty() {
                    break;
                }
                let bytes = required_bytes(way);
                common.retain(|byte| bytes.contains(byte));
            }
            common
        }
        _ => lean::concat(&expr.operands().iter().map(required_bytes).list()),
    }
}

/// The fewest symbols in a match.
pub(super) fn least_symbols(expr: &Expr) -> usize {
    let operands = expr.operands().iter().map(least_symbols);
    match expr {
        Expr::Symbol(_) => 1,
        Expr::Union(_) => operands.min().unwrap_or(0),
        Expr::Repeat { body, min, .. } => least_symbols(body).saturating_mul(*min as usize),
        _ => operands.fold(0, usize::saturating_add),
    }
}

/// Every symbol that a match can have.
pub(super) fn symbols(expr: &Expr) -> SymbolSet {
    let (mut sets, mut pending) = (Vec::new(), vec![expr]);
    while let Some(expr) = pending.pop() {
        if let Expr::Symbol(set) = expr
            && let Err(place) = sets.binary_search(&set.codes())
        {
            sets.insert(place, set.codes());
        }
        expr.operands().iter().onto(&mut pending);
    }
    SymbolSet::from_codes(lean::concat(&sets))
}
