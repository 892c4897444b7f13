//! The last step of the layout: a smooth line for each arrow, and the place of its label.

use super::diagram::{Arrow, Diagram};
use super::layout::{LABEL_HEIGHT, LOOP_HEIGHT, Layout, START_LENGTH, text_width};
use super::ports;

pub(super) type Point = (f64, f64);

const HEAD_LENGTH: f64 = 9.0;
const HEAD_HALF_WIDTH: f64 = 3.6;
/// The most that a line is pulled to meet a state at right angles.
const MAX_PULL: f64 = 24.0;

pub(super) struct Route {
    /// A first point, then three for each cubic Bézier curve. It ends at the base of the head.
    pub(super) line: Vec<Point>,
    pub(super) head: [Point; 3],
    /// The centre of the label.
    pub(super) label: Point,
}

impl Route {
    /// The arrow from nowhere to the start state.
    pub(super) fn start(layout: &Layout, state: usize) -> Self {
        let column = layout.column(state);
        let tip = (column.x - column.stretch - layout.radius, layout.y[state]);
        let (tail, base) = ((tip.0 - START_LENGTH, tip.1), (tip.0 - HEAD_LENGTH, tip.1));
        Self { line: vec![tail, tail, base, base], head: head(base, tip), label: tail }
    }

    pub(super) fn all(layout: &Layout, diagram: &Diagram) -> Vec<Self> {
        let arrows = diagram.arrows.iter().zip(ports::angles(layout, diagram)).enumerate();
        arrows.map(|(number, (arrow, angles))| Self::new(layout, number, arrow, angles)).collect()
    }

    /// The line is laid from left to right, and turned round if the arrow points back.
    fn new(layout: &Layout, number: usize, arrow: &Arrow, angles: [f64; 2]) -> Self {
        let Some(label_node) = layout.layers.label_node(number) else {
            return Self::looping(layout, arrow.from);
        };
        let chain = &layout.layers.chains[number];
        let (states, forward) = ([chain[0], chain[chain.len() - 1]], chain[0] == arrow.from);
        let (target, outwards) = (usize::from(forward), [1.0, -1.0]);
        // The point so far outside the outline at the left (0) or the right (1) end.
        let outside = |end: usize, distance: f64| {
            let (column, (sin, cos)) = (layout.column(states[end]), angles[end].sin_cos());
            let reach = layout.radius + distance;
            let x = column.x + outwards[end] * (column.stretch + reach * cos);
            (x, layout.y[states[end]] + reach * sin)
        };
        let gaps = [0, 1].map(|end| if end == target { HEAD_LENGTH } else { 0.0 });
        // Where the line has run level past the labels of loops, if it must.
        let past_loops = |end: usize| {
            let column = layout.column(states[end]);
            let point =
                (column.x + outwards[end] * column.level, outside(end, HEAD_LENGTH + 3.0).1);
            (column.level > column.stretch).then_some(point)
        };
        let mut points = vec![outside(0, gaps[0])];
        points.extend(past_loops(0));
        for &node in &chain[1..chain.len() - 1] {
            let (column, y) = (layout.column(node), layout.y[node]);
            points.extend([(column.x - column.level, y), (column.x + column.level, y)]);
        }
        points.extend(past_loops(1));
        points.push(outside(1, gaps[1]));
        points.dedup();

        let mut line = curve(&points);
        let last = line.len() - 1;
        for (end, at, control, next) in [(0, 0, 1, 3), (1, last, last - 1, last - 3)] {
            let (dx, dy) = (line[next].0 - line[at].0, line[next].1 - line[at].1);
            // Not so far that the line overshoots the height of its next point.
            let limit = (0.5 * dy.abs()).max(3.0) / angles[end].sin().abs();
            let pull = (dx.abs() / 2.5).min(limit).min(MAX_PULL);
            line[control] = outside(end, gaps[end] + pull);
        }
        if !forward {
            line.reverse();
        }

        // The label stands off the line at right angles, far enough for its corner to clear it.
        let centre = (layout.column(label_node).x, layout.y[label_node]);
        let slope =
            points.iter().position(|&point| point == centre).map_or(0.0, |at| tangent(&points, at));
        let side = if layout.label_below[number] { 1.0 } else { -1.0 };
        let normal = (-side * slope / slope.hypot(1.0), side / slope.hypot(1.0));
        let away = normal.0.abs() * text_width(&arrow.label) / 2.0 + LABEL_HEIGHT / 2.0 + 1.5;
        let label = (centre.0 + normal.0 * away, centre.1 + normal.1 * away);
        Self { head: head(line[last], outside(target, 0.0)), line, label }
    }

    fn looping(layout: &Layout, state: usize) -> Self {
        let (x, top) = (layout.column(state).x, layout.y[state] - layout.radius);
        let (tail, tip) = ((x - 8.0, top + 0.8), (x + 8.0, top + 0.8));
        let pulls = [-21.0, 21.0].map(|side| (x + side, top - LOOP_HEIGHT - 6.0));
        let base = towards(tip, pulls[1], HEAD_LENGTH);
        let label = (x, top - LOOP_HEIGHT - LABEL_HEIGHT / 2.0 + 1.0);
        Self { line: vec![tail, pulls[0], pulls[1], base], head: head(base, tip), label }
    }
}

fn towards(from: Point, to: Point, distance: f64) -> Point {
    let (dx, dy) = (to.0 - from.0, to.1 - from.1);
    let scale = distance / dx.hypot(dy);
    (from.0 + dx * scale, from.1 + dy * scale)
}

fn head(base: Point, tip: Point) -> [Point; 3] {
    let scale = HEAD_HALF_WIDTH / HEAD_LENGTH;
    let (dx, dy) = ((tip.0 - base.0) * scale, (tip.1 - base.1) * scale);
    [tip, (base.0 - dy, base.1 + dx), (base.0 + dy, base.1 - dx)]
}

fn tangent(points: &[Point], at: usize) -> f64 {
    let slope = |at: usize| (points[at + 1].1 - points[at].1) / (points[at + 1].0 - points[at].0);
    slope_between(slope(at.saturating_sub(1)), slope(at.min(points.len() - 2)))
}

/// The slope at a point: the harmonic mean of the slopes on either side, or level at a turn. A curve
/// with these slopes never overshoots its points, so it keeps to the room made for it.
pub(super) fn slope_between(before: f64, after: f64) -> f64 {
    if before * after > 0.0 { 2.0 * before * after / (before + after) } else { 0.0 }
}

fn curve(points: &[Point]) -> Vec<Point> {
    let mut line = vec![points[0]];
    for (at, pair) in points.windows(2).enumerate() {
        let third = (pair[1].0 - pair[0].0) / 3.0;
        line.push((pair[0].0 + third, pair[0].1 + third * tangent(points, at)));
        line.push((pair[1].0 - third, pair[1].1 - third * tangent(points, at + 1)));
        line.push(pair[1]);
    }
    line
}
