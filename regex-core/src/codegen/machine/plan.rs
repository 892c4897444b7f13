//! Chooses loops from the shape of a DFA. The result is plain data; `tuned` renders it.
//!
//! The strategy follows from the length of the words and the number of classes. Three choices are
//! made beside it: how a row of moves is stored, which loops are jumped over, and whether to guess.

use super::bytes::ByteDfa;
use super::class_lookup::{is_intricate, wide_runs};
use super::{meeting, tables};
use crate::Dfa;
use crate::codegen::Backend;
use crate::dfa::DEAD;
use crate::lean::{self, Gather};
use crate::tables::rows::Rows;

/// Inputs shorter than this take one byte a step.
pub(super) const LONG: usize = 64;
/// Past these, neither the compiler nor a reader gains from a `match`.
const MOST_READABLE_STATES: usize = 200;
const MOST_READABLE_RANGES: usize = 800;
/// What a table for several bytes a step may cost, where the plain one is small.
const STRIDE_TABLE_BYTES: usize = 8 << 10;
const PAIR_TABLE_BYTES: usize = 32 << 10;
const LARGEST_STRIDE_TABLE: usize = 256 << 10;
const MOST_SKIP_STATES: usize = 6;
const MOST_RANGES: usize = 6;

#[derive(Debug)]
pub(super) struct Plan {
    pub(super) symbols: Symbols,
    /// Whether the transition function is a `match`, rather than a look-up in the tuned table.
    pub(super) readable: bool,
    pub(super) tuned: Option<Tuned>,
}

/// What the transition function reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbols {
    /// The language is all ASCII, or is one of bytes.
    Bytes,
    Chars,
}

impl Symbols {
    pub(super) fn name(self) -> &'static str {
        if self == Self::Bytes { "u8" } else { "char" }
    }
}

#[derive(Debug)]
pub(super) struct Tuned {
    pub(super) bytes: ByteDfa,
    /// Whether characters beyond ASCII are decoded and looked up, so `bytes` sees only ASCII.
    pub(super) decodes: bool,
    pub(super) vector: bool,
    pub(super) rows: Rows,
    pub(super) strategy: Strategy,
    /// States that loop on most bytes, with those bytes.
    pub(super) skips: Vec<(u32, Ranges)>,
    /// If several blocks are read at once from guessed states: where a guess that dies on each class
    /// goes on. The strategy then reads what is left over, or was guessed wrongly.
    pub(super) restarts: Option<Vec<u32>>,
}

/// A set of bytes.
pub(super) type Ranges = Vec<(u8, u8)>;

/// How an input is read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Strategy {
    /// Every word has fewer symbols than `bound`, so a long input is refused unread.
    Short { bound: usize },
    /// Every word has `length` symbols, so the steps are unrolled.
    OneLength { length: usize },
    /// The ASCII bytes allowed at each position decide alone, and are tested side by side.
    Positions(Vec<Ranges>),
    /// Every cycle is a loop that is jumped over, so few bytes are left to step through.
    Skipped,
    /// The order of the two bytes does not matter, so they are counted.
    Counting { live: [u8; 2] },
    /// One bit for each byte, `stride` bytes a step.
    Binary { live: [u8; 2], stride: usize },
    /// One digit for each byte, `stride` bytes a step.
    Stride { stride: usize },
    /// One byte a step, and a step is a vector's shuffle.
    Shuffle,
    /// One byte a step, between the few `targets` of each class.
    Ranked { targets: Vec<Vec<u32>> },
    /// One byte a step.
    Walk,
}

