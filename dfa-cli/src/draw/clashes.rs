//! Finds the labels of a finished layout that are hard to read, or could be taken for another's.

use super::diagram::Diagram;
use super::layout::{Layout, text_width};
use super::route::Point;

const HALF_TEXT_HEIGHT: f64 = 7.0;
const OWN_LINE_GAP: f64 = 2.0;
/// How much farther than its own line every other must be from a label.
const OTHER_LINE_GAP: f64 = 5.0;
/// Lines farther than this from a label are not measured.
const REACH: f64 = 24.0;
const STEP: f64 = 2.0;

/// A centre, and half of the width and the height.
type Area = (Point, Point);

/// The arrows whose labels are too near a line, a state or another label.
pub(super) fn crowded_labels(layout: &Layout, diagram: &Diagram) -> Vec<usize> {
    let halves = diagram.arrows.iter().map(|a| (text_width(&a.label) / 2.0, HALF_TEXT_HEIGHT));
    let mut areas: Vec<Area> = layout.routes.iter().map(|route| route.label).zip(halves).collect();
    areas.extend((0..diagram.states.len()).map(|state| {
        let Layout { radius, y, .. } = layout;
        let column = layout.column(state);
        ((column.x, y[state]), (radius + column.stretch, *radius))
    }));
    let mut curves = Vec::new();
    for (arrow, route) in layout.routes.iter().enumerate() {
        let head = [route.head[1], route.head[0], route.head[0], route.head[2]];
        for curve in route.line.windows(4).step_by(3).chain([&head[..]]) {
            curves.push((arrow, hull(curve), [curve[0], curve[1], curve[2], curve[3]]));
        }
    }
    let crowded = |&arrow: &usize| {
        let (label, mut own, mut others) = (areas[arrow], REACH, f64::MAX);
        for (owner, hull, curve) in curves.iter().filter(|curve| gap(label, curve.1) < REACH) {
            let steps = (3.0 * (hull.1.0 + hull.1.1) / STEP).ceil().clamp(1.0, 400.0) as usize;
            let nearest = if *owner == arrow { &mut own } else { &mut others };
            for step in 0..=steps {
                let point = along(curve, step as f64 / steps as f64);
                *nearest = nearest.min(gap(label, (point, (0.0, 0.0))));
            }
        }
        let touches = |(other, &area): (usize, &Area)| other != arrow && gap(label, area) < 3.0;
        own < OWN_LINE_GAP || others < own + OTHER_LINE_GAP || areas.iter().enumerate().any(touches)
    };
    (0..diagram.arrows.len()).filter(crowded).collect()
}

fn gap((a, a_half): Area, (b, b_half): Area) -> f64 {
    let dx = (a.0 - b.0).abs() - a_half.0 - b_half.0;
    let dy = (a.1 - b.1).abs() - a_half.1 - b_half.1;
    dx.max(0.0).hypot(dy.max(0.0))
}

fn hull(points: &[Point]) -> Area {
    let (mut low, mut high) = (points[0], points[0]);
    for &(x, y) in points {
        (low, high) = ((low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y)));
    }
    let half = ((high.0 - low.0) / 2.0, (high.1 - low.1) / 2.0);
    ((low.0 + half.0, low.1 + half.1), half)
}

fn along([p, q, r, s]: &[Point; 4], t: f64) -> Point {
    let u = 1.0 - t;
    let (a, b, c, d) = (u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t);
    (a * p.0 + b * q.0 + c * r.0 + d * s.0, a * p.1 + b * q.1 + c * r.1 + d * s.1)
}
