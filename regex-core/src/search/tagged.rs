//! A tagged DFA, after Laurikari, with Trofimovich's one symbol of look-ahead: it runs over a known
//! match and leaves the places of its groups in registers.
//!
//! Each thread has a value for each tag. A state records which threads share a value, by numbering
//! each tag's distinct values in order of appearance; version `v` of a tag has a register of its
//! own. A move sets some registers to the position, and copies others whose version has changed.
//! Where one thread at most survives each symbol, there is one version and nothing to copy.

use regex_engine::encoding::STAY;

use super::alphabet::Alphabet;
use super::program::{Instruction, Program};
use super::threads::{Arrival, Stepper};
use crate::Error;
use crate::intern::Interner;
use crate::limits::Budget;
use crate::syntax::Kind;

/// Register 0 holds the position; a store that is not needed goes there too.
const POSITION: u32 = 0;
const SPARE: u32 = 1;
/// The version of a value that no match can report, as it will be overwritten.
const STALE: u32 = u32::MAX;
/// Everything has to fit the cells of the generated table.
const MOST_REGISTERS: usize = 256;
const MOST_CELLS: usize = 1 << 16;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Cell {
    /// State 0 is dead.
    pub(crate) to: u16,
    /// Registers to set to the position, after the copies.
    pub(crate) sets: [u8; 2],
    /// Where its copies start in `TaggedDfa::lists`; 0 for none.
    pub(crate) copies: u16,
}

pub(crate) struct TaggedDfa {
    /// The rows of the states, each with a cell for each class.
    pub(crate) rows: Vec<Vec<Cell>>,
    pub(crate) starts: [u32; 7],
    /// For each state and kind of next symbol, where the register of each tag is listed if a match
    /// ends there; else 0.
    pub(crate) results: Vec<u32>,
    /// Lists of registers. Copies are pairs of target and source, ended by a 0.
    pub(crate) lists: Vec<u8>,
    pub(crate) registers: usize,
}

impl TaggedDfa {
    /// `None` if it outgrows its table.
    pub(super) fn new(
        program: &Program,
        alphabet: &Alphabet,
        tags: usize,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Error> {
        budget.spend(4 * tags * program.instructions.len())?;
        let mut builder = Builder {
            tags,
            live: liveness(program, tags),
            states: Interner::new(),
            registers: vec![Vec::new(); tags],
            register_count: 2,
            lists: vec![0],
            known_lists: Interner::new(),
            list_starts: Vec::new(),
        };
        builder.states.intern(&[]);
        let starts = Kind::ALL.map(|kind| {
            let versions = builder.live[..tags].iter().map(|&live| if live { 0 } else { STALE });
            let key: Vec<u32> =
                [alphabet.kinds.of(kind) as u32, 0].into_iter().chain(versions).collect();
            builder.states.intern(&key)
        });
        let mut stepper = Stepper::new(program, alphabet, false);
        let (mut rows, mut results) =
            (vec![vec![Cell::default(); alphabet.classes.len()]], vec![0; 7]);
        while rows.len() < builder.states.len() {
            // The kind of the last symbol; then each thread, followed by its versions.
            let key = builder.states.get(rows.len()).to_vec();
            let (last, parents) = (Kind::ALL[key[0] as usize], &key[1..]);
            let threads: Vec<u32> = parents.iter().step_by(tags + 1).copied().collect();
            for kind in Kind::ALL {
                let matched = match alphabet.kinds.of(kind) == kind {
                    true => stepper.spread(&threads, last, kind, budget)?.matched,
                    false => None,
                };
                results.push(matched.map_or(0, |thread| {
                    let sources = builder.sources(&stepper, thread, parents);
                    builder.list(&sources)
                }));
            }
            rows.push(stepper.row(
                &threads,
                last,
                budget,
                |stepper, survivors, _, kind, budget| {
                    budget.spend(6 * survivors.len() * (tags + 1))?;
                    Ok(builder.cell(stepper, survivors, parents, kind))
                },
            )?);
            budget.limits.check_minimal_states(builder.states.len())?;
            let cells =
                (builder.states.len() * (alphabet.classes.len() + 1)).max(builder.lists.len());
            if cells >= MOST_CELLS || builder.register_count > MOST_REGISTERS {
                return Ok(None);
            }
        }
        Ok(Some(Self {
            rows,
            starts,
            results,
            lists: builder.lists,
            registers: builder.register_count,
        }))
    }
}

impl TaggedDfa {
    /// The cells as the engine reads them, with a last class that changes nothing.
    pub(crate) fn cells(&self) -> Vec<u8> {
        let classes = self.rows[0].len();
        let mut cells = Vec::with_capacity(6 * self.rows.len() * (classes + 1));
        for class in 0..=classes {
            for (state, row) in self.rows.iter().enumerate() {
                let stay = Cell { to: state as u16, sets: [0, 0], copies: 0 };
                let cell = if class < classes { row[class] } else { stay };
                let Cell { to, sets, copies } =
                    if cell == stay { Cell { to: STAY, ..stay } } else { cell };
                let (to, copies) = (to.to_le_bytes(), copies.to_le_bytes());
                cells.extend_from_slice(&[to[0], to[1], sets[0], sets[1], copies[0], copies[1]]);
            }
        }
        cells
    }