impl Plan {
    pub(super) fn new(dfa: &Dfa, backend: Backend) -> Self {
        let table = &dfa.table;
        let live: Vec<bool> = (0..table.classes.len())
            .map(|class| dfa.states().any(|state| table.row(state.0)[class] != DEAD))
            .list();
        let wide = !dfa.reads_bytes() && wide_runs(&table.classes).any(|run| live[run.2]);
        let symbols = if wide { Symbols::Chars } else { Symbols::Bytes };
        if backend == Backend::Match {
            return Self { symbols, readable: true, tuned: None };
        }
        let readable = dfa.state_count() <= MOST_READABLE_STATES
            && table.next.iter().filter(|&&to| to != DEAD).tally() <= MOST_READABLE_RANGES;
        // Decoding branches on each character's width, so bytes win while their machine is small.
        let lowers = wide && readable && !is_intricate(&table.classes);
        let lower = || ByteDfa::utf8(dfa, 4 * dfa.state_count() + 32);
        let lowered = if lowers {
            lower()
        } else if wide && may_guess_on_bytes(dfa) {
            let size = |it: &ByteDfa| it.columns.len() * Rows::Table.row_bytes(it.states);
            lower().filter(|bytes| size(bytes) <= LARGEST_STRIDE_TABLE)
        } else {
            None
        };
        let decodes = wide && lowered.is_none();
        let bytes = match lowered {
            Some(bytes) => bytes,
            None if decodes => ByteDfa::direct(dfa).with_escape(),
            None => ByteDfa::direct(dfa),
        };
        let tuned = Tuned::new(dfa, bytes, wide, decodes, backend == Backend::Auto);
        Self { symbols, readable, tuned: Some(tuned) }
    }
}

/// Guessing is quickest on bytes, which makes up for a larger table. Lowering a machine to bytes
/// takes a step for each state and run of characters.
fn may_guess_on_bytes(dfa: &Dfa) -> bool {
    Rows::for_states(dfa.state_count()) == Rows::Table
        && dfa.state_count().saturating_mul(wide_runs(&dfa.table.classes).count()) <= 1 << 19
        && meeting::runs_meet(dfa)
}

impl Tuned {
    fn new(dfa: &Dfa, bytes: ByteDfa, wide: bool, decodes: bool, vector: bool) -> Self {
        let rows = Rows::for_states(bytes.states);
        let last_byte = if decodes { 0x7F } else { 0xFF };
        let layers = layers(dfa);
        let skips = if layers.is_none() { skips(&bytes, last_byte) } else { Vec::new() };
        let mut strategy = match layers {
            Some(layers) => finite(dfa, &bytes, &layers, wide),
            None if skips_every_cycle(&bytes, &skips, last_byte) => Strategy::Skipped,
            None => bulk(&bytes, rows, last_byte, vector),
        };
        // Loads that wait for each other are slow, unless each takes four bytes or more and finds
        // them in the nearest cache. Where characters are decoded, only ASCII takes strides.
        let is_slow = |radix: usize, stride: usize| {
            let size = radix.pow(stride as u32) * rows.row_bytes(bytes.states);
            stride < 4 || size > PAIR_TABLE_BYTES || decodes
        };
        let waits = match strategy {
            Strategy::Binary { stride, .. } => is_slow(2, stride),
            Strategy::Stride { stride } => is_slow(bytes.columns.len(), stride),
            _ => strategy == Strategy::Walk,
        };
        let waits = waits && rows == Rows::Table;
        let restarts = (waits && meeting::runs_meet(dfa)).then(|| meeting::restarts(&bytes));
        if waits
            && strategy == Strategy::Walk
            && restarts.is_none()
            && bytes.columns.len() < tables::RANKED_ROW
            && let Some(targets) = tables::few_targets(&bytes)
        {
            strategy = Strategy::Ranked { targets };
        }
        Self { bytes, decodes, vector, rows, strategy, skips, restarts }
    }
}

fn finite(dfa: &Dfa, bytes: &ByteDfa, layers: &[Vec<u32>], wide: bool) -> Strategy {
    let has_final = |layer: &Vec<u32>| layer.iter().any(|&q| dfa.accepting[q as usize]);
    match layers.iter().position(has_final) {
        Some(length) if length == layers.len() - 1 => match positions(bytes, layers, wide) {
            Some(positions) if length > 0 => Strategy::Positions(positions),
            _ => Strategy::OneLength { length },
        },
        _ => Strategy::Short { bound: layers.len().max(1) },
    }
}

/// The states that each number of symbols can lead to; `None` if words can be long.
fn layers(dfa: &Dfa) -> Option<Vec<Vec<u32>>> {
    let mut layers = Vec::new();
    let mut layer: Vec<u32> = dfa.start().iter().map(|start| start.0).list();
    let mut layer_of = vec![0; dfa.state_count()];
    while !layer.is_empty() {
        let mut next = Vec::new();
        for &state in &layer {
            for &to in dfa.table.row(state) {
                if to != DEAD && layer_of[to as usize] <= layers.len() {
                    layer_of[to as usize] = layers.len() + 1;
                    next.push(to);
                }
            }
        }
        // A language whose words are short has no way back to the start, nor the same layer twice.
        if next == layer || next.contains(&0) || layers.len() == 2 * LONG {
            return None;
        }
        layers.push(std::mem::replace(&mut layer, next));
    }
    Some(layers)
}

