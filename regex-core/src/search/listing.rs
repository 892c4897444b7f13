//! A program as the engines read it, with bounds on the storage that running it takes.

use regex_engine::encoding::{FAIL, LOOK, MARK, MATCH, OPCODE_BITS, READ, SPLIT};

use super::program::{Instruction, Program};
use crate::intern::Interner;
use crate::lean::Gather;
use crate::tables::pack;

/// For the engine's `Program`.
pub(crate) struct Listing {
    pub(crate) code: Vec<u8>,
    pub(crate) joins: usize,
    pub(crate) sets: Vec<u8>,
    pub(crate) set_bytes: usize,
    pub(crate) looks: Vec<u64>,
    pub(crate) threads: usize,
    pub(crate) depth: usize,
    /// Whether threads start only at the first position.
    pub(crate) anchored: bool,
    /// What `threads` would be if they did.
    pub(crate) anchored_threads: usize,
    pub(crate) has_cycle: bool,
    /// For the engine's `Backtrack`, if asked for.
    pub(crate) firsts: Option<Vec<u8>>,
}

impl Listing {
    pub(super) fn new(
        program: &Program,
        classes: usize,
        anchored: bool,
        with_firsts: bool,
    ) -> Self {
        let instructions = &program.instructions[..];
        let ways_in = ways_in(instructions, |_| true);
        let is_join = |at: &usize| *at == 0 || ways_in[*at] > 1;
        let mut order = (0..instructions.len()).filter(is_join).list();
        let joins = order.len();
        (0..instructions.len()).filter(|at| !is_join(at)).onto(&mut order);
        let mut address = vec![0; order.len()];
        for (new, &old) in order.iter().enumerate() {
            address[old] = new as u32;
        }

        let mut sets = Sets::new(program, classes);
        let (mut words, mut looks) = (Vec::with_capacity(2 * order.len()), Vec::new());
        for &old in &order {
            let (opcode, argument, next) = match instructions[old] {
                Instruction::Read { set, next } => (READ, sets.read[set as usize], next),
                Instruction::Split { first, second } => (SPLIT, address[second as usize], first),
                Instruction::Look { look, next } => {
                    if !looks.contains(&look.0) {
                        looks.push(look.0);
                    }
                    (LOOK, looks.iter().take_while(|&&known| known != look.0).tally() as u32, next)
                }
                Instruction::Mark { tag, next } => (MARK, tag, next),
                Instruction::Match(pattern) => (MATCH, pattern, 0),
                Instruction::Fail => (FAIL, 0, 0),
            };
            words.push(argument << OPCODE_BITS | opcode);
            words.push(address[next as usize]);
        }
        let by_epsilon = sorted(instructions, |step| !matches!(step, Instruction::Read { .. }));
        let firsts = with_firsts.then(|| sets.firsts(instructions, &by_epsilon));
        let firsts = firsts.filter(|_| sets.known.len() <= 1 << 16);
        let by_any = sorted(instructions, |_| true);
        let most_readers = most_readers(program, classes);
        let anchored_threads = most_at_one_depth(instructions, &by_any).min(most_readers).max(1);
        Self {
            code: pack(&words, 32),
            joins,
            sets: pack(sets.known.all(), 32),
            set_bytes: 4 * sets.words,
            looks,
            threads: if anchored { anchored_threads } else { most_readers },
            depth: depth(instructions, &by_epsilon),
            anchored,
            anchored_threads,
            has_cycle: by_any.len() < instructions.len(),
            firsts: firsts.map(|firsts| pack(&order.iter().map(|&old| firsts[old]).list(), 16)),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.code.len() / 8
    }

    /// The words of four bytes that the engine's `Threads` take.
    pub(crate) fn thread_words(&self) -> usize {
        self.joins + self.depth + 2 * (self.threads + 1)
    }

    /// The words that the engine's `Pike` takes for so many tags at once.
    pub(crate) fn pike_words(&self, tags: usize) -> usize {
        self.joins + 2 * self.depth + 2 * self.anchored_threads * (1 + tags)
    }
}

/// Sets of classes, a bit for each, with one more bit for the class `skip`.
struct Sets {
    known: Interner,
    words: usize,
    skip: usize,
    /// The number in `known` of each set that the program reads.
    read: Vec<u32>,
}

impl Sets {
    fn new(program: &Program, classes: usize) -> Self {
        let (mut known, words) = (Interner::new(), classes / 32 + 1);
        let mut number = |set: u32| {
            let mut bits = vec![0; words];
            for &class in program.membership.members(set) {
                bits[class as usize / 32] |= 1 << (class % 32);
            }
            known.intern(&bits)
        };
        let read = (0..program.sets as u32).map(&mut number).list();
        Self { known, words, skip: classes, read }
    }

