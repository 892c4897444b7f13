//! Chooses a few bytes to test at fixed offsets, which rule out most places where a match might start.
//!
//! The ways that a match can begin are sorted into eight buckets, as in Hyperscan's Teddy. A probe
//! tells from the two nibbles of its byte which buckets remain possible, and a place is a candidate
//! if some bucket passes every probe. Literals, sets of them, case folding and runs of one class
//! all come out as probes.

use super::frequency::{Script, frequency};
use super::prefixes::{ANY, Nibbles, either, prefixes};
use crate::Expr;
use crate::lean::{self, Gather};

/// How far into a match a probe may look.
const REACH: usize = regex_engine::encoding::PROBE_REACH * 3 / 4;
const MOST_PREFIXES: usize = 48;
const BUCKETS: usize = 8;
const MOST_PROBES: usize = 8;

/// A probe, and the share of places that it lets through to each bucket.
type Offer = (Probe, Vec<f64>);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Probe {
    pub(crate) offset: usize,
    /// The buckets that allow each low nibble, and each high one.
    pub(crate) low: [u8; 16],
    pub(crate) high: [u8; 16],
    /// Every byte that passes has `byte & mask == value`.
    pub(crate) mask: u8,
    pub(crate) value: u8,
    pub(crate) test: Test,
}

/// How much of a probe the vector kernel asks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Test {
    /// The mask, where that says it all.
    Mask,
    /// The low nibble, which lets more through but nearly tells one letter from the others.
    LowNibble,
    Nibbles,
}

impl Probe {
    /// Its time for a byte, where a DFA's is 1.
    pub(super) fn cost(&self) -> f64 {
        100.0 * self.test.cost()
    }
}

impl Test {
    /// The share of places that it has to rule out to pay for itself.
    fn cost(self) -> f64 {
        match self {
            Self::Mask | Self::LowNibble => 1e-4,
            Self::Nibbles => 2e-4,
        }
    }
}

/// Probes for `expr`, whose matches have at least `min_len` bytes; and the share of places that pass.
pub(super) fn choose(expr: &Expr, min_len: usize) -> (Vec<Probe>, f64) {
    let reach = min_len.min(REACH);
    let (prefixes, foreign) = prefixes(expr, reach, MOST_PREFIXES);
    let buckets = buckets(&prefixes);
    let (mut exact, mut rough) = (Vec::new(), Vec::new());
    for offset in 0..reach {
        let sets: Vec<Nibbles> = buckets.iter().map(|bucket| bucket[offset]).list();
        let probe = probe(&sets, offset);
        exact.push((probe, sets.iter().map(|&set| share(set, foreign)).list()));
        if probe.test == Test::Nibbles {
            let wider = sets.iter().map(|&set| share(Nibbles { high: ANY.high, ..set }, foreign));
            rough.push((Probe { test: Test::LowNibble, ..probe }, wider.list()));
        }
    }
    // Masks are so much quicker that they serve alone wherever they nearly can.
    let masks = select(
        exact.iter().filter(|offer: &&Offer| offer.0.test == Test::Mask).list(),
        buckets.len(),
    );
    if masks.1 < 4e-4 {
        return masks;
    }
    // Rough probes pay only where there are enough offsets to make up for them.
    let mixed = select(exact.iter().chain(&rough).list(), buckets.len());
    let exact = select(exact.iter().list(), buckets.len());
    if cost(&mixed) < cost(&exact) { mixed } else { exact }
}

fn cost((probes, passing): &(Vec<Probe>, f64)) -> f64 {
    passing + probes.iter().map(|probe| probe.test.cost()).total()
}

/// Joins sorted prefixes into buckets, cutting first where neighbours begin least alike.
pub(super) fn buckets(prefixes: &[Vec<Nibbles>]) -> Vec<Vec<Nibbles>> {
    let shared =
        |at: usize| prefixes[at - 1].iter().zip(&prefixes[at]).take_while(|(a, b)| a == b).tally();
    // Among equals, those that make buckets of one size come first.
    let rank = |at: usize| (shared(at), at * BUCKETS % prefixes.len() >= BUCKETS, at);
    let mut ranked = (1..prefixes.len()).map(rank).list();
    lean::sort(&mut ranked);
    let mut cuts = ranked.iter().map(|cut| cut.2).list();
    cuts.truncate(BUCKETS - 1);
    cuts.extend([0, prefixes.len()]);
    lean::sort(&mut cuts);
    let joined =
        |ends: &[usize]| prefixes[ends[0]..ends[1]].iter().cloned().reduce(|a, b| either(&a, &b));
    cuts.windows(2).filter_map(joined).list()
}

