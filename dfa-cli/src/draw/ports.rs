//! Where arrows meet states: each at a point of its own, as near as can be to where it aims.

use super::diagram::Diagram;
use super::heights::{Room, spread};
use super::layout::Layout;

/// The distance along the outline between two ends, if there is room for it.
const GAP: f64 = 11.0;
/// How far from level an end may be, in radians.
const MAX_ANGLE: f64 = 1.2;
/// The same upwards, on a state with a loop.
const MAX_ANGLE_BY_LOOP: f64 = 0.75;

/// The radius that keeps so many ends on one side of a state apart.
pub(super) fn radius_for(ends: usize) -> f64 {
    ends as f64 * 0.5 * GAP / (MAX_ANGLE + MAX_ANGLE_BY_LOOP)
}

/// For each arrow, the angles below level of its left and its right end.
pub(super) fn angles(layout: &Layout, diagram: &Diagram) -> Vec<[f64; 2]> {
    let mut fans = vec![[Vec::new(), Vec::new()]; diagram.states.len()];
    let mut tops = vec![-MAX_ANGLE; diagram.states.len()];
    for (arrow, chain) in layout.layers.chains.iter().enumerate() {
        let Some(last) = chain.len().checked_sub(1) else {
            tops[diagram.arrows[arrow].from] = -MAX_ANGLE_BY_LOOP;
            continue;
        };
        for (end, state, next) in [(0, chain[0], chain[1]), (1, chain[last], chain[last - 1])] {
            let (own, other) = (layout.column(state), layout.column(next));
            let run = (other.x - own.x).abs() - own.stretch - other.level;
            fans[state][end].push(((layout.y[next] - layout.y[state]).atan2(run), arrow));
        }
    }
    let mut angles = vec![[0.0; 2]; diagram.arrows.len()];
    for (sides, top) in fans.into_iter().zip(tops) {
        for (end, mut fan) in sides.into_iter().enumerate() {
            fan.sort_by(|a, b| a.0.total_cmp(&b.0));
            let count = fan.len();
            let gap = (GAP / layout.radius).min((MAX_ANGLE - top) / (count.max(2) - 1) as f64);
            let room = Room { above: gap / 2.0, below: gap / 2.0 };
            let apart = spread(fan.iter().map(|&(angle, _)| (angle, 1.0, room)).collect());
            for (place, (angle, (_, arrow))) in apart.into_iter().zip(fan).enumerate() {
                let (before, after) = (place as f64 * gap, (count - 1 - place) as f64 * gap);
                angles[arrow][end] = angle.max(top + before).min(MAX_ANGLE - after);
            }
        }
    }
    angles
}