    /// For each instruction, a set with every class that a path from it can read first.
    fn firsts(&mut self, instructions: &[Instruction], by_epsilon: &[u32]) -> Vec<u32> {
        let mut at_end = vec![0; self.words];
        let nothing = self.known.intern(&at_end);
        at_end[self.skip / 32] = 1 << (self.skip % 32);
        let at_end = self.known.intern(&at_end);
        let mut firsts = vec![nothing; instructions.len()];
        // What the sorting left out is on a cycle of ε-moves or behind one, and takes rounds to settle.
        let mut is_sorted = vec![false; instructions.len()];
        by_epsilon.iter().for_each(|&at| is_sorted[at as usize] = true);
        let rest: Vec<u32> =
            (0..instructions.len() as u32).filter(|&at| !is_sorted[at as usize]).list();
        let mut update = |order: &[u32]| {
            let mut changed = false;
            for &at in order.iter().rev() {
                let set = match instructions[at as usize] {
                    Instruction::Read { set, .. } => self.read[set as usize],
                    Instruction::Split { first, second } => {
                        let known = |to: u32| self.known.get(firsts[to as usize] as usize);
                        let (a, b) = (known(first), known(second));
                        let either: Vec<u32> = a.iter().zip(b).map(|(a, b)| a | b).list();
                        self.known.intern(&either)
                    }
                    Instruction::Look { next, .. } | Instruction::Mark { next, .. } => {
                        firsts[next as usize]
                    }
                    Instruction::Match(_) => at_end,
                    Instruction::Fail => nothing,
                };
                changed |= std::mem::replace(&mut firsts[at as usize], set) != set;
            }
            changed
        };
        let is_settled = (0..MOST_ROUNDS).any(|_| !update(&rest));
        if is_settled {
            update(by_epsilon);
            return firsts;
        }
        vec![self.known.intern(&vec![u32::MAX; self.words]); instructions.len()]
    }
}

/// Past this many rounds, every way is taken to be open.
const MOST_ROUNDS: usize = 16;

/// How many moves lead to each instruction, from those for which `follows` holds.
fn ways_in(instructions: &[Instruction], follows: fn(&Instruction) -> bool) -> Vec<u32> {
    let mut ways = vec![0; instructions.len()];
    for instruction in instructions.iter().filter(|instruction| follows(instruction)) {
        let (targets, count) = instruction.successors();
        targets[..count].iter().for_each(|&to| ways[to as usize] += 1);
    }
    ways
}

/// The instructions, each before those that it leads to; without any on a cycle or behind one.
fn sorted(instructions: &[Instruction], follows: fn(&Instruction) -> bool) -> Vec<u32> {
    let mut ways = ways_in(instructions, follows);
    let mut order: Vec<u32> = (0..ways.len() as u32).filter(|&at| ways[at as usize] == 0).list();
    let mut done = 0;
    while let Some(&at) = order.get(done) {
        let instruction = &instructions[at as usize];
        let (targets, count) = instruction.successors();
        for &to in &targets[..if follows(instruction) { count } else { 0 }] {
            ways[to as usize] -= 1;
            if ways[to as usize] == 0 {
                order.push(to);
            }
        }
        done += 1;
    }
    order
}

/// The most entries that following ε-moves can put on a stack.
fn depth(instructions: &[Instruction], by_epsilon: &[u32]) -> usize {
    if by_epsilon.len() < instructions.len() {
        let pushes = |step: &&Instruction| {
            matches!(step, Instruction::Split { .. } | Instruction::Mark { .. })
        };
        return instructions.iter().filter(pushes).tally();
    }
    let mut depths = vec![0; instructions.len()];
    for &at in by_epsilon.iter().rev() {
        depths[at as usize] = match instructions[at as usize] {
            Instruction::Split { first, second } => {
                usize::max(1 + depths[first as usize], depths[second as usize])
            }
            Instruction::Mark { next, .. } => 1 + depths[next as usize],
            Instruction::Look { next, .. } => depths[next as usize],
            _ => 0,
        };
    }
    depths.into_iter().largest()
}

/// The most instructions that read one class.
fn most_readers(program: &Program, classes: usize) -> usize {
    let mut by_set = vec![0; program.sets];
    for instruction in &program.instructions {
        if let Instruction::Read { set, .. } = instruction {
            by_set[*set as usize] += 1;
        }
    }
    let mut by_class = vec![0; classes];
    for (set, readers) in (0..).zip(by_set) {
        program
            .membership
            .members(set)
            .iter()
            .for_each(|&class| by_class[class as usize] += readers);
    }
    by_class.into_iter().largest()
}

/// The most instructions that could be reading after the same number of symbols.
fn most_at_one_depth(instructions: &[Instruction], by_any: &[u32]) -> usize {
    let (mut least, mut most) = (vec![usize::MAX; instructions.len()], vec![0; instructions.len()]);
    let mut changes = vec![0_isize; instructions.len() + 2];
    let reads = |step: &Instruction| matches!(step, Instruction::Read { .. });
    // Those that the sorting left out can be at any depth.
    let mut anywhere = instructions.iter().filter(|step| reads(step)).tally();
    least[0] = 0;
    for &at in by_any {
        let (instruction, low, high) =
            (instructions[at as usize], least[at as usize], most[at as usize]);
        let ((targets, count), read) = (instruction.successors(), usize::from(reads(&instruction)));
        for &to in &targets[..count] {
            least[to as usize] = least[to as usize].min(low + read);
            most[to as usize] = usize::max(most[to as usize], high + read);
        }
        anywhere -= read;
        changes[low] += read as isize;
        changes[high + 1] -= read as isize;
    }
    let running = changes.iter().scan(0, |sum, change| {
        *sum += change;
        Some(*sum as usize)
    });
    anywhere + running.largest()
}