fn positions(bytes: &ByteDfa, layers: &[Vec<u32>], wide: bool) -> Option<Vec<Ranges>> {
    let position = |layer: &Vec<u32>| {
        let &[state] = &layer[..] else { return None };
        let ranges = bytes.ranges(state, if wide { 0x7F } else { 0xFF }, |to| to != bytes.dead);
        (ranges.len() <= MOST_RANGES && ranges.last()?.1 < 0x80).then_some(ranges)
    };
    layers[..layers.len() - 1].iter().map(position).list_if_all()
}

fn bulk(bytes: &ByteDfa, rows: Rows, last_byte: u8, vector: bool) -> Strategy {
    let (radix, row) = (bytes.columns.len(), rows.row_bytes(bytes.states));
    let fits = |radix: usize, stride: usize| {
        let small =
            if stride == 2 && rows == Rows::Table { PAIR_TABLE_BYTES } else { STRIDE_TABLE_BYTES };
        let allowed = (6 * bytes.columns.len() * row).clamp(small, LARGEST_STRIDE_TABLE);
        radix < 128 && radix.pow(stride as u32).saturating_mul(row) <= allowed
    };
    let moves =
        |column: &Vec<u32>| column[..bytes.dead as usize].iter().any(|&to| to != bytes.dead);
    let is_live: Vec<bool> = bytes.columns.iter().map(moves).list();
    let live = (0..=last_byte).filter(|&byte| is_live[bytes.class_of[byte as usize] as usize]);
    let live: Vec<u8> = live.take(3).list();
    if let [zero, one] = live[..]
        && tables::POWERS * row < PAIR_TABLE_BYTES
        && commute(bytes.column(zero), bytes.column(one))
    {
        return Strategy::Counting { live: [zero, one] };
    }
    if let [zero, one] = live[..]
        && let Some(stride) = [8, 4, 2].into_iter().find(|&stride| fits(2, stride))
    {
        return Strategy::Binary { live: [zero, one], stride };
    }
    match [4, 2].into_iter().find(|&stride| fits(radix, stride)) {
        // Without vectors, packing an index takes as long as a shift for each byte does.
        Some(stride) if vector || rows != Rows::Shift => Strategy::Stride { stride },
        _ if vector && rows != Rows::Table => Strategy::Shuffle,
        _ => Strategy::Walk,
    }
}

fn commute(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(&after_a, &after_b)| b[after_a as usize] == a[after_b as usize])
}

fn skips(bytes: &ByteDfa, last_byte: u8) -> Vec<(u32, Ranges)> {
    let mut size = vec![0; bytes.columns.len()];
    // Continuation bytes are not counted: in a machine over UTF-8 they loop everywhere.
    for byte in (0..=last_byte).filter(|byte| !(0x80..0xC0).contains(byte)) {
        size[bytes.class_of[byte as usize] as usize] += 1;
    }
    let mut found = Vec::new();
    for state in 0..bytes.dead {
        let (mut looping, mut live) = (0, 0);
        for (column, size) in bytes.columns.iter().zip(&size) {
            let to = column[state as usize];
            looping += if to == state { *size } else { 0 };
            live += if to == bytes.dead { 0 } else { *size };
        }
        if looping > 0 && 4 * looping >= 3 * live {
            let ranges = bytes.ranges(state, last_byte, |to| to == state);
            if ranges.len() <= MOST_RANGES {
                found.push((looping, state, ranges));
            }
        }
    }
    lean::sort_by_key(&mut found, |skip| std::cmp::Reverse(skip.0));
    found.into_iter().take(MOST_SKIP_STATES).map(|(_, state, ranges)| (state, ranges)).list()
}

