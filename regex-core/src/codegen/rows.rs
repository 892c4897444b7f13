//! How a DFA's moves on one class are stored, which depends on the number of its states.

use super::kernel::{kernel, splice};
use super::text::{bits_for, byte_string, pack, put};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rows {
    Shift,
    Nibble,
    Table,
}

impl Rows {
    pub(super) fn for_states(states: usize) -> Self {
        match states {
            ..=10 => Self::Shift,
            11..=16 => Self::Nibble,
            _ => Self::Table,
        }
    }

    /// The size of one row.
    pub(super) fn bytes(self, states: usize) -> usize {
        if self == Self::Table { states * bits_for(states).max(8) / 8 } else { 8 }
    }

    /// A cursor's rank is its state times this.
    pub(super) fn scale(self) -> usize {
        match self {
            Self::Shift => 6,
            Self::Nibble => 4,
            Self::Table => 1,
        }
    }

    /// The kernel that reads such rows.
    pub(super) fn kernel(self, states: usize) -> String {
        let mut out = match self {
            Self::Shift => splice(kernel!("rows_shift")),
            Self::Nibble => splice(kernel!("rows_nibble")),
            Self::Table => splice(kernel!("rows_table")) + &splice(kernel!("cursor_plain")),
        };
        if self == Self::Table {
            put!(out, "const STATES: usize = {states};");
            put!(out, "const WIDTH: usize = {};", self.bytes(states) / states);
        }
        out + "#[repr(align(64))] struct Aligned<T>(T);\n"
    }

    /// The order of a table indexed by class. Where rows are small, one for every value of a byte
    /// saves checking the index.
    pub(super) fn by_class(self, classes: usize) -> Vec<usize> {
        let len = if self == Self::Table { classes } else { classes.max(256) };
        (0..len).map(|class| class % classes).collect()
    }

    /// A `static` with the row of `columns[i]` for each `i` of `order`.
    pub(super) fn table(self, name: &str, columns: &[Vec<u32>], order: Vec<usize>) -> String {
        let encoded: Vec<_> = columns.iter().map(|column| self.encode(column)).collect();
        let ordered: Vec<&[u8]> = order.into_iter().map(|index| &encoded[index][..]).collect();
        // A few literals cost the compiler less than cutting one up does.
        let rows = if ordered.len() <= 16 {
            let rows = ordered.iter().map(|row| format!("*{},", byte_string(row)));
            format!("[{}]", rows.collect::<String>())
        } else {
            format!("*{}.as_chunks().0.first_chunk().unwrap()", byte_string(&ordered.concat()))
        };
        format!("static {name}: Aligned<[Row; {}]> = Aligned({rows});\n", ordered.len())
    }

    pub(super) fn encode(self, targets: &[u32]) -> Vec<u8> {
        let word = |bits: u64, scale: u64| {
            targets.iter().rev().fold(0_u64, |word, &to| word << bits | (u64::from(to) * scale))
        };
        match self {
            Self::Shift => word(6, 6).to_le_bytes().to_vec(),
            Self::Nibble => word(4, 1).rotate_left(2).to_le_bytes().to_vec(),
            Self::Table => pack(targets, bits_for(targets.len()).max(8)),
        }
    }
}
