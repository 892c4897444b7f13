//! A Thompson NFA as a list of instructions, without the states that merely pass control on.

use super::alphabet::Alphabet;
use crate::classes::Membership;
use crate::lean::{self, Gather};
use crate::limits::Budget;
use crate::nfa::{Label, Move};
use crate::{Error, Look, Nfa};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Instruction {
    Read {
        set: u32,
        next: u32,
    },
    /// Both ways are tried, `first` with the higher preference.
    Split {
        first: u32,
        second: u32,
    },
    Look {
        look: Look,
        next: u32,
    },
    /// Notes the position as `tag`: `2g - 2` for the start of group `g`, and one more for its end.
    Mark {
        tag: u32,
        next: u32,
    },
    /// The pattern with this number has matched.
    Match(u32),
    Fail,
}

impl Instruction {
    /// Where it can lead, the preferred way first.
    pub(crate) fn successors(self) -> ([u32; 2], usize) {
        match self {
            Self::Split { first, second } => ([first, second], 2),
            Self::Read { next, .. } | Self::Look { next, .. } | Self::Mark { next, .. } => {
                ([next; 2], 1)
            }
            Self::Match(_) | Self::Fail => ([0; 2], 0),
        }
    }
}

/// It starts at instruction 0.
pub(crate) struct Program {
    pub(crate) instructions: Vec<Instruction>,
    /// The number of sets that instructions read. `membership` has the alphabet's kinds after them.
    pub(crate) sets: usize,
    pub(crate) membership: Membership,
}

impl Program {
    pub(crate) fn new(nfa: &Nfa, alphabet: &Alphabet, budget: &mut Budget) -> Result<Self, Error> {
        budget.spend(4 * nfa.state_count())?;
        // Each instruction stands for a state's moves from some index on.
        let mut layout = Layout { nfa, address: vec![None; nfa.state_count()], todo: Vec::new() };
        layout.address_of(nfa.start);
        let finals: Vec<u32> =
            (0..nfa.state_count() as u32).filter(|&q| nfa.accepting[q as usize]).list();
        let mut instructions = Vec::new();
        while let Some(&(state, index)) = layout.todo.get(instructions.len()) {
            instructions.push(match nfa.moves_of(state)[index..] {
                [] if nfa.accepting[state as usize] => {
                    Instruction::Match(finals.partition_point(|&other| other < state) as u32)
                }
                [] => Instruction::Fail,
                [Move { label, to }] => {
                    let next = layout.address_of(to);
                    match label {
                        Label::Symbol(set) => Instruction::Read { set, next },
                        Label::Look(look) => Instruction::Look { look, next },
                        Label::Mark(mark) => Instruction::Mark { tag: mark - 2, next },
                        Label::Epsilon => unreachable!("`address_of` passes over a lone ε-move"),
                    }
                }
                [first, second] => Instruction::Split {
                    first: layout.address_of(first.to),
                    second: layout.address_of(second.to),
                },
                [first, ..] => Instruction::Split {
                    first: layout.address_of(first.to),
                    second: layout.allot(state, index + 1),
                },
            });
        }
        let sets = lean::concat(&[&nfa.sets[..], &alphabet.kind_sets]);
        let membership = Membership::new(&alphabet.classes, &sets, budget)?;
        Ok(Self { instructions, sets: nfa.sets.len(), membership })
    }
}

struct Layout<'n> {
    nfa: &'n Nfa,
    address: Vec<Option<u32>>,
    todo: Vec<(u32, usize)>,
}

impl Layout<'_> {
    fn address_of(&mut self, mut state: u32) -> u32 {
        while let [Move { label: Label::Epsilon, to }] = *self.nfa.moves_of(state) {
            state = to;
        }
        let address = self.address[state as usize].unwrap_or_else(|| self.allot(state, 0));
        *self.address[state as usize].insert(address)
    }

    fn allot(&mut self, state: u32, index: usize) -> u32 {
        self.todo.push((state, index));
        self.todo.len() as u32 - 1
    }
}