/// Whether a word has at most `LONG` bytes outside the loops of `skips`.
fn skips_every_cycle(bytes: &ByteDfa, skips: &[(u32, Ranges)], last_byte: u8) -> bool {
    if skips.is_empty() || bytes.states > LONG {
        return false;
    }
    let mut successors = vec![0_u64; bytes.states];
    let mut classes = bytes.class_of[..=last_byte as usize].to_vec();
    classes.dedup();
    for class in classes {
        for (next, &to) in successors.iter_mut().zip(&bytes.columns[class as usize]) {
            *next |= 1 << to;
        }
    }
    for &(state, _) in skips {
        successors[state as usize] &= !(1 << state);
    }
    // A state is on no cycle if none of its successors is.
    let mut cleared = 1_u64 << bytes.dead;
    let is_next = |state: &usize, cleared: u64| {
        cleared >> state & 1 == 0 && successors[*state] & !cleared == 0
    };
    while let Some(state) = (0..bytes.states).find(|state| is_next(state, cleared)) {
        cleared |= 1 << state;
    }
    cleared.trailing_ones() > bytes.dead
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Language, Options};

    fn tuned(pattern: &str, backend: Backend) -> Tuned {
        let dfa = Language::Textbook(pattern.into()).compile(&Options::default()).unwrap();
        Plan::new(&dfa, backend).tuned.unwrap()
    }

    #[test]
    fn rows_and_loops_follow_the_shape() {
        let binary = |stride| Strategy::Binary { live: *b"xy", stride };
        for (pattern, backend, rows, strategy) in [
            ("(xy+yx)*", Backend::Auto, Rows::Shift, binary(8)),
            ("(x+y)*x(x+y)^2(x+y)", Backend::Safe, Rows::Table, binary(8)),
            ("(x+y)*x(x+y)^7", Backend::Auto, Rows::Table, binary(4)),
            ("(y+xy*x)*", Backend::Safe, Rows::Shift, Strategy::Counting { live: *b"xy" }),
            ("(ab+cd)*", Backend::Auto, Rows::Shift, Strategy::Stride { stride: 4 }),
            ("(ab+cd)*", Backend::Safe, Rows::Shift, Strategy::Walk),
            ("(abcdefghijkl)*", Backend::Safe, Rows::Nibble, Strategy::Stride { stride: 2 }),
            ("x(a+b+c)*yb*", Backend::Auto, Rows::Shift, Strategy::Skipped),
            ("abc+de", Backend::Auto, Rows::Shift, Strategy::Short { bound: 4 }),
        ] {
            let plan = tuned(pattern, backend);
            assert_eq!((plan.rows, plan.strategy), (rows, strategy), "{pattern}");
        }
    }

    #[test]
    fn short_cuts_follow_the_shape() {
        assert_eq!(tuned("x(a+b+c)*y", Backend::Auto).skips, [(1, vec![(b'a', b'c')])]);
        assert_eq!(tuned("(ab+ba)*", Backend::Auto).skips, []);
        let positions = vec![vec![(b'a', b'b')], vec![(b'c', b'c')]];
        assert_eq!(tuned("(a+b)c", Backend::Auto).strategy, Strategy::Positions(positions));
        assert_eq!(tuned("ab+cd", Backend::Auto).strategy, Strategy::OneLength { length: 2 });
    }

    #[test]
    fn states_are_guessed_only_where_runs_meet() {
        let pairs = "(aA+bB+cC+dD+eE+fF+gG+hH+iI+jJ+kK+lL+mM+nN+oO+pP+qQ+rR+sS+tT)";
        let guesses = |pattern: &str| tuned(pattern, Backend::Safe).restarts.is_some();
        assert!(guesses(&format!("{pairs}*")) && guesses(&format!("<({pairs}^3,)*>")));
        assert!(guesses("(x+y)*x(x+y)^{12}"));
        assert!(!guesses(&format!("({pairs}^7)*")) && !guesses(&format!("{pairs}^{{200}}")));
        let strategy = |count| tuned(&format!("({pairs}^{{{count}}})*"), Backend::Safe).strategy;
        assert!(matches!((strategy(15), strategy(16)), (Strategy::Ranked { .. }, Strategy::Walk)));
    }

    #[test]
    fn a_small_alphabet_beyond_ascii_is_read_as_bytes() {
        let plan = tuned("(αβ)*", Backend::Auto);
        assert_eq!((plan.decodes, plan.bytes.states), (false, 5));
    }
}
