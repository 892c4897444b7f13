//! The ways that a match can begin, as a set of bytes for each offset. Every set errs on the large
//! side, so that there are never many.

use regex_syntax::utf8::Utf8Sequences;

use super::frequency::Script;
use crate::lean::{self, Gather};
use crate::syntax::RAW;
use crate::{Expr, SymbolSet};

/// The bytes with one of some low nibbles and one of some high ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Nibbles {
    pub(super) high: u16,
    pub(super) low: u16,
}

pub(super) const ANY: Nibbles = Nibbles { high: u16::MAX, low: u16::MAX };

impl Nibbles {
    fn of(first: u8, last: u8) -> Self {
        let span = |from: u8, to: u8| {
            (((2_u32 << (to - from).min(15)) - 1) as u16).rotate_left(from.into())
        };
        Self { high: span(first >> 4, last >> 4), low: span(first, last) }
    }

    pub(super) fn or(self, other: Self) -> Self {
        Self { high: self.high | other.high, low: self.low | other.low }
    }

    pub(super) fn bytes(self) -> Vec<u8> {
        let (mut bytes, mut highs) = (Vec::new(), self.high);
        while highs != 0 {
            let mut lows = self.low;
            while lows != 0 {
                bytes.push((highs.trailing_zeros() << 4 | lows.trailing_zeros()) as u8);
                lows &= lows - 1;
            }
            highs &= highs - 1;
        }
        bytes
    }

    pub(super) fn len(self) -> u32 {
        self.high.count_ones() * self.low.count_ones()
    }
}

/// One way for a match to begin.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Prefix {
    bytes: Vec<Nibbles>,
    /// Whether what the expression reads next comes directly after it.
    open: bool,
}

/// The first `reach` bytes of the matches of `expr`, sorted; and the script that they suggest.
pub(super) fn prefixes(expr: &Expr, reach: usize, most: usize) -> (Vec<Vec<Nibbles>>, Script) {
    let mut walk = Walk { reach, most, fuel: 20_000 + 16 * most, foreign: Script::Latin };
    let mut prefixes = walk.extend(vec![Prefix { bytes: Vec::new(), open: true }], expr);
    for prefix in &mut prefixes {
        prefix.bytes.resize(reach, ANY);
    }
    let mut prefixes: Vec<_> = prefixes.into_iter().map(|prefix| prefix.bytes).list();
    lean::sort(&mut prefixes);
    prefixes.dedup();
    (prefixes, walk.foreign)
}

pub(super) fn either(a: &[Nibbles], b: &[Nibbles]) -> Vec<Nibbles> {
    a.iter().zip(b).map(|(a, b)| a.or(*b)).list()
}

struct Walk {
    reach: usize,
    /// Past so many prefixes, some are made one.
    most: usize,
    /// Bounds the work; when it runs out, prefixes just end.
    fuel: usize,
    /// The widest that some symbol has to be.
    foreign: Script,
}

impl Walk {
    /// Every way to begin with one of `prefixes` and go on with `expr`.
    fn extend(&mut self, mut prefixes: Vec<Prefix>, expr: &Expr) -> Vec<Prefix> {
        self.fuel = self.fuel.saturating_sub(prefixes.len());
        for prefix in &mut prefixes {
            prefix.open &= self.fuel > 0 && prefix.bytes.len() < self.reach;
        }
        if prefixes.iter().all(|prefix| !prefix.open) {
            return prefixes;
        }
        let (mut open, mut done): (Vec<_>, Vec<_>) =
            prefixes.into_iter().partition(|prefix| prefix.open);
        match expr {
            Expr::Empty => {}
            // Nearly any character, of any width, tells nothing and hides what follows.
            Expr::Symbol(set) if set.len() > 1_000_000 && set.contains('e') => {
                open.into_iter().map(|prefix| Prefix { open: false, ..prefix }).onto(&mut done);
            }
            Expr::Symbol(set) => {
                for spelling in self.spellings(set) {
                    let longer = |prefix: &Prefix| Prefix {
                        bytes: [&prefix.bytes[..], &spelling].concat(),
                        open: true,
                    };
                    open.iter().map(longer).onto(&mut done);
                }
            }
            Expr::Union(operands) => {
                for operand in operands {
                    done.extend(self.extend(open.clone(), operand));
                    done = condense(done, self.most);
                }
            }
            Expr::Repeat { body, min, max, .. } => {
                // Past the first few optional copies, what follows is not worth knowing.
                let copies =
                    max.unwrap_or(u32::MAX).min(min.saturating_add(3)).min(2 * self.reach as u32);
                for copy in 0..copies {
                    if copy >= *min {
                        done.extend_from_slice(&open);
                    }
                    open = self.extend(open, body);
                }
                let whole = Some(copies) == *max;
                let end = |prefix: Prefix| Prefix { open: prefix.open && whole, ..prefix };
                open.into_iter().map(end).onto(&mut done);
            }
            _ => done.extend(
                expr.operands().iter().fold(open, |open, operand| self.extend(open, operand)),
            ),
        }
        condense(done, self.most)
    }

    /// The bytes of the symbols of each width.
    fn spellings(&mut self, set: &SymbolSet) -> Vec<Vec<Nibbles>> {
        self.fuel = self.fuel.saturating_sub(set.codes().len() / 4);
        self.foreign = self.foreign.max(Script::of(set.codes().first().map_or(0, |range| range.0)));
        if let [(low, high @ ..0x80)] = *set.codes() {
            return vec![vec![Nibbles::of(low as u8, high as u8)]];
        }
        let mut by_width: Vec<_> = (1..=4).map(|width| vec![Nibbles::default(); width]).list();
        let mut ranges: Vec<_> = set.ranges().list();
        // Spelling out a large Unicode class is slow, and past the first byte it tells little.
        if ranges.len() > 16 {
            ranges.dedup_by(|next, kept| {
                let is_near = *kept.end() >= '\u{800}'
                    && *next.start() as u32 >> 12 == *kept.end() as u32 >> 12;
                if is_near {
                    *kept = *kept.start()..=*next.end();
                }
                is_near
            });
        }
        for sequence in
            ranges.iter().flat_map(|range| Utf8Sequences::new(*range.start(), *range.end()))
        {
            for (known, range) in by_width[sequence.len() - 1].iter_mut().zip(sequence.as_slice()) {
                *known = known.or(Nibbles::of(range.start, range.end));
            }
        }
        for &(low, high) in set.codes().iter().filter(|range| range.0 >= RAW) {
            by_width[0][0] = by_width[0][0].or(Nibbles::of((low - RAW) as u8, (high - RAW) as u8));
        }
        by_width.retain(|bytes| bytes[0] != Nibbles::default());
        by_width
    }
}

/// Where there are too many prefixes, makes one of those that begin alike, by ever fewer bytes.
fn condense(mut prefixes: Vec<Prefix>, most: usize) -> Vec<Prefix> {
    if prefixes.len() <= most {
        return prefixes;
    }
    lean::sort(&mut prefixes);
    for alike in [16, 12, 8, 6, 4, 3, 2, 1, 0] {
        prefixes.dedup_by(|next, kept| {
            let is_alike = next.bytes.iter().take(alike).eq(kept.bytes.iter().take(alike));
            if is_alike {
                kept.open &= next.open && next.bytes.len() == kept.bytes.len();
                kept.bytes = either(&kept.bytes, &next.bytes);
            }
            is_alike
        });
        if prefixes.len() <= most * 3 / 4 {
            break;
        }
    }
    prefixes
}
