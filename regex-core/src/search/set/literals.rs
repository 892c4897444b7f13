//! The tables of the filter that a set's members share.

use std::collections::BTreeMap;

use regex_engine::encoding::{CLUES_PER_MEMBER, WINDOW, WINDOW_SLOTS, window_slot};

use super::clues::{Clue, chance};
use crate::lean::{self, Gather};

/// For the engine's `Literals` and `Filtered`, which explain the fields.
pub(crate) struct Literals {
    pub(crate) slots: Vec<u8>,
    pub(crate) shift: u32,
    pub(crate) buckets: Vec<u32>,
    pub(crate) list: Vec<Literal>,
    pub(crate) needs: Vec<[u32; CLUES_PER_MEMBER]>,
    pub(crate) waiting: Vec<Vec<u32>>,
}

pub(crate) struct Literal {
    pub(crate) bytes: u128,
    pub(crate) len: u8,
    pub(crate) offset: u8,
    pub(crate) clue: u32,
}

impl Literals {
    /// From the clues of each member, which has at least one.
    pub(super) fn new(members: &[Vec<Clue>]) -> Self {
        let (mut numbers, mut waiting, mut needs) = (BTreeMap::new(), Vec::new(), Vec::new());
        for (clues, member) in members.iter().zip(0..) {
            let mut own = Vec::new();
            for clue in clues {
                let number = *numbers.entry(clue).or_insert_with(|| {
                    waiting.push(Vec::new());
                    waiting.len() - 1
                });
                waiting[number].push(member);
                own.push(number as u32);
            }
            needs.push(lean::array(|index| own[index % own.len()]));
        }

        let (mut load, mut placed) = (vec![0_u32; WINDOW_SLOTS], Vec::new());
        for (clue, number) in numbers {
            for bytes in clue {
                // A rare window seldom stops the scan, and one that few share makes the stop short.
                let cost =
                    |window: &[u8]| chance(window) * f64::from(1 + load[slot_of(window)]).powi(3);
                let costs = bytes.windows(WINDOW).map(cost).enumerate();
                let offset = costs.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |best| best.0);
                let slot = slot_of(&bytes[offset..]);
                load[slot] += 1;
                placed.push((
                    slot,
                    Literal {
                        bytes: bytes
                            .iter()
                            .rev()
                            .fold(0, |word, &byte| word << 8 | u128::from(byte)),
                        len: bytes.len() as u8,
                        offset: offset as u8,
                        clue: number as u32,
                    },
                ));
            }
        }
        lean::sort_by_key(&mut placed, |&(slot, _)| slot);
        let count = (4 * placed.len()).next_power_of_two().min(WINDOW_SLOTS);
        let shift = (WINDOW_SLOTS / count).ilog2();
        let start = |bucket| placed.partition_point(|(slot, _)| slot >> shift < bucket) as u32;
        Self {
            slots: load.iter().map(|&windows| (windows > 0).into()).list(),
            shift,
            buckets: (0..=count).map(start).list(),
            list: placed.into_iter().map(|(_, literal)| literal).list(),
            needs,
            waiting,
        }
    }
}

fn slot_of(window: &[u8]) -> usize {
    window_slot(u32::from_le_bytes([window[0], window[1], window[2], 0]))
}