    /// The size of the engine's array of registers: one of few, since each is compiled apart.
    pub(crate) fn room(&self) -> usize {
        [16, 64].into_iter().find(|&room| self.registers <= room).unwrap_or(MOST_REGISTERS)
    }
}

struct Builder {
    tags: usize,
    /// For each instruction and tag, whether the tag's present value can reach a match.
    live: Vec<bool>,
    states: Interner,
    /// For each tag, the register of each version.
    registers: Vec<Vec<u32>>,
    register_count: usize,
    lists: Vec<u8>,
    known_lists: Interner,
    list_starts: Vec<u32>,
}

impl Builder {
    fn register(&mut self, tag: usize, version: u32) -> u32 {
        while self.registers[tag].len() <= version as usize {
            self.registers[tag].push(self.register_count as u32);
            self.register_count += 1;
        }
        self.registers[tag][version as usize]
    }

    fn list(&mut self, registers: &[u32]) -> u32 {
        let id = self.known_lists.intern(registers) as usize;
        if id == self.list_starts.len() {
            self.list_starts.push(self.lists.len() as u32);
            self.lists.extend(registers.iter().map(|&register| register as u8));
        }
        self.list_starts[id]
    }

    /// The register that has each of `thread`'s tags, before this move.
    fn sources(&mut self, stepper: &Stepper, thread: Arrival, parents: &[u32]) -> Vec<u32> {
        let versions = &parents[thread.parent * (self.tags + 1) + 1..][..self.tags];
        let register =
            |(tag, &version)| if version == STALE { STALE } else { self.register(tag, version) };
        let mut sources: Vec<u32> = versions.iter().enumerate().map(register).collect();
        stepper.marks(thread).for_each(|tag| sources[tag] = POSITION);
        sources
    }

    fn cell(
        &mut self,
        stepper: &Stepper,
        survivors: &[Arrival],
        parents: &[u32],
        kind: Kind,
    ) -> Cell {
        if survivors.is_empty() {
            return Cell::default();
        }
        let (mut key, mut moves) = (vec![kind as u32], Vec::new());
        let mut values: Vec<Vec<u32>> = vec![Vec::new(); self.tags];
        for &thread in survivors {
            key.push(thread.at);
            for (tag, source) in self.sources(stepper, thread, parents).into_iter().enumerate() {
                if !self.live[thread.at as usize * self.tags + tag] {
                    key.push(STALE);
                    continue;
                }
                let version =
                    values[tag].iter().position(|&known| known == source).unwrap_or_else(|| {
                        moves.push((self.register(tag, values[tag].len() as u32), source));
                        values[tag].push(source);
                        values[tag].len() - 1
                    });
                key.push(version as u32);
            }
        }
        let sets =
            [(); 2].map(|()| match moves.iter().position(|&(_, source)| source == POSITION) {
                Some(index) => moves.remove(index).0 as u8,
                None => POSITION as u8,
            });
        moves.retain(|(target, source)| target != source);
        let copies = if moves.is_empty() { 0 } else { self.list(&one_at_a_time(moves)) };
        Cell { to: self.states.intern(&key) as u16, sets, copies: copies as u16 }
    }
}

/// Orders simultaneous copies so that none overwrites the source of a later one.
fn one_at_a_time(mut moves: Vec<(u32, u32)>) -> Vec<u32> {
    let mut list = Vec::new();
    while let Some(&(_, source)) = moves.first() {
        if let Some(free) = moves.iter().position(|a| moves.iter().all(|b| b.1 != a.0)) {
            list.extend(<[u32; 2]>::from(moves.remove(free)));
        } else {
            // Only cycles are left: open one.
            list.extend([SPARE, source]);
            moves[0].1 = SPARE;
        }
    }
    list.push(0);
    list
}

fn liveness(program: &Program, tags: usize) -> Vec<bool> {
    let mut sources = vec![Vec::new(); program.instructions.len()];
    let mut matches = Vec::new();
    for (at, &instruction) in program.instructions.iter().enumerate() {
        let (targets, count) = instruction.successors();
        targets[..count].iter().for_each(|&target| sources[target as usize].push(at));
        if let Instruction::Match(_) = instruction {
            matches.push(at);
        }
    }
    let mut live = vec![false; sources.len() * tags];
    for wanted in 0..tags {
        let mut pending = matches.clone();
        while let Some(at) = pending.pop() {
            let overwrites = matches!(program.instructions[at], Instruction::Mark { tag, .. } if tag as usize == wanted);
            if !overwrites && !std::mem::replace(&mut live[at * tags + wanted], true) {
                pending.extend_from_slice(&sources[at]);
            }
        }
    }
    live
}
