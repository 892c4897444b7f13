//! Plans the shortcuts that stand before a lexer's general scanner, from its automaton alone.

use regex_engine::encoding::{DEAD, SKIPPED};
use regex_engine::scan_codes::{BLANK, DONE, MOST_RUNS, OUTCOME, TAKEN, UNKNOWN, WORD};

use super::dfa::LexerDfa;
use super::scan_view::{Move, View, divide};
use super::scan_words::{self, WordPlan};
use crate::lean::{self, Gather};

/// Each range costs a run three instructions for a step.
const MOST_RANGES: usize = 5;
/// A state's number is a byte.
const MOST_STATES: usize = 256;
/// The walk's table stays within 16 KiB, which an address of sixteen bits can span.
const MOST_MOVES: usize = 8192;
/// How many states, nearest the start first, are tried as the state of words or of blanks.
const MOST_TRIED: usize = 4096;

/// The tables of the engine's `Shortcuts`.
pub(crate) struct ShortcutPlan {
    pub first: [u16; 256],
    pub behind: Option<[u8; 256]>,
    pub classes: [u8; 256],
    pub width: usize,
    pub moves: Vec<u16>,
    pub runs: Vec<RunPlan>,
    pub long: u16,
    pub blank: Option<(RunPlan, u16)>,
    pub words: Option<WordPlan>,
}

/// The engine's `Run`.
#[derive(Clone, PartialEq)]
pub(crate) struct RunPlan {
    pub ranges: Vec<[u8; 2]>,
    pub negated: bool,
}

impl RunPlan {
    /// Exactly `set`, if it has all bytes beyond ASCII or none, and few ranges.
    pub(super) fn new(set: &[bool; 256]) -> Option<Self> {
        let negated = set[128];
        let mut ranges: Vec<[u8; 2]> = Vec::new();
        for byte in (0..128).filter(|&byte| set[usize::from(byte)] != negated) {
            match ranges.last_mut() {
                Some([_, last]) if *last + 1 == byte => *last = byte,
                _ => ranges.push([byte; 2]),
            }
        }
        let fits = ranges.len() <= MOST_RANGES && !set[128..].contains(&!negated);
        (fits && (negated || !ranges.is_empty())).then_some(Self { ranges, negated })
    }

    fn has(&self, byte: u8) -> bool {
        self.ranges.iter().any(|&[first, last]| (first..=last).contains(&byte)) != self.negated
    }

    fn size(&self) -> usize {
        let listed = self.ranges.iter().map(|&[first, last]| usize::from(last - first) + 1).total();
        if self.negated { 256 - listed } else { listed }
    }
}

/// The code of a token that ends before the byte.
pub(super) fn done(outcome: u32) -> u16 {
    DONE | outcome as u16
}

impl ShortcutPlan {
    /// `None` if the rules are too many for a code, or no token can follow a space.
    pub(crate) fn new(dfa: &LexerDfa) -> Option<Self> {
        if dfa.outcomes.as_flattened().iter().any(|&outcome| outcome > OUTCOME.into()) {
            return None;
        }
        let view = &View::new(dfa);
        // Tokens mostly follow a space, or something that assertions take for one.
        let start = view.starts[usize::from(b' ')].filter(|&start| start != DEAD)?;
        let words = scan_words::find(view, start, &nearest(view, vec![start], MOST_TRIED));
        let (words, word_firsts) = words.unzip();
        let word_firsts = word_firsts.unwrap_or_default();
        let blank = blank(view, start, &word_firsts);

        // A word needs the walk only if it may go on as something else, as `b` does in `b"…"`.
        let walked = (0..=255).filter(|&byte| {
            !word_firsts.contains(&byte)
                || words.as_ref().is_some_and(|words| words.may_go_on(byte))
        });
        let roots = walked.filter_map(|byte| match view.step(start, byte) {
            Move::To(state) => Some(state),
            _ => None,
        });
        let most = MOST_STATES.min(MOST_MOVES / view.moves[start].len());
        let states = nearest(view, roots.list(), most - 1);
        let (runs, codes) = number(view, &states);
        let code = |step: Move| match step {
            Move::To(state) => codes[state],
            Move::Last(outcome) => done(outcome) | TAKEN,
            Move::After(outcome) => done(outcome),
            Move::Unknown => UNKNOWN,
        };
        let rows = [start].into_iter().chain(states.iter().copied());
        let rows: Vec<Vec<u16>> =
            rows.map(|state| view.moves[state].iter().map(|&step| code(step)).list()).list();
        let (classes, width, moves) = merge_columns(view, &rows);

        let behind = (view.all_starts.len() > 1).then(|| behind(view, start));
        let first = lean::array(|byte| match view.step(start, byte as u8) {
            Move::To(_) if word_firsts.contains(&(byte as u8)) => WORD,
            _ if blank.as_ref().is_some_and(|blank| view.opens(blank.0, byte as u8)) => BLANK,
            _ if behind.is_some_and(|behind| behind[byte] > 1) => UNKNOWN,
            step => code(step),
        });
        let blank = blank.map(|(_, run, code)| (run, code));
        let long = (1 + runs.iter().filter(|run| !run.negated).tally() as u16) << 8;
        Some(Self { first, behind, classes, width, moves, runs, long, blank, words })
    }
}

