//! The literals that every match of a pattern has, from any place in it.

use regex_engine::encoding::{CLUES_PER_MEMBER, FOLD, LITERAL_BYTES, WINDOW};

use crate::lean::{self, Gather};
use crate::search::filter::share;
use crate::syntax::RAW;
use crate::{Expr, SymbolSet};

/// Strings of folded bytes, of which every match has one.
pub(super) type Clue = Vec<Vec<u8>>;

/// A larger class is not spelt out.
const MOST_SYMBOLS: u32 = 8;
/// Joining strings with others makes no more than so many, unless one side already had more.
const MOST_JOINED: usize = 16;

/// The rarest clues of `expr`, or none if it has no literal that is long enough.
pub(super) fn of(expr: &Expr) -> Vec<Clue> {
    let mut clues = ranked(expr);
    clues.truncate(CLUES_PER_MEMBER);
    clues
}

/// How likely `bytes` are at a given place.
pub(super) fn chance(bytes: &[u8]) -> f64 {
    bytes.iter().map(|&byte| share(byte)).product()
}

/// All the clues of `expr`, the rarest first.
fn ranked(expr: &Expr) -> Vec<Clue> {
    let mut walk = Walk { run: vec![Vec::new()], clues: Vec::new() };
    walk.read(expr);
    walk.end_run();
    let rated = |clue: Clue| (clue.iter().map(|bytes| chance(bytes)).total(), clue);
    let mut clues = walk.clues.into_iter().map(rated).list();
    lean::sort_by(&mut clues, &|a, b| a.0.total_cmp(&b.0).then_with(|| a.1.cmp(&b.1)));
    clues.dedup();
    clues.into_iter().map(|(_, clue)| clue).list()
}

/// Goes along a concatenation.
struct Walk {
    /// What has just been read is one of these.
    run: Vec<Vec<u8>>,
    clues: Vec<Clue>,
}

impl Walk {
    fn read(&mut self, expr: &Expr) {
        if let Expr::Concat(parts) = expr {
            return parts.iter().for_each(|part| self.read(part));
        }
        if let Some(strings) = spelt(expr) {
            if !join(&mut self.run, &strings) {
                self.end_run();
                self.run = strings;
            }
            return;
        }
        match expr {
            Expr::Repeat { body, min: min @ 1.., max, .. } => {
                // A window's worth of copies is enough, where one has a single symbol.
                let copies =
                    if let Expr::Symbol(_) = **body { (*min).min(WINDOW as u32) } else { 1 };
                (0..copies).for_each(|_| self.read(body));
                if *max == Some(copies) {
                    return;
                }
            }
            Expr::Union(ways) => {
                let best = ways.iter().map(|way| ranked(way).into_iter().next());
                if let Some(all) = best.list_if_all() {
                    self.clues.push(tidy(lean::concat(&all)));
                }
            }
            _ => {}
        }
        self.end_run();
    }

    fn end_run(&mut self) {
        let run = std::mem::replace(&mut self.run, vec![Vec::new()]);
        if run.iter().all(|bytes| bytes.len() >= WINDOW) {
            self.clues.push(tidy(run));
        }
    }
}

/// Cuts long strings down, and drops those that begin with another.
fn tidy(mut strings: Vec<Vec<u8>>) -> Clue {
    for bytes in &mut strings {
        // Members that are alike tend to begin alike, so the end tells them apart.
        bytes.drain(..bytes.len().saturating_sub(LITERAL_BYTES));
    }
    lean::sort(&mut strings);
    strings.dedup_by(|next, kept| next.starts_with(kept));
    strings
}

/// Follows each of `heads` with each of `tails`, unless that makes too many.
fn join(heads: &mut Vec<Vec<u8>>, tails: &[Vec<u8>]) -> bool {
    if let [tail] = tails {
        heads.iter_mut().for_each(|head| head.extend_from_slice(tail));
    } else if heads.len() <= 1 || heads.len().saturating_mul(tails.len()) <= MOST_JOINED {
        for head in std::mem::take(heads) {
            for tail in tails {
                heads.push(lean::concat(&[&head, tail]));
            }
        }
    } else {
        return false;
    }
    true
}

/// All that `expr` can match, folded, if that is a short list. Assertions are taken to hold.
fn spelt(expr: &Expr) -> Option<Vec<Vec<u8>>> {
    match expr {
        Expr::Epsilon | Expr::Look(_) => Some(vec![Vec::new()]),
        Expr::Symbol(set) => spellings(set),
        Expr::Union(ways) => Some(lean::concat(&ways.iter().map(spelt).list_if_all()?)),
        Expr::Concat(parts) => parts.iter().try_fold(vec![Vec::new()], |mut heads, part| {
            join(&mut heads, &spelt(part)?).then_some(heads)
        }),
        Expr::Repeat { body, min: 0, max: Some(1), .. } => {
            Some(lean::concat(&[vec![Vec::new()], spelt(body)?]))
        }
        _ => None,
    }
}

fn spellings(set: &SymbolSet) -> Option<Vec<Vec<u8>>> {
    let (mut strings, mut count) = (Vec::new(), 0);
    for &(low, high) in set.codes() {
        count += high - low + 1;
        if count > MOST_SYMBOLS {
            return None;
        }
        for symbol in low..=high {
            let mut bytes = match symbol {
                RAW.. => vec![(symbol - RAW) as u8],
                _ => char::from_u32(symbol)?.to_string().into_bytes(),
            };
            bytes.iter_mut().for_each(|byte| *byte |= FOLD);
            if !strings.contains(&bytes) {
                strings.push(bytes);
            }
        }
    }
    Some(strings)
}
