//! The second step of the layout: the order within each column, chosen so that few arrows cross.
//!
//! Sweeps sort each column by the mean place of its nodes' neighbours, and the best result is kept.
//! A small picture is tried from several starting orders. If crossings remain, [`sift`] goes on.

use super::{layers::Layers, sift};

const SWEEPS: usize = 8;
const MAX_ATTEMPTS: usize = 24;
/// Attempts are shared out so that nodes × attempts stays near this.
const EFFORT: usize = 6_000;

pub(super) fn untangle(layers: &mut Layers) {
    let mut best = (usize::MAX, layers.columns.clone());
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
            let crossings = layers.columns.iter().map(|c| crossings(layers, c, &places)).sum();
            if crossings < best.0 {
                best = (crossings, layers.columns.clone());
            }
            if crossings == 0 {
                break 'search;
            }
        }
    }
    layers.columns = best.1;
    if best.0 == 0 {
        return;
    }
    let mut better = None;
    for columns in sift::rounds(layers) {
        columns.iter().for_each(|column| note_places(column, &mut places));
        let crossings = columns.iter().map(|column| crossings(layers, column, &places)).sum();
        if crossings < best.0 {
            (best.0, better) = (crossings, Some(columns));
        }
        if crossings == 0 {
            break;
        }
    }
    if let Some(columns) = better {
        layers.columns = columns;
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