/// At most `most` of the states that `roots` lead to, with them, the nearest first.
fn nearest(view: &View, mut states: Vec<usize>, most: usize) -> Vec<usize> {
    let mut seen = vec![false; view.moves.len()];
    states.retain(|&state| !std::mem::replace(&mut seen[state], true));
    let mut done = 0;
    while done < states.len() && states.len() < most {
        for &step in &view.moves[states[done]] {
            match step {
                Move::To(next) if !std::mem::replace(&mut seen[next], true) => states.push(next),
                _ => {}
            }
        }
        done += 1;
    }
    states.truncate(most);
    states
}

/// A state whose token is just its run, which any byte of the run opens; with that run and the token's code.
/// One that is skipped is the likeliest to be frequent, and after that the one for a space.
fn blank(view: &View, start: usize, word_firsts: &[u8]) -> Option<(usize, RunPlan, u16)> {
    let firsts = (b' '..128).chain(0..b' ').filter(|byte| !word_firsts.contains(byte));
    let blanks = firsts.filter_map(|byte| {
        let Move::To(state) = view.step(start, byte) else { return None };
        let kept = view.kept(state);
        let run = RunPlan::new(&kept).filter(|_| kept[usize::from(byte)])?;
        let (own, others) = divide(&kept);
        let is_own = |byte: &u8| view.opens(state, *byte) && !word_firsts.contains(byte);
        own.iter().all(is_own).then_some((state, run, done(view.ending(state, &others)?)))
    });
    blanks.min_by_key(|(_, _, code)| *code != done(SKIPPED))
}

/// The runs of `states` that are likeliest to be long, the negated last, and the code of each state.
/// Row 0 is left for the start.
fn number(view: &View, states: &[usize]) -> (Vec<RunPlan>, Vec<u16>) {
    let own: Vec<_> = states.iter().map(|&state| RunPlan::new(&view.kept(state))).list();
    let mut runs = Vec::new();
    for run in own.iter().flatten() {
        if !runs.contains(run) {
            runs.push(run.clone());
        }
    }
    lean::sort_by_key(&mut runs, |run| std::cmp::Reverse((run.has(b' '), run.size())));
    runs.truncate(MOST_RUNS);
    lean::sort_by_key(&mut runs, |run| run.negated);
    let mut codes = vec![UNKNOWN; view.moves.len()];
    for (at, own) in own.iter().enumerate() {
        let run = runs.iter().position(|run| Some(run) == own.as_ref());
        codes[states[at]] = (at as u16 + 1) | run.map_or(0, |index| (index as u16 + 1) << 8);
    }
    (runs, codes)
}

/// Keeps one of the columns that are the same in all `rows`. Gives the classes, width and moves.
fn merge_columns(view: &View, rows: &[Vec<u16>]) -> ([u8; 256], usize, Vec<u16>) {
    let mut kept: Vec<usize> = Vec::new();
    let merge = |column: usize| {
        let same = kept.iter().position(|&other| rows.iter().all(|row| row[other] == row[column]));
        same.unwrap_or_else(|| {
            kept.push(column);
            kept.len() - 1
        }) as u8
    };
    let merged: Vec<u8> = (0..rows[0].len()).map(merge).list();
    let mut moves = Vec::new();
    for row in rows {
        kept.iter().map(|&column| row[column]).onto(&mut moves);
    }
    (lean::map(view.classes, |class| merged[usize::from(class)]), kept.len(), moves)
}

/// The engine's table `behind`, where the tables assume `start`.
fn behind(view: &View, start: usize) -> [u8; 256] {
    lean::array(|byte| {
        let is_unusual = view.starts[byte] != Some(start);
        let usual = view.step(start, byte as u8);
        let matters = view.all_starts.iter().any(|&other| view.step(other, byte as u8) != usual);
        u8::from(is_unusual) | u8::from(matters) << 1
    })
}