/// Takes the probes that narrow the search most for their cost, for as long as they pay; and masks
/// a little longer, as a stop that the estimates missed costs far more than a probe too many.
fn select(mut offers: Vec<&Offer>, buckets: usize) -> (Vec<Probe>, f64) {
    let (mut passing, mut probes) = (vec![1.0; buckets], Vec::new());
    while probes.len() < MOST_PROBES {
        let before: f64 = passing.iter().copied().total();
        let after = |shares: &[f64]| passing.iter().zip(shares).map(|(a, b)| a * b).total();
        // Neighbouring bytes tend to come together, so of equals the furthest from the others is best.
        let apart = |probe: &Probe| {
            probes.iter().map(|other: &Probe| other.offset.abs_diff(probe.offset)).min()
        };
        let merit = |(probe, shares): &Offer| {
            (1.0 + 0.02 * apart(probe).unwrap_or(0).min(8) as f64) * (before / after(shares)).ln()
                / probe.test.cost()
        };
        offers.retain(|(probe, shares)| {
            before - after(shares)
                > probe.test.cost() / if probe.test == Test::Mask { 3.0 } else { 1.0 }
        });
        let Some(&(best, shares)) = offers.iter().min_by(|a, b| merit(b).total_cmp(&merit(a)))
        else {
            break;
        };
        passing.iter_mut().zip(shares).for_each(|(so_far, share)| *so_far *= share);
        offers.retain(|(probe, _)| probe.offset != best.offset);
        probes.push(*best);
    }
    (probes, passing.iter().copied().total())
}

pub(super) fn share(set: Nibbles, foreign: Script) -> f64 {
    match set {
        ANY => 1.0,
        _ => set.bytes().iter().map(|&byte| frequency(byte, foreign)).total().min(1.0),
    }
}

/// The bits that all bytes of `set` agree in, and their value.
pub(super) fn mask_of(set: Nibbles) -> (u8, u8) {
    // The nibbles that have each bit.
    const WITH_BIT: [u16; 4] = [0xAAAA, 0xCCCC, 0xF0F0, 0xFF00];
    let (mut mask, mut value) = (0, 0);
    for bit in 0..8 {
        let (nibbles, with) = (if bit < 4 { set.low } else { set.high }, WITH_BIT[bit % 4]);
        value |= u8::from(nibbles & !with == 0) << bit;
        mask |= u8::from(nibbles & with == 0) << bit;
    }
    (mask | value, value)
}

fn probe(sets: &[Nibbles], offset: usize) -> Probe {
    let table = |half: fn(&Nibbles) -> u16| {
        lean::array(|nibble| {
            sets.iter().rev().fold(0, |bits, set| bits << 1 | (half(set) >> nibble & 1) as u8)
        })
    };
    let (mask, value) = mask_of(sets.iter().fold(Nibbles::default(), |all, &set| all.or(set)));
    let by_mask = sets.iter().all(|set| set.len() == 1 << mask.count_zeros());
    Probe {
        offset,
        low: table(|set| set.low),
        high: table(|set| set.high),
        mask,
        value,
        test: if by_mask { Test::Mask } else { Test::Nibbles },
    }
}

/// A probe that passes at least `bytes`.
pub(crate) fn for_bytes(bytes: &[u8]) -> Probe {
    let mut rows = [0_u16; 16];
    bytes.iter().for_each(|&byte| rows[byte as usize >> 4] |= 1 << (byte & 15));
    // A bucket for each distinct row; the last serves for any rows too many.
    let mut sets: Vec<Nibbles> = Vec::new();
    for (nibble, &low) in rows.iter().enumerate().filter(|&(_, &row)| row != 0) {
        match sets
            .iter()
            .position(|set| set.low == low)
            .or((sets.len() == BUCKETS).then_some(BUCKETS - 1))
        {
            Some(known) => {
                sets[known] =
                    Nibbles { high: sets[known].high | 1 << nibble, low: sets[known].low | low }
            }
            None => sets.push(Nibbles { high: 1 << nibble, low }),
        }
    }
    probe(&sets, 0)
}
