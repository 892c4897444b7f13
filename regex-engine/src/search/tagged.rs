//! Runs a tagged DFA over a match.
//!
//! A move that changes nothing is marked as such. Inside a group, where most moves are, a step then
//! need not wait for the one before it.

use super::super::encoding::{DEAD, KINDS, STAY};
use super::alphabet::{Alphabet, Classes};
use super::finder::Groups;
use super::progress::{NONE, Span};

/// A DFA with `REGISTERS` registers, a power of two. Register 0 holds the position.
pub struct Tagged<'t, C, const REGISTERS: usize> {
    /// What it reads.
    pub alphabet: &'t Alphabet<'t, C>,
    /// Six bytes for each class and state: the target, two registers to set, and a list of copies.
    pub cells: &'t [u8],
    /// The cells for one class.
    pub states: usize,
    /// The first state, by the kind of the symbol before the match.
    pub starts: [u16; KINDS],
    /// For each state and kind of next symbol, the list with each tag's register; 0 for no match.
    pub results: &'t [u8],
    /// Lists of registers. Copies are pairs of target and source, ended by a 0.
    pub lists: &'t [u8],
}

impl<C: Classes, const REGISTERS: usize> Groups for Tagged<'_, C, REGISTERS> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tags(&self, hay: &[u8], (mut at, end): Span, first: usize, tags: &mut [usize]) -> bool {
        let (alphabet, cells, lists) = (self.alphabet, self.cells.as_chunks::<6>().0, self.lists);
        let (mut registers, mask) = ([NONE; REGISTERS], REGISTERS - 1);
        let mut state = self.starts[alphabet.behind(hay, at)] as usize;
        while at < end && at < hay.len() {
            let cell = &cells.split_at(alphabet.class_at(hay, at) * self.states).1[state];
            let to = u16::from_le_bytes([cell[0], cell[1]]);
            if to != STAY {
                state = to as usize;
                let mut copy = u16::from_le_bytes([cell[4], cell[5]]) as usize;
                if state == DEAD {
                    return false;
                } else if copy != 0 {
                    registers[0] = at;
                    while lists[copy] != 0 {
                        registers[lists[copy] as usize & mask] =
                            registers[lists[copy + 1] as usize & mask];
                        copy += 2;
                    }
                }
                registers[cell[2] as usize & mask] = at;
                registers[cell[3] as usize & mask] = at;
            }
            at += 1;
        }
        registers[0] = end;
        let result = self.results.as_chunks().0[KINDS * state + alphabet.ahead(hay, end)];
        let list = u16::from_le_bytes(result) as usize;
        if list == 0 {
            return false;
        }
        let (sources, mut tag) = (&lists[list + first..][..tags.len()], 0);
        while tag < tags.len() {
            tags[tag] = registers[sources[tag] as usize & mask];
            tag += 1;
        }
        true
    }
}
