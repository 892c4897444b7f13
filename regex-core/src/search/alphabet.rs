//! The symbols of a haystack, cut into classes, and what assertions see of each.
//!
//! In text, the symbols are the characters. In bytes, each byte is a symbol: one that starts a valid
//! character is that character, and any other is a *stray*, which also tells what kind of character
//! it ends. So a Unicode class stays one set, and an assertion needs no more than its two neighbours.

use crate::classes::Classes;
use crate::lean::{self, Gather};
use crate::limits::Budget;
use crate::syntax::{Kind, Kinds, RAW};
use crate::{Error, Expr, Nfa, SymbolSet};

/// What a stray byte can end. Byte `b` that ends the `i`th of these is the symbol `RAW + 256i + b`.
pub(crate) const STRAY_ENDS: [Kind; 3] = [Kind::Invalid, Kind::Other, Kind::WideWord];
pub(super) const LAST_STRAY: u32 = RAW + 3 * 256 - 1;

pub(crate) struct Alphabet {
    pub(crate) classes: Classes,
    pub(crate) bytes: bool,
    /// For each class, the kind that a position sees when the class is just behind it, and ahead.
    pub(crate) behind: Vec<Kind>,
    pub(crate) ahead: Vec<Kind>,
    pub(crate) kinds: Kinds,
    /// The sets that settle those kinds.
    pub(super) kind_sets: Vec<SymbolSet>,
}

impl Alphabet {
    pub(crate) fn new(nfa: &Nfa, bytes: bool, budget: &mut Budget) -> Result<Self, Error> {
        let kinds = Kinds::seen_by(&nfa.looks());
        let mut seen: Vec<(SymbolSet, Kind, Kind)> = Vec::new();
        for (kind, set) in kinds.chars() {
            if bytes && kinds.needs_unicode() {
                let ascii = set.intersection(&SymbolSet::between(0, 0x7F));
                seen.push((set.difference(&ascii), Kind::Invalid, kind));
                seen.push((ascii, kind, kind));
            } else {
                seen.push((set, kind, kind));
            }
        }
        if bytes && kinds.needs_unicode() {
            for (first, kind) in (RAW..).step_by(256).zip(STRAY_ENDS) {
                seen.push((SymbolSet::between(first, first + 255), kind, Kind::Invalid));
            }
        }
        let kind_sets: Vec<_> = seen.iter().map(|(set, ..)| set.clone()).list();
        let classes =
            Classes::new(&lean::concat(&[&nfa.sets[..], &kind_sets]), nfa.last_symbol, budget)?;
        let kinds_of = |class| match seen.iter().find(|(set, ..)| set.has(classes.least(class))) {
            Some(&(_, behind, ahead)) => (kinds.of(behind), kinds.of(ahead)),
            None => (Kind::Other, Kind::Other),
        };
        let (mut behind, mut ahead) = (Vec::new(), Vec::new());
        for class in 0..classes.len() {
            let kinds = kinds_of(class);
            behind.push(kinds.0);
            ahead.push(kinds.1);
        }
        Ok(Self { classes, bytes, behind, ahead, kinds, kind_sets })
    }
}

/// The characters whose UTF-8 starts with a byte from `low` to `high`, both beyond ASCII.
pub(crate) fn led_by(low: u32, high: u32) -> SymbolSet {
    let first = |lead: u32| match lead {
        ..0xC2 => 0x80,
        0xC2..0xE0 => (lead & 0x1F) << 6,
        0xE0..0xF0 => ((lead & 0x0F) << 12).max(0x800),
        _ => ((lead - 0xF0) << 18).clamp(0x1_0000, RAW),
    };
    SymbolSet::between(first(low), first(high + 1) - 1)
}

/// The strays from `low` to `high`, whatever they end.
pub(crate) fn strays(low: u32, high: u32) -> SymbolSet {
    SymbolSet::from_codes(
        lean::map([RAW, RAW + 256, RAW + 512], |base| (base + low, base + high)).to_vec(),
    )
}

/// `expr` over the symbols of a haystack of bytes.
pub(super) fn over_bytes(expr: &Expr, budget: &mut Budget) -> Result<Expr, Error> {
    let by_width = [led_by(0xC2, 0xDF), led_by(0xE0, 0xEF), led_by(0xF0, 0xF4)];
    let rest = Expr::Symbol(strays(0x80, 0xBF));
    expr.replace_symbols(&mut |set| {
        if set.codes().last().is_none_or(|range| range.1 < 0x80) {
            return Ok(Expr::Symbol(set.clone()));
        }
        budget.spend(16 * set.codes().len())?;
        let mut single = set.intersection(&SymbolSet::between(0, 0x7F));
        for &(low, high) in set.codes().iter().filter(|range| range.0 >= RAW) {
            single =
                single.union(&led_by(low - RAW, high - RAW)).union(&strays(low - RAW, high - RAW));
        }
        // ((four · rest + three) · rest + two) · rest + single, so that the widths share their ends.
        let mut tree: Option<Expr> = None;
        for part in by_width.iter().rev().map(|width| set.intersection(width)).chain([single]) {
            let longer = tree.map(|tree| Expr::Concat(vec![tree, rest.clone()]));
            tree = match (longer, part.is_empty()) {
                (longer, true) => longer,
                (None, false) => Some(Expr::Symbol(part)),
                (Some(longer), false) => Some(Expr::Union(vec![Expr::Symbol(part), longer])),
            };
        }
        Ok(tree.unwrap_or(Expr::Empty))
    })
}
