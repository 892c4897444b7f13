//! Where arrows meet states: each at a point of its own, as near as can be to where it aims.

use super::diagram::Diagram;
use super::heights::{Room, spread};
use super::layout::Layout;
use super::route::slope_between;

/// The distance along the outline between two ends: for a pair, and for more if there is room.
const PAIR_GAP: f64 = 11.0;
const GAP: f64 = 8.0;
/// The steepest that an arrow sets out by choice. A steeper one could graze the next state.
const MAX_AIM: f64 = 1.0;
/// How far from level an end may be, in radians.
const MAX_ANGLE: f64 = 1.2;
/// The same upwards, on a state with a loop.
const MAX_ANGLE_BY_LOOP: f64 = 0.75;

struct End {
    arrow: usize,
    /// That of the arrow's next node, which orders the ends so that they do not cross.
    height: f64,
    aim: f64,
    weight: f64,
}

/// The radius that keeps so many ends on one side of a state apart.
pub(super) fn radius_for(ends: usize) -> f64 {
    ends as f64 * 0.8 * GAP / (MAX_ANGLE + MAX_ANGLE_BY_LOOP)
}

/// For each arrow, the angles below level of its left and its right end.
pub(super) fn angles(layout: &Layout, diagram: &Diagram) -> Vec<[f64; 2]> {
    let mut fans = Vec::from_iter(diagram.states.iter().map(|_| [Vec::new(), Vec::new()]));
    let mut tops = vec![-MAX_ANGLE; diagram.states.len()];
    for (arrow, chain) in layout.layers.chains.iter().enumerate() {
        let Some(last) = chain.len().checked_sub(1) else {
            tops[diagram.arrows[arrow].from] = -MAX_ANGLE_BY_LOOP;
            continue;
        };
        for (end, [state, next, after]) in
            [[0, 1, 2], [last, last - 1, last - 2]].iter().enumerate()
        {
            let [state, next, after] = [state, next, after].map(|&index| chain[index]);
            let (own, other, y) = (layout.column(state), layout.column(next), &layout.y);
            let chord =
                (y[next] - y[state]) / ((other.x - own.x).abs() - own.stretch - other.level);
            let onward = (y[after] - y[next]) / (layout.column(after).x - other.x).abs();
            // A line that flattens sets out more steeply, to make one arc rather than an S.
            let arrival = if other.level > 0.0 { 0.0 } else { slope_between(chord, onward) };
            let aim = (chord + 0.5 * (chord - arrival)).atan().clamp(-MAX_AIM, MAX_AIM);
            // Short arrows give way least, so that a path of states stays straight.
            let weight = if chain.len() == 3 { 8.0 } else { 1.0 };
            fans[state][end].push(End { arrow, height: y[next], aim, weight });
        }
    }
    let mut angles = vec![[0.0; 2]; diagram.arrows.len()];
    for (sides, top) in fans.into_iter().zip(tops) {
        for (end, mut fan) in sides.into_iter().enumerate() {
            fan.sort_by(|a, b| a.height.total_cmp(&b.height));
            let count = fan.len();
            let gap = if count == 2 { PAIR_GAP } else { GAP };
            let gap = (gap / layout.radius).min((MAX_ANGLE - top) / (count.max(2) - 1) as f64);
            let room = Room { above: gap / 2.0, below: gap / 2.0 };
            let apart = spread(fan.iter().map(|end| (end.aim, end.weight, room)).collect());
            for (place, (angle, End { arrow, .. })) in apart.into_iter().zip(fan).enumerate() {
                let (before, after) = (place as f64 * gap, (count - 1 - place) as f64 * gap);
                angles[arrow][end] = angle.max(top + before).min(MAX_ANGLE - after);
            }
        }
    }
    angles
}
