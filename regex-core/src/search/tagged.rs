//! A tagged DFA, after Laurikari, with Trofimovich's one symbol of look-ahead: it runs over a known
//! match and leaves the places of its groups in registers.
//!
//! Each thread has a value for each tag. A state records which threads share a value, by numbering
//! each tag's distinct values in order of appearance; version `v` of a tag has a register of its
//! own. A move sets some registers to the position, and copies others whose version has changed.
//! Where one thread at most survives each symbol, there is one version and nothing to copy.

use regex_engine::encoding::{GO, STAY};

use super::alphabet::Alphabet;
use super::program::{Instruction, Program};
use super::threads::{Arrival, Stepper};
use crate::Error;
use crate::intern::Interner;
use crate::lean::{self, Gather};
use crate::limits::Budget;
use crate::syntax::Kind;
use crate::tables::pack;

/// Register 0 holds the position; a store that is not needed goes there too.
const POSITION: u32 = 0;
const SPARE: u32 = 1;
/// The version of a value that no match can report, as it will be overwritten.
const STALE: u32 = u32::MAX;
/// Everything has to fit the cells of the generated table.
const MOST_REGISTERS: usize = 256;
const MOST_CELLS: usize = 1 << 16;

#[derive(Clone, Copy, Default)]
struct Cell {
    /// State 0 is dead.
    to: u16,
    /// Registers to set to the position, after the copies.
    sets: [u8; 2],
    /// Where its copies start in `TaggedDfa::lists`; 0 for none.
    copies: u16,
}

/// For the engine's `Tagged`.
pub(crate) struct TaggedDfa {
    pub(crate) cells: Vec<u8>,
    /// The bytes in a cell: 2 or 4.
    pub(crate) width: usize,
    pub(crate) action_bits: u32,
    pub(crate) actions: Vec<u8>,
    pub(crate) starts: [u16; 7],
    pub(crate) results: [u16; 7],
    pub(crate) lists: Vec<u8>,
    /// One of few sizes, since each is compiled apart.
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
        let starts = lean::map(Kind::ALL, |kind| {
            let versions = builder.live[..tags].iter().map(|&live| if live { 0 } else { STALE });
            let key: Vec<u32> =
                [alphabet.kinds.of(kind) as u32, 0].into_iter().chain(versions).list();
            builder.states.intern(&key) as u16
        });
        let mut stepper = Stepper::new(program, alphabet, false);
        let (mut rows, mut results) =
            (vec![vec![Cell::default(); alphabet.classes.len()]], vec![vec![0]; 7]);
        while rows.len() < builder.states.len() {
            // The kind of the last symbol; then each thread, followed by its versions.
            let key = builder.states.get(rows.len()).to_vec();
            let (last, parents) = (Kind::ALL[key[0] as usize], &key[1..]);
            let threads: Vec<u32> = parents.iter().step_by(tags + 1).copied().list();
            for kind in Kind::ALL {
                if alphabet.kinds.of(kind) == kind {
                    let matched = stepper.spread(&threads, last, kind, budget)?.matched;
                    results[kind as usize].push(matched.map_or(0, |thread| {
                        let sources = builder.sources(&stepper, thread, parents);
                        builder.list(&sources)
                    }));
                }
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
        let results = Kind::ALL.map(|kind| results[alphabet.kinds.of(kind) as usize].clone());
        let Some(dfa) = encode(&rows, &results, starts) else { return Ok(None) };
        let registers = [16, 64].into_iter().find(|&room| builder.register_count <= room);
        let registers = registers.unwrap_or(MOST_REGISTERS);
        Ok(Some(Self { lists: builder.lists, registers, ..dfa }))
    }
}

/// All but the lists and the registers. A last class changes nothing. `None` if the place of a row does
/// not fit a cell.
fn encode(rows: &[Vec<Cell>], results: &[Vec<u32>], starts: [u16; 7]) -> Option<TaggedDfa> {
    let (classes, mut cells, mut actions) = (rows[0].len(), Vec::new(), Interner::new());
    // No move sets the spare register, so it keeps `STAY` and the move to the dead state apart.
    assert_eq!(actions.intern(&[SPARE, SPARE, 0, 0]), STAY);
    assert_eq!(actions.intern(&[0; 4]), GO);
    let dead = actions.intern(&[SPARE, 0, 0, 0]);
    let mut distinct = Interner::new();
    let results =
        lean::array(|kind| (classes + 1 + distinct.intern(&results[kind]) as usize) as u16);
    let width = classes + 1 + distinct.len();
    if rows.len() * width > MOST_CELLS {
        return None;
    }
    for (state, row) in rows.iter().enumerate() {
        for &Cell { to, sets: [first, second], copies } in row {
            let action = match [first, second, copies as u8, (copies >> 8) as u8] {
                _ if to == 0 => dead,
                [0, 0, 0, 0] if to as usize == state => STAY,
                bytes => actions.intern(&lean::map(bytes, u32::from)),
            };
            let place = if action == STAY { 0 } else { to as usize * width };
            cells.push((place as u32, Some(action)));
        }
        cells.push((0, Some(STAY)));
        for result in 0..distinct.len() {
            cells.push((distinct.get(result)[state], None));
        }
    }
    let action_bits = actions.len().next_power_of_two().ilog2();
    let joined =
        |&(high, action): &(u32, Option<u32>)| action.map_or(high, |low| high << action_bits | low);
    let cells = cells.iter().map(joined).list();
    let bytes = if cells.iter().all(|&cell| cell <= u16::MAX.into()) { 2 } else { 4 };
    Some(TaggedDfa {
        cells: pack(&cells, 8 * bytes),
        width: bytes,
        action_bits,
        actions: pack(actions.all(), 8),
        starts: lean::map(starts, |state| state * width as u16),
        results,
        lists: Vec::new(),
        registers: 0,
    })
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
            for &register in registers {
                self.lists.push(register as u8);
            }
        }
        self.list_starts[id]
    }

    /// The register that has each of `thread`'s tags, before this move.
    fn sources(&mut self, stepper: &Stepper, thread: Arrival, parents: &[u32]) -> Vec<u32> {
        let versions = &parents[thread.parent * (self.tags + 1) + 1..][..self.tags];
        let register =
            |(tag, &version)| if version == STALE { STALE } else { self.register(tag, version) };
        let mut sources: Vec<u32> = versions.iter().enumerate().map(register).list();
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
        let sets = lean::array::<_, 2>(|_| {
            match moves.iter().position(|&(_, source)| source == POSITION) {
                Some(index) => moves.remove(index).0 as u8,
                None => POSITION as u8,
            }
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
            list.extend_from_slice(&<[u32; 2]>::from(moves.remove(free)));
        } else {
            // Only cycles are left: open one.
            list.extend_from_slice(&[SPARE, source]);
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
