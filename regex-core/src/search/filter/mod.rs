//! Chooses a quick test that rules out most places where a match might be.

mod cut;
mod frequency;
mod outlines;
mod pairs;
mod prefixes;
mod probes;
mod rivals;

pub(crate) use cut::Stretch;
pub(crate) use probes::{Probe, Test, for_bytes};
pub(crate) use rivals::Rivals;

use super::alphabet::led_by;
use super::facts;
use crate::lean::Gather;
use crate::{Expr, SymbolSet};
use frequency::{Script, frequency};

/// Comparing a longer string at every candidate could cost more than running the DFA.
pub(super) const LONGEST_LITERAL: usize = 128;

/// So many characters always fit in the block that the vector kernel looks at.
const LONGEST_RUN: usize = 15;

/// Probes that let no more than this through are better than a run.
const SHARP: f64 = 0.002;
/// Behind probes that let more than this through, the DFA does much of the work.
const BLUNT: f64 = 0.01;

// What things cost, in the time that a DFA takes for a byte.
/// A stop of the filter, with the automaton's look at the place.
const STOP: f64 = 16.0;
/// Walking back from a stop, and reading that stretch again.
const WALK: f64 = 16.0;
const PAIRS: f64 = 0.2;
/// A filter that seems dearer than this is left out. It is far above 1, as a haystack may lack what most
/// are full of, such as digits. The filter then gains tenfold, and where it fails it just rests.
const DEAREST: f64 = 6.0;

pub(crate) struct Filter {
    pub(crate) scan: Scan,
    /// What a match can have before the place that passes, the last part first.
    pub(crate) lead: Vec<Stretch>,
    pub(crate) rivals: Rivals,
    /// Whether it seems to stop often, or to walk far back.
    pub(crate) is_blunt: bool,
}

pub(crate) enum Scan {
    /// With the outlines of the engine's `VectorProbes`.
    Probes(Vec<Probe>, Vec<u8>),
    /// So many characters in a row, each with a first byte whose nibbles have a bit in common.
    Run { length: usize, low: [u8; 16], high: [u8; 16] },
    /// The table of the engine's `Pairs`.
    Pairs(Vec<u8>),
}

impl Scan {
    /// Its time for a byte.
    fn cost(&self) -> f64 {
        match self {
            Self::Probes(probes, _) => probes.iter().map(Probe::cost).total(),
            Self::Run { .. } | Self::Pairs(_) => PAIRS,
        }
    }
}

/// The filters to choose from. Tests force each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Filters {
    /// No filter.
    None,
    /// Whichever seems cheapest, if it pays.
    Best,
    /// Probes, at the rarest place in the pattern, whether or not they pay.
    #[cfg(feature = "run")]
    Probes,
    /// The same with pairs.
    Pairs,
}

/// A filter for `expr` with its rivals, if one would pay.
pub(super) fn choose(expr: &Expr, allowed: Filters) -> Option<Filter> {
    if allowed == Filters::None {
        return None;
    }
    let landmarks = rivals::landmarks(expr);
    let (scan, lead, passing) = match (cheapest(expr, allowed), landmarks.first()) {
        (Some(filter), _) => filter,
        (None, Some(&(byte, lead))) => {
            (Scan::Probes(vec![for_bytes(&[byte])], Vec::new()), vec![lead], share(byte))
        }
        (None, None) => return None,
    };
    let rivals = Rivals::new(expr, landmarks, &scan, !lead.is_empty());
    let is_blunt = passing > BLUNT || lead.iter().any(Stretch::is_wide);
    Some(Filter { scan, lead, rivals, is_blunt })
}

/// The test that seems cheapest, what can come before it, and the share of places that pass probes.
fn cheapest(expr: &Expr, allowed: Filters) -> Option<(Scan, Vec<Stretch>, f64)> {
    let (tail, lead) = match facts::literal(expr) {
        // Probes pick the rarest bytes of a short string by themselves.
        Some(bytes) if bytes.len() <= LONGEST_LITERAL => None,
        _ => cut::at_rarest(expr),
    }
    .unwrap_or_else(|| (expr.clone(), Vec::new()));
    let min_len = facts::length(&tail).0;
    if min_len == 0 {
        return None;
    }
    let stop = if lead.is_empty() { STOP } else { STOP + WALK };
    let (probes, passing) = probes::choose(&tail, min_len);
    let (any, outlines) = (!probes.is_empty(), outlines::of(&tail, &probes));
    let scan = Scan::Probes(probes, outlines);
    let mut best = (stop * passing + scan.cost(), any.then_some(scan));
    if (allowed == Filters::Pairs || allowed == Filters::Best && best.0 > 1.5 * PAIRS)
        && let Some((table, passing)) = pairs::choose(&tail, allowed == Filters::Pairs)
        && (allowed == Filters::Pairs || PAIRS + stop * passing < best.0)
    {
        best = (PAIRS + stop * passing, Some(Scan::Pairs(table)));
    }
    if allowed != Filters::Best {
        return Some((best.1?, lead, passing));
    }
    match run(expr) {
        // Probes know little past a character of unknown width, so a run that does as well on ASCII
        // does better on the rest.
        Some((scan, share)) if passing > SHARP && STOP * share <= DEAREST.min(2.0 * best.0) => {
            Some((scan, Vec::new(), passing))
        }
        _ => Some((best.1.filter(|_| best.0 <= DEAREST)?, lead, passing)),
    }
}

/// Roughly how much of a haystack is `byte`, if a pattern names it.
pub(super) fn share(byte: u8) -> f64 {
    frequency(byte, if byte.is_ascii() { Script::Latin } else { Script::Narrow })
}

/// The run that every match is, if it may have characters of several widths; and the share of places
/// that start one.
fn run(expr: &Expr) -> Option<(Scan, f64)> {
    let (length, symbols) = (facts::least_symbols(expr).min(LONGEST_RUN), facts::symbols(expr));
    let is_wide = symbols.codes().last()?.1 >= 0x80;
    if length < 4 || !is_wide || expr.has_raw_bytes() {
        return None;
    }
    let leads = |&byte: &u8| {
        let byte = u32::from(byte);
        let starts = if byte < 0x80 { SymbolSet::between(byte, byte) } else { led_by(byte, byte) };
        starts.codes().iter().any(|&(low, high)| symbols.meets(low, high))
    };
    let firsts: Vec<u8> = (0..0x80).chain(0xC2..=0xF4).filter(leads).list();
    let share: f64 = firsts.iter().map(|&byte| frequency(byte, Script::Latin)).total();
    let Probe { low, high, .. } = for_bytes(&firsts);
    Some((Scan::Run { length, low, high }, share.powi(length as i32)))
}
