//! One step of all an NFA's threads, in order of preference: a DFA's move, worked out on the spot.
//!
//! Threads are kept as they are just after reading a symbol. Their ε-moves are followed only once the
//! next symbol is known, since assertions look at it.

use super::super::encoding::{LOOK, MARK, MATCH, READ, SPLIT};
use super::program::Program;

/// The threads of one scan.
pub struct Threads<'s> {
    program: &'s Program<'s>,
    /// The round in which each join was last visited.
    visited: &'s mut [u32],
    round: u32,
    choices: &'s mut [u32],
    spare: &'s mut [u32],
    /// Their addresses, the most preferred first.
    pub list: &'s mut [u32],
    /// How many there are.
    pub count: usize,
    /// The first so many are set apart, and their descendants stay so.
    pub elders: usize,
    /// Whether the thread that matched last was one of those.
    pub elder_matched: bool,
}

impl<'s> Threads<'s> {
    /// The words that `new` needs.
    pub const fn words(program: &Program<'_>) -> usize {
        program.joins + program.depth + 2 * (program.threads + 1)
    }

    /// No threads, in zeroed `words`.
    pub fn new(program: &'s Program<'s>, words: &'s mut [u32]) -> Self {
        let (visited, words) = words.split_at_mut(program.joins);
        let (choices, words) = words.split_at_mut(program.depth);
        let (list, spare) = words.split_at_mut(program.threads + 1);
        Self {
            program,
            visited,
            round: 0,
            choices,
            spare,
            list,
            count: 0,
            elders: 0,
            elder_matched: false,
        }
    }

    /// Adds a thread at the program's start, with the least preference.
    pub fn begin(&mut self) {
        self.list[self.count] = 0;
        self.count += 1;
    }

    /// Puts doomed threads ahead of those there are, as the only elders. `list` writes them,
    /// and tells how many. Both lots have read the same symbol, so together they are few enough.
    pub fn admit(&mut self, list: &mut dyn FnMut(&mut [u32]) -> usize) {
        let doomed = list(self.spare);
        let mut count = doomed;
        for thread in 0..self.count {
            if !self.spare[..doomed].contains(&self.list[thread]) {
                self.spare[count] = self.list[thread];
                count += 1;
            }
        }
        self.keep(count, doomed);
    }

    /// Follows ε-moves where the neighbours are `8 * behind + ahead`, and reads `class`. Tells whether
    /// a thread matched on the way; with `cut`, that ends all that are less preferred.
    pub fn step(&mut self, class: usize, neighbours: usize, cut: bool) -> bool {
        let (program, mut matched, mut kept, mut elders) = (self.program, false, 0, 0);
        self.next_round();
        'threads: for thread in 0..self.count {
            let (mut address, mut depth) = (self.list[thread], 0);
            loop {
                let (opcode, argument, next) = program.fetch(address);
                let is_new = self.visit(address);
                address = next;
                match opcode {
                    _ if !is_new => {}
                    READ => {
                        self.spare[kept] = next;
                        kept += program.holds(argument, class) as usize;
                    }
                    SPLIT => {
                        self.choices[depth] = argument;
                        depth += 1;
                        continue;
                    }
                    LOOK if program.allows(argument, neighbours) => continue,
                    MARK => continue,
                    MATCH => {
                        (matched, self.elder_matched) = (true, thread < self.elders);
                        if cut {
                            elders = if self.elder_matched { kept } else { elders };
                            break 'threads;
                        }
                    }
                    _ => {}
                }
                if depth == 0 {
                    break;
                }
                depth -= 1;
                address = self.choices[depth];
            }
            if thread < self.elders {
                elders = kept;
            }
        }
        self.keep(kept, elders);
        matched
    }

    /// Makes the first `count` of `spare` the threads. Of those that meet, the first stays.
    fn keep(&mut self, count: usize, elders: usize) {
        self.next_round();
        (self.count, self.elders) = (0, 0);
        for thread in 0..count {
            if self.visit(self.spare[thread]) {
                self.list[self.count] = self.spare[thread];
                self.count += 1;
                self.elders += (thread < elders) as usize;
            }
        }
    }

    fn next_round(&mut self) {
        if self.round == u32::MAX {
            self.visited.fill(0);
            self.round = 0;
        }
        self.round += 1;
    }

    /// Whether this is the round's first visit to `address`.
    #[inline(always)]
    fn visit(&mut self, address: u32) -> bool {
        match self.visited.get_mut(address as usize) {
            Some(mark) => ::core::mem::replace(mark, self.round) != self.round,
            None => true,
        }
    }
}
