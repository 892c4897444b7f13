//! One step of a program's threads, in order of preference: the core of both search DFAs.
//!
//! A DFA state holds its threads as they are just after reading a symbol. Their ε-moves are followed
//! only once the next symbol is known, since assertions look at it. A match therefore shows one
//! symbol late.

use super::alphabet::Alphabet;
use super::program::{Instruction, Program};
use crate::Error;
use crate::lean::Gather;
use crate::limits::Budget;
use crate::syntax::Kind;

/// An instruction that a thread has come to.
#[derive(Clone, Copy)]
pub(crate) struct Arrival {
    pub(crate) at: u32,
    /// The index of the thread that it came from.
    pub(super) parent: usize,
    /// The last mark on the way, for `Stepper::marks`.
    trail: u32,
}

const NO_MARK: u32 = u32::MAX;

/// Where the ε-moves lead.
pub(crate) struct Frontier {
    /// The sets about to be read, and where each thread goes if it can read.
    sets: Vec<u32>,
    readers: Vec<Arrival>,
    pub(super) matched: Option<Arrival>,
    /// The number of the pattern that matched.
    pub(super) pattern: u32,
    /// In a lexer, in place of those two: every rule that matched.
    pub(crate) rules: Vec<u32>,
}

pub(crate) struct Stepper<'p> {
    program: &'p Program,
    alphabet: &'p Alphabet,
    backwards: bool,
    /// In a lexer: for each rule, the instructions that its match cuts off.
    cuts: &'p [Vec<u32>],
    visited_in: Vec<u32>,
    round: u32,
    /// Each mark passed, with the one before it.
    trails: Vec<(u32, u32)>,
}

impl<'p> Stepper<'p> {
    pub(super) fn new(program: &'p Program, alphabet: &'p Alphabet, backwards: bool) -> Self {
        let visited_in = vec![0; program.instructions.len()];
        Self { program, alphabet, backwards, visited_in, round: 0, trails: Vec::new(), cuts: &[] }
    }

    /// For a lexer, in which a match cuts off no thread but those at its rule's `cuts`.
    pub(crate) fn for_rules(
        program: &'p Program,
        alphabet: &'p Alphabet,
        cuts: &'p [Vec<u32>],
    ) -> Self {
        Self { cuts, ..Self::new(program, alphabet, false) }
    }

    /// The kind of each class when it is about to be read, and when it has just been.
    pub(super) fn kinds(&self) -> (&'p [Kind], &'p [Kind]) {
        let Alphabet { ahead, behind, .. } = self.alphabet;
        if self.backwards { (behind, ahead) } else { (ahead, behind) }
    }

    /// Follows ε-moves from each thread in turn, between symbols of the kinds `last` and `next`.
    /// Going forwards, a match cuts off every thread that is less preferred.
    pub(crate) fn spread(
        &mut self,
        threads: &[u32],
        last: Kind,
        next: Kind,
        budget: &mut Budget,
    ) -> Result<Frontier, Error> {
        let (before, after) = if self.backwards { (next, last) } else { (last, next) };
        let mut frontier = Frontier {
            sets: Vec::new(),
            readers: Vec::new(),
            matched: None,
            pattern: 0,
            rules: Vec::new(),
        };
        let (instructions, visited_in) = (&self.program.instructions[..], &mut self.visited_in[..]);
        let (mut stack, mut work) = (Vec::new(), 8);
        self.round += 1;
        self.trails.clear();
        let (mut started, mut current) = (0, None);
        loop {
            let mut thread = match current.take().or_else(|| stack.pop()) {
                Some(thread) => thread,
                None if started == threads.len() => break,
                None => {
                    started += 1;
                    Arrival { at: threads[started - 1], parent: started - 1, trail: NO_MARK }
                }
            };
            work += 2;
            if visited_in[thread.at as usize] == self.round {
                continue;
            }
            visited_in[thread.at as usize] = self.round;
            thread.at = match instructions[thread.at as usize] {
                Instruction::Read { set, next } => {
                    frontier.sets.push(set);
                    frontier.readers.push(Arrival { at: next, ..thread });
                    continue;
                }
                Instruction::Split { first, second } => {
                    stack.push(Arrival { at: second, ..thread });
                    first
                }
                Instruction::Look { look, next } if look.holds(before, after) => next,
                Instruction::Look { .. } | Instruction::Fail => continue,
                Instruction::Mark { tag, next } => {
                    self.trails.push((tag, thread.trail));
                    thread.trail = self.trails.len() as u32 - 1;
                    next
                }
                Instruction::Match(rule) if !self.cuts.is_empty() => {
                    frontier.rules.push(rule);
                    work += self.cuts[rule as usize].len();
                    for &at in &self.cuts[rule as usize] {
                        visited_in[at as usize] = self.round;
                    }
                    continue;
                }
                Instruction::Match(pattern) => {
                    (frontier.matched, frontier.pattern) = (Some(thread), pattern);
                    if self.backwards { continue } else { break }
                }
            };
            current = Some(thread);
        }
        budget.spend(work)?;
        Ok(frontier)
    }

    /// The tags that `arrival` passed in the latest `spread`.
    pub(super) fn marks(&self, arrival: Arrival) -> impl Iterator<Item = usize> {
        let link = |trail: u32| self.trails.get(trail as usize);
        std::iter::successors(link(arrival.trail), move |mark| link(mark.1))
            .map(|mark| mark.0 as usize)
    }

    /// A state's row. `cell` makes an entry from the threads that survive a class, the frontier
    /// that they came from, and the class's kind; it is called once for classes that act alike.
    pub(crate) fn row<T: Copy>(
        &mut self,
        threads: &[u32],
        last: Kind,
        budget: &mut Budget,
        mut cell: impl FnMut(&Self, &[Arrival], &Frontier, Kind, &mut Budget) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let (coming, passed) = self.kinds();
        let membership = &self.program.membership;
        let mut row = vec![None; coming.len()];
        while let Some(first) = row.iter().position(Option::is_none) {
            let frontier = self.spread(threads, last, coming[first], budget)?;
            let kind_sets = self.program.sets..self.program.sets + self.alphabet.kind_sets.len();
            let mut sets = frontier.sets.clone();
            for set in kind_sets {
                sets.push(set as u32);
            }
            let leaders = membership.leaders(&sets, budget)?;
            for class in first..coming.len() {
                if coming[class] as u8 != coming[first] as u8 {
                    continue;
                } else if leaders[class] < class {
                    row[class] = row[leaders[class]];
                    continue;
                }
                budget.spend(8 + frontier.sets.len())?;
                let survivors = self.survivors(&frontier, class);
                row[class] = Some(cell(self, &survivors, &frontier, passed[class], budget)?);
            }
        }
        Ok(row.iter().map(|cell| cell.expect("the loop fills every cell")).list())
    }

    /// The threads that read `class`; of those that meet, the first.
    fn survivors(&mut self, frontier: &Frontier, class: usize) -> Vec<Arrival> {
        self.round += 1;
        let (sets, readers) = (&frontier.sets[..], &frontier.readers[..]);
        let (visited_in, mut survivors, mut i) = (&mut self.visited_in[..], Vec::new(), 0);
        while i < sets.len() {
            let at = readers[i].at as usize;
            if self.program.membership.holds(sets[i], class) && visited_in[at] != self.round {
                visited_in[at] = self.round;
                survivors.push(readers[i]);
            }
            i += 1;
        }
        survivors
    }
}
