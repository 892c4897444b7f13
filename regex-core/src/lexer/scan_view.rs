//! A lexer's automaton as the shortcuts see it: a byte at a time, and never going back.

use regex_engine::encoding::{DEAD, UNMATCHED};

use super::dfa::LexerDfa;
use crate::SymbolSet;
use crate::lean::{self, Gather};
use crate::search::alphabet::{led_by, strays};

/// What a byte leads to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Move {
    /// It is read, into this state.
    To(usize),
    /// It is the last of a token with this outcome, whatever follows.
    Last(u32),
    /// A token with this outcome ends just before it.
    After(u32),
    /// The token is shorter than what was read, or is an error, or depends on more than this byte.
    Unknown,
}

pub(super) struct View {
    /// The column of each byte.
    pub classes: [u8; 256],
    /// A row for each state.
    pub moves: Vec<Vec<Move>>,
    /// The state in which a token starts after each byte, if the byte settles it.
    pub starts: [Option<usize>; 256],
    /// Every state in which a token may start, even at the start of the source.
    pub all_starts: Vec<usize>,
}

impl View {
    pub fn new(dfa: &LexerDfa) -> Self {
        let (columns, classes) = columns(dfa);
        // The outcome of each state that ends a token whatever follows.
        let last = |(state, row): (usize, &Vec<u32>)| {
            let is_final = row.iter().all(|&to| to as usize == DEAD);
            dfa.outcome(state).filter(|&outcome| is_final && outcome != UNMATCHED)
        };
        let lasts: Vec<_> = dfa.rows.iter().enumerate().map(last).list();
        let on_class = |state: usize, class: usize| match dfa.rows[state][class] as usize {
            DEAD => match dfa.outcomes[state][dfa.alphabet.ahead[class] as usize] {
                UNMATCHED => Move::Unknown,
                outcome => Move::After(outcome),
            },
            to => lasts[to].map_or(Move::To(to), Move::Last),
        };
        let on_column = |state: usize, column: &[usize]| {
            let step = on_class(state, column[0]);
            let agree = column[1..].iter().all(|&class| on_class(state, class) == step);
            if agree { step } else { Move::Unknown }
        };
        let row = |state| columns.iter().map(|column| on_column(state, column)).list();
        let mut moves: Vec<Vec<Move>> = (0..dfa.rows.len()).map(row).list();
        if !dfa.alphabet.bytes {
            // A character's later bytes are read as if each were another, which must change nothing.
            let wide = usize::from(classes[255]);
            for state in 0..moves.len() {
                match moves[state][wide] {
                    Move::To(to) if moves[to][wide] == Move::To(to) => {}
                    Move::After(_) => {}
                    _ => moves[state][wide] = Move::Unknown,
                }
            }
        }
        let starts = lean::array(|byte| {
            let after = |&class: &usize| dfa.starts[dfa.alphabet.behind[class] as usize] as usize;
            let mut starts = columns[usize::from(classes[byte])].iter().map(after);
            starts.next().filter(|&start| starts.all(|other| other == start))
        });
        let mut all_starts = dfa.starts.iter().map(|&start| start as usize).list();
        lean::sort(&mut all_starts);
        all_starts.dedup();
        Self { classes, moves, starts, all_starts }
    }

    pub fn step(&self, state: usize, byte: u8) -> Move {
        self.moves[state][usize::from(self.classes[usize::from(byte)])]
    }

    /// Whether a token that starts with `byte` goes to `state`, whatever is before it.
    pub fn opens(&self, state: usize, byte: u8) -> bool {
        self.all_starts.iter().all(|&start| self.step(start, byte) == Move::To(state))
    }

    /// The bytes that keep `state` as it is.
    pub fn kept(&self, state: usize) -> [bool; 256] {
        if !self.moves[state].contains(&Move::To(state)) {
            return [false; 256];
        }
        lean::array(|byte| self.step(state, byte as u8) == Move::To(state))
    }

    /// The outcome of the token that ends in `state` before every one of `bytes`.
    pub fn ending(&self, state: usize, bytes: &[u8]) -> Option<u32> {
        let Move::After(outcome) = self.step(state, *bytes.first()?) else { return None };
        bytes.iter().all(|&byte| self.step(state, byte) == Move::After(outcome)).then_some(outcome)
    }
}

/// The classes that a byte of each column may have, and the column of each byte. In text, the bytes
/// beyond ASCII have a column of their own, all together.
fn columns(dfa: &LexerDfa) -> (Vec<Vec<usize>>, [u8; 256]) {
    let (classes, is_text) = (&dfa.alphabet.classes, !dfa.alphabet.bytes);
    let sets = classes.sets();
    let (mut columns, mut of_byte) = (Vec::<Vec<usize>>::new(), [0; 256]);
    for byte in 0..if is_text { 129 } else { 256 } {
        let column = if byte < 128 {
            vec![classes.of(byte)]
        } else {
            let symbols = match is_text {
                true => led_by(0x80, 0xFF),
                false => led_by(byte, byte).union(&strays(byte, byte)),
            };
            let meets = |set: &SymbolSet| symbols.codes().iter().any(|&(a, b)| set.meets(a, b));
            (0..sets.len()).filter(|&class| meets(&sets[class])).list()
        };
        let known = columns.iter().position(|other| *other == column);
        let index = known.filter(|_| byte < 128 || !is_text).unwrap_or_else(|| {
            columns.push(column);
            columns.len() - 1
        });
        of_byte[byte as usize..].fill(index as u8);
    }
    (columns, of_byte)
}

/// The bytes that are `kept`, and the others.
pub(super) fn divide(kept: &[bool]) -> (Vec<u8>, Vec<u8>) {
    let (mut inside, mut outside) = (Vec::new(), Vec::new());
    for (byte, &is_kept) in kept.iter().enumerate() {
        if is_kept { &mut inside } else { &mut outside }.push(byte as u8);
    }
    (inside, outside)
}
