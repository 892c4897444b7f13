//! A DFA as the kernels see it: total, and over bytes.
//!
//! Kernels only ever see valid UTF-8. So a character's first bytes lead straight to its target as
//! soon as they decide it, and its remaining bytes leave the state as it is. A pattern that treats
//! all of non-ASCII alike gains no states at all.

use super::class_lookup::wide_runs;
use crate::Dfa;
use crate::dfa::DEAD;
use crate::intern::Interner;
use crate::lean::Gather;
use crate::tables::byte_classes;

/// The DFA's states keep their numbers. Then comes the dead one, then those inside characters.
#[derive(Debug)]
pub(super) struct ByteDfa {
    pub(super) states: usize,
    pub(super) dead: u32,
    pub(super) class_of: [u8; 256],
    /// For each class, the target of each state.
    pub(super) columns: Vec<Vec<u32>>,
}

impl ByteDfa {
    /// With the DFA's own classes, each byte being taken for the symbol with its number.
    pub(super) fn direct(dfa: &Dfa) -> Self {
        let (classes, dead) = (&dfa.table.classes, dfa.state_count() as u32);
        let column = |class| {
            let mut column = dfa.table.column(class);
            column.push(dead);
            for to in &mut column {
                if *to == DEAD {
                    *to = dead;
                }
            }
            column
        };
        let columns = (0..classes.len()).map(column).list();
        Self { states: dead as usize + 1, dead, class_of: byte_classes(classes), columns }
    }

    /// With one more state, which no byte enters or leaves: it marks a character too long for
    /// `text::narrow`.
    pub(super) fn with_escape(mut self) -> Self {
        self.columns.iter_mut().for_each(|column| column.push(self.dead + 1));
        self.states += 1;
        self
    }

    /// Reads UTF-8; `None` if that takes more than `most_states`.
    pub(super) fn utf8(dfa: &Dfa, most_states: usize) -> Option<Self> {
        let direct = Self::direct(dfa);
        let runs: Vec<_> = wide_runs(&dfa.table.classes).list();
        let mut inner = Inner { nodes: Interner::new(), first: direct.states as u32 };
        let mut leads = Vec::new();
        for state in 0..direct.states {
            let mut targets: Vec<(u32, u32)> =
                runs.iter().map(|run| (run.0, direct.columns[run.2][state])).list();
            targets.dedup_by_key(|run| run.1);
            leads.push(inner.after_each_lead(&targets));
            if direct.states + inner.nodes.len() > most_states {
                return None;
            }
        }

        let states = direct.states + inner.nodes.len();
        let (mut columns, mut class_of) = (Interner::new(), [0; 256]);
        for (byte, class) in class_of.iter_mut().enumerate() {
            let mut column: Vec<u32> = match byte {
                0..0x80 => direct.columns[direct.class_of[byte] as usize].clone(),
                0x80..0xC0 => (0..direct.states as u32).list(),
                _ => leads.iter().map(|targets| targets[byte - 0xC0]).list(),
            };
            if (0x80..0xC0).contains(&byte) {
                for node in 0..inner.nodes.len() {
                    column.push(inner.nodes.get(node)[byte & 63]);
                }
            }
            column.resize(states, direct.dead);
            *class = columns.intern(&column) as u8;
        }
        let columns = (0..columns.len()).map(|class| columns.get(class).to_vec()).list();
        Some(Self { states, dead: direct.dead, class_of, columns })
    }

    pub(super) fn column(&self, byte: u8) -> &[u32] {
        &self.columns[self.class_of[byte as usize] as usize]
    }

    /// The bytes up to `last` that lead from `state` to a target for which `test` holds.
    pub(super) fn ranges(&self, state: u32, last: u8, test: impl Fn(u32) -> bool) -> Vec<(u8, u8)> {
        let passes: Vec<bool> = self.columns.iter().map(|to| test(to[state as usize])).list();
        let (mut ranges, mut byte) = (Vec::new(), 0);
        let (passes, last) = (passes.as_slice(), last as usize);
        while byte <= last {
            let low = byte;
            while byte <= last && passes[self.class_of[byte] as usize] {
                byte += 1;
            }
            if byte > low {
                ranges.push((low as u8, (byte - 1) as u8));
            }
            byte += 1;
        }
        ranges
    }
}

/// The states inside characters: each is its 64 targets, one for each continuation byte.
struct Inner {
    nodes: Interner,
    first: u32,
}

impl Inner {
    /// The state after each of the bytes `0xC0..=0xFF`. `targets` has the start of each run of
    /// characters, and where it leads.
    fn after_each_lead(&mut self, targets: &[(u32, u32)]) -> Vec<u32> {
        if let [(_, only)] = targets {
            return vec![*only; 64];
        }
        let lead = |byte: u32| match byte {
            0xC0..0xE0 => self.state_for(targets, (byte & 0x1F) << 6, 6, 0x80),
            0xE0..0xF0 => self.state_for(targets, (byte & 0x0F) << 12, 12, 0x800),
            _ => self.state_for(targets, (byte & 0x0F) << 18, 18, 0x1_0000),
        };
        (0xC0..=0xFF).map(lead).list()
    }

    /// The state that knows a character to be `low` but for its last `bits`, and at least `least`.
    fn state_for(&mut self, targets: &[(u32, u32)], low: u32, bits: u32, least: u32) -> u32 {
        let run = targets.partition_point(|run| run.0 <= low.max(least)) - 1;
        if targets.get(run + 1).is_none_or(|next| next.0 >= low + (1 << bits)) {
            return targets[run].1;
        }
        let child = |six: u32| self.state_for(targets, low + (six << (bits - 6)), bits - 6, least);
        let node: Vec<u32> = (0..64).map(child).list();
        self.first + self.nodes.intern(&node)
    }
}
