//! Runs the tagged DFA over a match.
//!
//! A move that changes nothing is marked as such. Inside a group, where most moves are, a step then
//! need not wait for the one before it.

use super::*;

/// The tags of the match from `start` to `end`, if that is one.
#[inline]
pub fn tags(hay: &[u8], start: usize, end: usize) -> Option<[usize; TAGS]> {
    let register = |number: u8| usize::from(number) % REGISTERS;
    let rows = CELLS.as_chunks::<6>().0.as_chunks::<STATES>().0;
    let mut registers = [NONE; REGISTERS];
    let mut state = usize::from(STARTS[behind(hay, start)]);
    for at in start..end.min(hay.len()) {
        let [low, high, first, second, copies @ ..] = &rows[class_at(hay, at)][state];
        let to = u16::from_le_bytes([*low, *high]);
        if to == u16::MAX {
            continue;
        }
        state = usize::from(to);
        let mut copy = usize::from(u16::from_le_bytes(*copies));
        if state == 0 {
            return None;
        } else if copy != 0 {
            registers[0] = at;
            while LISTS[copy] != 0 {
                registers[register(LISTS[copy])] = registers[register(LISTS[copy + 1])];
                copy += 2;
            }
        }
        registers[register(*first)] = at;
        registers[register(*second)] = at;
    }
    registers[0] = end;
    let list = usize::from(u16::from_le_bytes(RESULTS.as_chunks().0[7 * state + ahead(hay, end)]));
    let sources = LISTS[list..].first_chunk::<TAGS>().filter(|_| list != 0)?;
    Some(::core::array::from_fn(|tag| registers[register(sources[tag])]))
}
