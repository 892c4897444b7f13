//! How a DFA's moves on one class are stored, which depends on the number of its states.

use super::{bits_for, pack};
use crate::lean::{self, Gather};

/// One of the engine's `rows`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rows {
    Shift,
    Nibble,
    Table,
}

impl Rows {
    pub(crate) fn for_states(states: usize) -> Self {
        match states {
            ..=10 => Self::Shift,
            11..=16 => Self::Nibble,
            _ => Self::Table,
        }
    }

    /// The size of one target in a `Table`.
    pub(crate) fn width(states: usize) -> usize {
        bits_for(states).max(8) / 8
    }

    /// The size of one row.
    pub(crate) fn row_bytes(self, states: usize) -> usize {
        if self == Self::Table { states * Self::width(states) } else { 8 }
    }

    /// A cursor's rank is its state times this.
    pub(crate) fn scale(self) -> usize {
        match self {
            Self::Shift => 6,
            Self::Nibble => 4,
            Self::Table => 1,
        }
    }

    /// One row, from the target of each state.
    pub(crate) fn encode(self, targets: &[u32]) -> Vec<u8> {
        let word = |bits: u64, scale: u64| {
            targets.iter().rev().fold(0_u64, |word, &to| word << bits | (u64::from(to) * scale))
        };
        match self {
            Self::Shift => word(6, 6).to_le_bytes().to_vec(),
            Self::Nibble => word(4, 1).rotate_left(2).to_le_bytes().to_vec(),
            Self::Table => pack(targets, 8 * Self::width(targets.len())),
        }
    }

    /// A row for each of `columns`.
    pub(crate) fn encode_all(self, columns: &[Vec<u32>]) -> Vec<u8> {
        lean::concat(&columns.iter().map(|column| self.encode(column)).list())
    }
}
