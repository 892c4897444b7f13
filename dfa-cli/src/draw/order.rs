//! The second step of the layout: the order within each column, chosen so that few arrows cross.
//!
//! Sweeps sort each column by the mean place of its nodes' neighbours, and the best result is kept.
//! A small picture is tried from several starting orders. If crossings remain, [`sift`] goes on.

use std::ops::Range;

use super::{layers::Layers, sift};

const SWEEPS: usize = 8;
const MAX_ATTEMPTS: usize = 24;
/// Attempts are shared out so that nodes × attempts stays near this.
const EFFORT: usize = 6_000;

pub(super) fn untangle(layers: &mut Layers) {
    let mut best = Best::new(layers);
    let mut places = vec![0; layers.nodes.len()];
    'search: for attempt in 0..(EFFORT / layers.nodes.len()).clamp(1, MAX_ATTEMPTS) {
        for column in &mut layers.columns {
            if attempt > 0 {
                column.sort_by_key(|&node| scramble(node, attempt));
            }
            note_places(column, &mut places);
        }
        for sweep in 0..SWEEPS {
            sort_columns(layers, &mut places, sweep % 2);
            best.offer(layers, &layers.columns, &places);
            if best.is_perfect() {
                break 'search;
            }
        }
    }
    layers.columns.clone_from(&best.columns);
    let mut rounds = sift::rounds(layers);
    while !best.is_perfect() {
        let Some(columns) = rounds.next() else { break };
        columns.iter().for_each(|column| note_places(column, &mut places));
        best.offer(layers, &columns, &places);
    }
    drop(rounds);
    layers.columns = best.columns;
}

/// The best order so far. A column of one node cuts the picture into parts that cannot affect each
/// other, so each part keeps its own best, and no attempt has to get them all right at once.
struct Best {
    columns: Vec<Vec<usize>>,
    /// The columns of each part, and its crossings.
    parts: Vec<(Range<usize>, usize)>,
}

impl Best {
    fn new(layers: &Layers) -> Self {
        let (mut parts, mut start) = (Vec::new(), 0);
        for part in layers.columns.split_inclusive(|column| column.len() <= 1) {
            parts.push((start..start + part.len(), usize::MAX));
            start += part.len();
        }
        Self { columns: layers.columns.clone(), parts }
    }

    fn offer(&mut self, layers: &Layers, columns: &[Vec<usize>], places: &[usize]) {
        for (range, fewest) in &mut self.parts {
            let part = &columns[range.clone()];
            let count = part.iter().map(|column| crossings(layers, column, places)).sum();
            if count < *fewest {
                *fewest = count;
                self.columns[range.clone()].clone_from_slice(part);
            }
        }
    }

    fn is_perfect(&self) -> bool {
        self.parts.iter().all(|&(_, crossings)| crossings == 0)
    }
}

/// A fixed shuffle, so that the same machine always gives the same picture.
pub(super) fn scramble(node: usize, attempt: usize) -> u64 {
    let mixed = ((node as u64) << 8 | attempt as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

pub(super) fn note_places(column: &[usize], places: &mut [usize]) {
    for (place, &node) in column.iter().enumerate() {
        places[node] = place;
    }
}

/// One sweep, which looks at the neighbours on `side` and moves away from it.
fn sort_columns(layers: &mut Layers, places: &mut [usize], side: usize) {
    let count = layers.columns.len();
    for step in 0..count {
        let column = &mut layers.columns[if side == 0 { step } else { count - 1 - step }];
        column.sort_by_cached_key(|&node| {
            let neighbours = &layers.nodes[node].sides[side];
            let sum: usize = neighbours.iter().map(|&other| places[other]).sum();
            (1024 * sum).checked_div(neighbours.len()).unwrap_or(1024 * places[node])
        });
        note_places(column, places);
    }
}

/// How many pairs of lines cross between `column` and the next.
fn crossings(layers: &Layers, column: &[usize], places: &[usize]) -> usize {
    let (mut above, mut count) = (Vec::new(), 0);
    for &node in column {
        let ends = layers.nodes[node].sides[1].iter().map(|&other| places[other]);
        for end in ends.clone() {
            count += above.len() - above.partition_point(|&other| other <= end);
        }
        for end in ends {
            above.insert(above.partition_point(|&other| other <= end), end);
        }
    }
    count
}
