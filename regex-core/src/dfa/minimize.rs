//! Hopcroft's minimisation, in O(m log n) for n states and m live moves.
//!
//! States start in blocks by what they report. A block B splits another on a class of symbols if
//! that class leads only some of the other's states into B. When a block splits, just its smaller
//! half need be tried as a new splitter. The blocks that remain are the minimal DFA's states.
//!
//! The function is partial, so states that can reach no final one are first made dead, and every
//! initial block is tried: the dead state is the one block that Hopcroft's argument may leave out.

use super::{DEAD, Dfa, Table};
use crate::Error;
use crate::lean::{self, Gather};
use crate::limits::Budget;

impl Dfa {
    /// The equivalent DFA with the fewest states.
    pub fn minimize(&self) -> Self {
        if self.minimal {
            return self.clone();
        }
        let colours: Vec<u32> = self.accepting.iter().map(|&accepts| accepts.into()).list();
        let mut starts = [self.start().map_or(DEAD, |start| start.0)];
        let (table, origins) = quotient(&self.table, &blocks(&self.table, &colours), &mut starts);
        let accepting = origins.iter().map(|&state| self.accepting[state as usize]).list();
        Self { table: table.merge_equal_columns(), accepting, minimal: true }
    }

    pub(crate) fn minimize_within(&self, budget: &mut Budget) -> Result<Self, Error> {
        budget.spend(cost(&self.table))?;
        Ok(self.minimize())
    }
}

/// About how many steps it takes to minimise `table`.
pub(crate) fn cost(table: &Table) -> usize {
    table.next.len() + 6 * table.next.iter().filter(|&&to| to != DEAD).tally()
}

/// The block of each state, or `DEAD`. States of different colours differ; odd colours are final.
pub(crate) fn blocks(table: &Table, colours: &[u32]) -> Vec<u32> {
    let incoming = Incoming::new(table);
    let live = incoming.reaching(colours);
    let mut partition = Partition::new(&live, colours);
    let mut sources = vec![Vec::new(); table.classes.len()];
    let mut classes_met = Vec::new();

    // New blocks are the smaller halves and go on the end, so the blocks are the work list.
    let mut splitter = 0;
    while splitter < partition.blocks.len() {
        let Block { start, end, .. } = partition.blocks[splitter];
        for &target in &partition.states[start..end] {
            for &(source, class) in incoming.to(target) {
                let sources = &mut sources[class as usize];
                if sources.is_empty() {
                    classes_met.push(class as usize);
                }
                sources.push(source);
            }
        }
        while let Some(class) = classes_met.pop() {
            partition.split_by(&sources[class]);
            sources[class].clear();
        }
        splitter += 1;
    }
    partition.block_of
}

/// The table over `blocks`, numbered breadth-first from `starts`, which are renumbered too; and
/// one old state for each new one.
pub(crate) fn quotient(table: &Table, blocks: &[u32], starts: &mut [u32]) -> (Table, Vec<u32>) {
    let mut number = vec![DEAD; blocks.len()];
    let number = number.as_mut_slice();
    let mut rename = |state: u32, origins: &mut Vec<u32>| {
        if state == DEAD || blocks[state as usize] == DEAD {
            return DEAD;
        }
        let block = blocks[state as usize] as usize;
        if number[block] == DEAD {
            number[block] = origins.len() as u32;
            origins.push(state);
        }
        number[block]
    };
    let (mut origins, mut next, mut done) = (Vec::new(), Vec::new(), 0);
    for start in starts {
        *start = rename(*start, &mut origins);
    }
    while done < origins.len() {
        for &to in table.row(origins[done]) {
            next.push(rename(to, &mut origins));
        }
        done += 1;
    }
    (Table { classes: table.classes.clone(), next }, origins)
}

/// The live moves, as source and class, grouped by target.
struct Incoming {
    first: Vec<usize>,
    moves: Vec<(u32, u32)>,
}

