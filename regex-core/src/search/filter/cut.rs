//! Cuts a pattern before its rarest part, so that a filter can look for that and walk back.
//!
//! Each alternative is cut on its own, into a lead and a tail. Every match is then a word of some lead
//! followed by one of some tail, which is all that the filter relies on. The estimates only choose.

use super::frequency::{Script, frequency};
use crate::lean::{self, Gather};
use crate::search::facts;
use crate::syntax::RAW;
use crate::{Expr, SymbolSet};

/// A part rarer than this is as good as any.
const RARE_ENOUGH: f64 = 1e-5;
/// A later cut has to be so many times rarer, to pay for walking back.
const GAIN: f64 = 3.0;
/// Testing for sets and alternatives is as much slower than testing for plain bytes as stopping at
/// this share of places.
const ELABORATE: f64 = 0.003;
/// The symbols that an estimate looks at.
const SYMBOLS: usize = 8;
/// Past so many parts, the first ones of a lead are taken as one.
const MOST_STRETCHES: usize = 6;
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
    let cuts = Cutter { fuel: FUEL, plain: false, is_one_of_many: false }.cut(&sequence(expr)).1;
    let leads: Vec<_> =
        cuts.iter().map(|cut| stretches(&cut.lead)).filter(|lead| !lead.is_empty()).list();
    let lead = match &leads[..] {
        [] => return None,
        [only] => {
            let (near, far) = only.split_at(only.len().min(MOST_STRETCHES - 1));
            near.iter().copied().chain(as_one(far)).list()
        }
        _ => {
            let thirds: Vec<_> = leads.iter().map(|lead| in_three(lead)).list();
            let either = |third: usize| {
                thirds
                    .iter()
                    .filter_map(|parts| parts[third])
                    .reduce(|a, b| a.joined(b, a.most.max(b.most)))
            };
            (0..3).filter_map(either).list()
        }
    };
    // No filter looks further than this.
    let tail = |cut: &Cut| {
        Expr::Concat(cut.tail.iter().take(4 * SYMBOLS).map(|&part| part.clone()).list())
    };
    Some((Expr::Union(cuts.iter().map(tail).list()), lead))
}

/// One stretch for all of `parts`.
pub(super) fn covering(parts: &[&Expr]) -> Stretch {
    as_one(&stretches(parts)).unwrap_or(Stretch { bytes: [0; 32], most: 0 })
}

/// A stretch that covers all of `stretches` in a row.
fn as_one(stretches: &[Stretch]) -> Option<Stretch> {
    stretches.iter().copied().reduce(|a, b| a.joined(b, a.most.saturating_add(b.most)))
}

/// What comes before the stretches of no bound, those, and what comes after. Joining leads by these
/// thirds keeps one's wide but short part from widening another's long one.
fn in_three(lead: &[Stretch]) -> [Option<Stretch>; 3] {
    let is_endless = |stretch: &Stretch| stretch.most == u16::MAX;
    let first = lead.iter().position(is_endless).unwrap_or(lead.len());
    let end = lead.iter().rposition(is_endless).map_or(first, |last| last + 1);
    [&lead[..first], &lead[first..end], &lead[end..]].map(as_one)
}

struct Cut<'e> {
    lead: Vec<&'e Expr>,
    tail: Vec<&'e Expr>,
}

/// The parts that `expr` reads one after another.
pub(super) fn sequence(expr: &Expr) -> Vec<&Expr> {
    match expr {
        Expr::Concat(_) | Expr::Group(..) => {
            lean::concat(&expr.operands().iter().map(sequence).list())
        }
        Expr::Look(_) | Expr::Epsilon => Vec::new(),
        _ => vec![expr],
    }
}

struct Cutter {
    fuel: usize,
    /// Whether an estimate counts only the symbols that stand by themselves.
    plain: bool,
    /// Whether the part at hand is one of several alternatives, so that no plain test can serve.
    is_one_of_many: bool,
}

