//! Cuts a pattern before its rarest part, so that a filter can look for that and walk back.
//!
//! Each alternative is cut on its own, into a lead and a tail. Every match is then a word of some lead
//! followed by one of some tail, which is all that the filter relies on. The estimates only choose.

use super::frequency::{Script, frequency};
use crate::search::facts;
use crate::syntax::RAW;
use crate::{Expr, SymbolSet};

/// A part rarer than this is as good as any.
const RARE_ENOUGH: f64 = 3e-6;
/// A later cut has to be so many times rarer, to pay for walking back.
const GAIN: f64 = 3.0;
/// The symbols that an estimate looks at.
const SYMBOLS: usize = 8;
/// Past so many parts, a lead is taken as one.
const MOST_STRETCHES: usize = 3;
/// The parts that estimates may look at in all.
const FUEL: usize = 400_000;

/// For the engine's `Stretch`.
#[derive(Clone, Copy)]
pub(crate) struct Stretch {
    pub(crate) bytes: [u8; 32],
    pub(crate) most: u16,
}

/// An expression for what follows the cuts, and what can come before them, the last part first.
/// `None` if the pattern starts as rarely as it goes on.
pub(super) fn at_rarest(expr: &Expr) -> Option<(Expr, Vec<Stretch>)> {
    let cuts = Cutter { fuel: FUEL }.cut(&sequence(expr)).1;
    let leads: Vec<_> =
        cuts.iter().map(|cut| stretches(&cut.lead)).filter(|lead| !lead.is_empty()).collect();
    let whole = |lead: &[Stretch]| {
        lead.iter().copied().reduce(|a, b| a.joined(b, a.most.saturating_add(b.most)))
    };
    let lead = match &leads[..] {
        [only] if only.len() <= MOST_STRETCHES => only.clone(),
        _ => vec![
            leads
                .iter()
                .filter_map(|lead| whole(lead))
                .reduce(|a, b| a.joined(b, a.most.max(b.most)))?,
        ],
    };
    // No filter looks further than this.
    let tail = |cut: &Cut| {
        Expr::Concat(cut.tail.iter().take(4 * SYMBOLS).map(|&part| part.clone()).collect())
    };
    Some((Expr::Union(cuts.iter().map(tail).collect()), lead))
}

struct Cut<'e> {
    lead: Vec<&'e Expr>,
    tail: Vec<&'e Expr>,
}

/// The parts that `expr` reads one after another.
fn sequence(expr: &Expr) -> Vec<&Expr> {
    match expr {
        Expr::Concat(_) | Expr::Group(..) => expr.operands().iter().flat_map(sequence).collect(),
        Expr::Look(_) | Expr::Epsilon => Vec::new(),
        _ => vec![expr],
    }
}

struct Cutter {
    fuel: usize,
}

