//! Runs a tagged DFA over a match.
//!
//! A move that changes nothing is marked as such. Inside a group, where most moves are, a step then
//! need not wait for the one before it.

use super::super::encoding::{DEAD, GO, KINDS, STAY};
use super::alphabet::{Alphabet, Classes};
use super::finder::Groups;
use super::progress::{NONE, Span};

/// A DFA with `REGISTERS` registers, a power of two. Register 0 holds the position.
pub struct Tagged<'t, C, const REGISTERS: usize, const WIDTH: usize> {
    /// What it reads.
    pub alphabet: &'t Alphabet<'t, C>,
    /// A row for each state, of `WIDTH` bytes for each class: the target, above the number of an action.
    /// Then come its results. A state is known by the place of its row. With the target in the cell, a
    /// step waits for only one load.
    pub cells: &'t [u8],
    /// The bits of a cell that number its action.
    pub action_bits: u32,
    /// Four bytes for each distinct action: two registers to set, and a list of copies. A move to the
    /// dead state is neither `STAY` nor `GO`.
    pub actions: &'t [u8],
    /// The first state, by the kind of the symbol before the match.
    pub starts: [u16; KINDS],
    /// For each kind of next symbol, the cell of a row that has the list with each tag's register; or 0
    /// if no match ends there.
    pub results: [u16; KINDS],
    /// Lists of registers. Copies are pairs of target and source, ended by a 0.
    pub lists: &'t [u8],
}

impl<C: Classes, const REGISTERS: usize, const WIDTH: usize> Groups
    for Tagged<'_, C, REGISTERS, WIDTH>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tags(&self, hay: &[u8], (mut at, end): Span, first: usize, tags: &mut [usize]) -> bool {
        let (alphabet, lists) = (self.alphabet, self.lists);
        let (cells, actions) = (self.cells.as_chunks::<WIDTH>().0, self.actions.as_chunks::<4>().0);
        let (mut registers, mask) = ([NONE; REGISTERS], REGISTERS - 1);
        let (mut state, matched) =
            (self.starts[alphabet.behind(hay, at)] as usize, hay.split_at(end).0);
        'symbols: while at < matched.len() {
            let row = cells.split_at(state).1;
            let mut cell = value(&row[alphabet.class_at(hay, at)]);
            while cell == STAY {
                at += 1;
                if at >= matched.len() {
                    break 'symbols;
                }
                cell = value(&row[alphabet.class_at(hay, at)]);
            }
            let number = cell & ((1 << self.action_bits) - 1);
            state = (cell >> self.action_bits) as usize;
            // A store to a place just read from a table holds up the loads after it.
            if number != GO {
                let action = &actions[number as usize];
                let mut copy = u16::from_le_bytes([action[2], action[3]]) as usize;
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
                registers[action[0] as usize & mask] = at;
                registers[action[1] as usize & mask] = at;
            }
            at += 1;
        }
        registers[0] = end;
        let list = value(&cells[state + self.results[alphabet.ahead(hay, end)] as usize]) as usize;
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

#[inline(always)]
fn value<const WIDTH: usize>(cell: &[u8; WIDTH]) -> u32 {
    let mut word = [0_u8; 4];
    *word.first_chunk_mut().unwrap() = *cell;
    u32::from_le_bytes(word)
}
