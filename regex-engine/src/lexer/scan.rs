//! The scanner of the backends `auto` and `safe`: shortcuts, and the plain scanner where they fail.
//!
//! It is as linear as the plain one. A shortcut that fails has read at most a window more than the
//! plain scan then does, and none is tried where that scan would have to be careful.
//!
//! Each caller gets a copy of the choice by the first two bytes, and of the path for words. Each
//! other path is a small function, which saves few registers and answers in two.

use ::core::ops::Deref;

use super::super::encoding::SKIPPED;
use super::super::scan_codes::{BLANK, DONE, OUTCOME, TAKEN, WORD};
use super::super::target::SMALL;
use super::automaton::Automaton;
use super::careful::Memory;
use super::lexeme::{Lexeme, Scanner};
use super::plain::Plain;
use super::scan_run::Measure;
use super::scan_shortcuts::{FAILED, Shortcuts};

/// Shortcuts for the automaton of `P`, which is a `Plain`.
pub struct Parts<'t, M, P> {
    /// They read most tokens.
    pub shortcuts: Shortcuts<'t>,
    /// Measures their runs.
    pub measure: M,
    /// Reads any token. It lies apart, so that a program which uses it alone carries no shortcuts.
    pub plain: &'t P,
}

/// `H` leads to the `Parts`. An expansion gives each lexer a type of its own for that, so that its
/// tables are constants even in the functions that are not inlined.
pub struct Quick<H>(pub H);

impl<'t, H, M, A, Room> Scanner for Quick<H>
where
    H: Deref<Target = Parts<'t, M, Plain<A, Room>>>,
    M: Measure,
    A: Automaton + 't,
    Room: AsMut<[u32]> + Clone + 't,
{
    type State = Memory<Room>;

    #[inline]
    fn begin(&self) -> Memory<Room> {
        self.0.plain.begin()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&self, hay: &[u8], mut start: usize, memory: &mut Memory<Room>) -> Option<Lexeme> {
        let Parts { shortcuts, plain, .. } = &*self.0;
        if SMALL {
            return plain.next(hay, start, memory);
        }
        loop {
            let first = shortcuts.first[*hay.get(start)? as usize];
            if first > DONE | TAKEN | SKIPPED as u16 {
                return Some(Lexeme { outcome: (first & OUTCOME) as u32, start, end: start + 1 });
            }
            if let (BLANK, Some((_, code))) = (first, shortcuts.blank) {
                // Most blanks are one byte.
                if start + 1 < hay.len() && shortcuts.first[hay[start + 1] as usize] != BLANK {
                    let outcome = (code & OUTCOME) as u32;
                    if outcome != SKIPPED {
                        return Some(Lexeme { outcome, start, end: start + 1 });
                    }
                    start += 1;
                    continue;
                }
            }
            let (code, end) = if plain.automaton.watched() > 0 && memory.needs_care(start) {
                FAILED
            } else if first == WORD && shortcuts.words.is_some() {
                shortcuts.word::<M>(hay, start)
            } else if first == BLANK && shortcuts.blank.is_some() {
                self.blank(hay, start)
            } else {
                // An exit for each length, so that the next token need not wait for this code.
                let code = shortcuts.second(first, hay, start);
                let outcome = (code & OUTCOME) as u32;
                if code > DONE | SKIPPED as u16 && code < DONE | TAKEN {
                    return Some(Lexeme { outcome, start, end: start + 1 });
                } else if code >= DONE | TAKEN {
                    (code, start + 2)
                } else if code >= DONE {
                    start += 1;
                    continue;
                } else {
                    self.walk(first, hay, start)
                }
            };
            let (outcome, end) = if code >= DONE {
                ((code & OUTCOME) as u32, end)
            } else {
                // If the call saw the lexer's own memory, none of the lexer could stay in registers.
                let mut copy = memory.clone();
                let found = self.otherwise(hay, start, &mut copy);
                *memory = copy;
                found
            };
            if outcome != SKIPPED {
                return Some(Lexeme { outcome, start, end });
            }
            start = end;
        }
    }
}

impl<'t, H, M, A, Room> Quick<H>
where
    H: Deref<Target = Parts<'t, M, Plain<A, Room>>>,
    M: Measure,
    A: Automaton + 't,
    Room: AsMut<[u32]> + Clone + 't,
{
    #[inline(never)]
    fn blank(&self, hay: &[u8], start: usize) -> (u16, usize) {
        self.0.shortcuts.blank::<M>(hay, start)
    }

    #[inline(never)]
    fn walk(&self, code: u16, hay: &[u8], start: usize) -> (u16, usize) {
        self.0.shortcuts.walk::<M>(code, hay, start)
    }

    /// The outcome and the end of a lexeme on which the first shortcut failed.
    #[cold]
    #[inline(never)]
    fn otherwise(&self, hay: &[u8], start: usize, memory: &mut Memory<Room>) -> (u32, usize) {
        let (code, end) = match self.0.shortcuts.retry(hay, start) {
            Some(code) if !memory.needs_care(start) => self.walk(code, hay, start),
            _ => FAILED,
        };
        if code >= DONE {
            return ((code & OUTCOME) as u32, end);
        }
        self.0.plain.longest(hay, start, memory)
    }
}