impl Cutter {
    /// The best cuts of a sequence, and the share of places at which one of their tails starts.
    fn cut<'e>(&mut self, parts: &[&'e Expr]) -> (f64, Vec<Cut<'e>>) {
        let mut best = (self.rarity(parts), vec![Cut { lead: Vec::new(), tail: parts.to_vec() }]);
        for (index, &part) in parts.iter().enumerate() {
            if best.0 <= RARE_ENOUGH * GAIN || self.fuel == 0 {
                break;
            }
            let (before, rest) = parts.split_at(index);
            let here = self.rarity(rest);
            if here * GAIN < best.0 {
                best = (here, vec![Cut { lead: before.to_vec(), tail: rest.to_vec() }]);
            }
            // A match goes through one of these ways, in a repeat's first round.
            let ways = match part {
                Expr::Union(ways) => &ways[..],
                Expr::Repeat { min: 1.., .. } => part.operands(),
                _ => continue,
            };
            let mut inside = (0.0, Vec::new());
            for way in ways {
                let (share, cuts) = self.cut(&sequence(way));
                inside.0 += share;
                inside.1.extend(cuts);
            }
            // The alternatives that have no lead still gain by the others' cuts.
            if inside.0 * (if index == 0 { 1.5 } else { GAIN }) < best.0 {
                inside
                    .1
                    .iter_mut()
                    .for_each(|cut| drop(cut.lead.splice(..0, before.iter().copied())));
                best = inside;
            }
        }
        best
    }

    fn rarity(&mut self, parts: &[&Expr]) -> f64 {
        let mut left = SYMBOLS;
        parts.iter().map_while(|part| (left > 0).then(|| self.share(part, &mut left))).product()
    }

    /// The share of places at which `expr` starts, by its first `left` symbols. That goes to 0 where
    /// the offset of what follows is not known.
    fn share(&mut self, expr: &Expr, left: &mut usize) -> f64 {
        self.fuel = self.fuel.saturating_sub(1);
        match expr {
            _ if *left == 0 || self.fuel == 0 => 1.0,
            Expr::Symbol(set) => {
                let (share, has_one_width) = share_of(set);
                *left = if has_one_width { *left - 1 } else { 0 };
                share
            }
            Expr::Union(ways) => {
                let (before, mut sum) = (*left, 0.0);
                for way in ways {
                    let mut after = before;
                    sum += self.share(way, &mut after);
                    *left = if ways.len() > 8 { 0 } else { after.min(*left) };
                }
                sum
            }
            Expr::Repeat { body, min, max, .. } => {
                let share =
                    (0..SYMBOLS.min(*min as usize)).map(|_| self.share(body, left)).product();
                *left = if *max == Some(*min) { *left } else { 0 };
                share
            }
            _ => expr.operands().iter().map(|part| self.share(part, left)).product(),
        }
    }
}

/// The share of places that have a symbol of `set`; and whether it is small or of one width, so that
/// a filter can see past it.
fn share_of(set: &SymbolSet) -> (f64, bool) {
    let (mut share, mut wide) = (0.0, 0);
    for &(low, high) in set.codes().iter().take(64) {
        for byte in low..(high + 1).min(0x80) {
            share += frequency(byte as u8, Script::Latin);
        }
        wide += if high < 0x80 || low >= RAW { 0 } else { high + 1 - low.max(0x80) };
    }
    // Where a pattern names letters beyond ASCII, its haystacks are full of them.
    let beyond = if share == 0.0 { 0.02 * f64::from(wide.max(1)) } else { 0.0 };
    ((share + beyond).min(1.0), wide <= 128 && set.codes().len() <= 8)
}

/// The bytes and lengths of `parts`, the last first. Neighbours of one length each become one.
fn stretches(parts: &[&Expr]) -> Vec<Stretch> {
    let (mut all, mut was_fixed) = (Vec::<Stretch>::new(), false);
    for part in parts.iter().rev() {
        let (least, most) = facts::length(part);
        let mut stretch = Stretch {
            bytes: [0; 32],
            most: most.and_then(|most| most.try_into().ok()).unwrap_or(u16::MAX),
        };
        let mut allow = |low: u32, high: u32| {
            (low..=high).for_each(|byte| stretch.bytes[byte as usize / 8] |= 1 << (byte % 8))
        };
        let symbols = facts::symbols(part);
        for &(low, high) in symbols.codes().iter().take_while(|range| range.0 < 0x80) {
            allow(low, high.min(0x7F));
        }
        if symbols.codes().last().is_some_and(|range| range.1 >= 0x80) {
            allow(0x80, 0xFF);
        }
        let is_fixed = most == Some(least);
        match all.last_mut() {
            Some(last) if is_fixed && was_fixed => {
                *last = last.joined(stretch, last.most.saturating_add(stretch.most))
            }
            _ => all.push(stretch),
        }
        was_fixed = is_fixed;
    }
    all
}

impl Stretch {
    fn joined(self, other: Self, most: u16) -> Self {
        Self { bytes: std::array::from_fn(|index| self.bytes[index] | other.bytes[index]), most }
    }
}