impl Incoming {
    fn new(table: &Table) -> Self {
        let (next, width) = (table.next.as_slice(), table.classes.len());
        let mut first = vec![0; table.states() + 1];
        let place = first.as_mut_slice();
        for &to in next {
            if to != DEAD {
                place[to as usize] += 1;
            }
        }
        for state in 1..place.len() {
            place[state] += place[state - 1];
        }
        let mut moves = vec![(0, 0); place[place.len() - 1]];
        let (out, mut cell) = (moves.as_mut_slice(), 0);
        while cell < next.len() {
            if next[cell] != DEAD {
                place[next[cell] as usize] -= 1;
                out[place[next[cell] as usize]] = ((cell / width) as u32, (cell % width) as u32);
            }
            cell += 1;
        }
        Self { first, moves }
    }

    fn to(&self, target: u32) -> &[(u32, u32)] {
        &self.moves[self.first[target as usize]..self.first[target as usize + 1]]
    }

    /// The states from which a final one can be reached.
    fn reaching(&self, colours: &[u32]) -> Vec<u32> {
        let mut seen: Vec<bool> = colours.iter().map(|&colour| colour % 2 == 1).list();
        let seen = seen.as_mut_slice();
        let mut live: Vec<u32> = (0..seen.len() as u32).filter(|&q| seen[q as usize]).list();
        let mut done = 0;
        while done < live.len() {
            for &(source, _) in self.to(live[done]) {
                if !seen[source as usize] {
                    seen[source as usize] = true;
                    live.push(source);
                }
            }
            done += 1;
        }
        live
    }
}

/// A range of `Partition::states`; those before `marked` lead into the splitter.
#[derive(Clone, Copy)]
struct Block {
    start: usize,
    marked: usize,
    end: usize,
}

struct Partition {
    states: Vec<u32>,
    place: Vec<usize>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
    touched: Vec<usize>,
}

impl Partition {
    fn new(live: &[u32], colours: &[u32]) -> Self {
        let mut states = live.to_vec();
        lean::sort_by_key(&mut states, |&state| colours[state as usize]);
        let (mut place, mut block_of) = (vec![0; colours.len()], vec![DEAD; colours.len()]);
        let (mut blocks, mut end) = (Vec::new(), 0);
        for alike in states.chunk_by(|&p, &q| colours[p as usize] == colours[q as usize]) {
            let start = end;
            for &state in alike {
                place[state as usize] = end;
                block_of[state as usize] = blocks.len() as u32;
                end += 1;
            }
            blocks.push(Block { start, marked: start, end });
        }
        Self { states, place, block_of, blocks, touched: Vec::new() }
    }

    /// Splits every block that has states both in and out of `sources`.
    fn split_by(&mut self, sources: &[u32]) {
        let (states, place) = (self.states.as_mut_slice(), self.place.as_mut_slice());
        let (block_of, blocks) = (self.block_of.as_mut_slice(), self.blocks.as_mut_slice());
        for &source in sources {
            let id = block_of[source as usize] as usize;
            let block = &mut blocks[id];
            if block.end - block.start == 1 {
                continue;
            }
            if block.marked == block.start {
                self.touched.push(id);
            }
            let (from, displaced) = (place[source as usize], states[block.marked]);
            (states[from], states[block.marked]) = (displaced, source);
            (place[displaced as usize], place[source as usize]) = (from, block.marked);
            block.marked += 1;
        }
        while let Some(id) = self.touched.pop() {
            let Block { start, marked, end } = self.blocks[id];
            let front = Block { start, marked: start, end: marked };
            let back = Block { start: marked, marked, end };
            let (small, large) =
                if marked - start <= end - marked { (front, back) } else { (back, front) };
            self.blocks[id] = large;
            if small.start < small.end {
                for &state in &states[small.start..small.end] {
                    block_of[state as usize] = self.blocks.len() as u32;
                }
                self.blocks.push(small);
            }
        }
    }
}