impl Cutter {
    /// The best cuts of a sequence, and the share of places at which one of their tails starts.
    fn cut<'e>(&mut self, parts: &[&'e Expr]) -> (f64, Vec<Cut<'e>>) {
        let mut best = (self.cost(parts), vec![Cut { lead: Vec::new(), tail: parts.to_vec() }]);
        let mut gain = GAIN;
        for (index, &part) in parts.iter().enumerate() {
            if best.0 <= RARE_ENOUGH * if self.is_one_of_many { 10.0 } else { 3.0 }
                || self.fuel == 0
            {
                break;
            }
            let (before, rest) = parts.split_at(index);
            // Behind a part that allows nearly anything, each stop walks far back.
            if let Some(last) = before.last()
                && facts::length(last).1.is_none_or(|most| self.is_one_of_many && most > 4)
                && share_of(&facts::symbols(last)).0 > 0.9
            {
                if best.0 < if self.is_one_of_many { 0.01 } else { 2e-4 } {
                    break;
                }
                gain *= 4.0;
            }
            let here = self.cost(rest);
            if here * gain < best.0 {
                gain = GAIN;
                best = (here, vec![Cut { lead: before.to_vec(), tail: rest.to_vec() }]);
            }
            // A match goes through one of these ways, in a repeat's first round.
            let ways = match part {
                Expr::Union(ways) => &ways[..],
                Expr::Repeat { min: 1.., .. } => part.operands(),
                _ => continue,
            };
            let outer = self.is_one_of_many;
            self.is_one_of_many |= ways.len() > 1;
            let mut inside =
                (if self.is_one_of_many == outer { 0.0 } else { ELABORATE }, Vec::new());
            for way in ways {
                let (share, cuts) = self.cut(&sequence(way));
                inside.0 += share;
                inside.1.extend(cuts);
            }
            self.is_one_of_many = outer;
            // The alternatives that have no lead still gain by the others' cuts.
            if inside.0 * (if index == 0 { 1.2 } else { gain }) < best.0 {
                gain = GAIN;
                inside
                    .1
                    .iter_mut()
                    .for_each(|cut| drop(cut.lead.splice(..0, before.iter().copied())));
                best = inside;
            }
        }
        best
    }

    fn cost(&mut self, parts: &[&Expr]) -> f64 {
        let share = self.rarity(parts);
        if self.is_one_of_many {
            return share;
        }
        self.plain = true;
        let by_plain = self.rarity(parts);
        self.plain = false;
        by_plain.min(share + ELABORATE)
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
                if self.plain && (set.codes().len() > 3 || set.len() > 3) { 1.0 } else { share }
            }
            Expr::Union(_) if self.plain => {
                *left = 0;
                1.0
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
    let each = if set.codes().first().is_some_and(|range| Script::of(range.0) == Script::Wide) {
        0.002
    } else {
        0.02
    };
    let beyond = if share == 0.0 { each * f64::from(wide.max(1)) } else { 0.0 };
    ((share + beyond).min(1.0), wide <= 128 && set.codes().len() <= 8)
}

/// The bytes and lengths of `parts`, the last first. Neighbours of one length each become one.
fn stretches(parts: &[&Expr]) -> Vec<Stretch> {
    let (mut all, mut was_fixed) = (Vec::<Stretch>::new(), false);
    for part in parts.iter().rev() {
        let (least, most) = facts::length(part);
        let stretch = Stretch {
            bytes: facts::bytes_in(part),
            most: most.and_then(|most| most.try_into().ok()).unwrap_or(u16::MAX),
        };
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
    /// Whether it can be a whole line.
    pub(super) fn is_wide(&self) -> bool {
        self.most == u16::MAX && self.bytes.iter().map(|bits| bits.count_ones()).total() > 250
    }

    fn joined(self, other: Self, most: u16) -> Self {
        Self { bytes: lean::array(|index| self.bytes[index] | other.bytes[index]), most }
    }
}
