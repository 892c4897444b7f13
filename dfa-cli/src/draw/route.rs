//! The last step of the layout: a smooth line for each arrow, and the place of its label.

use super::diagram::Arrow;
use super::layout::{LABEL_HEIGHT, LOOP_HEIGHT, Layout, START_LENGTH, text_width};

pub(super) type Point = (f64, f64);

const HEAD_LENGTH: f64 = 9.0;
const HEAD_HALF_WIDTH: f64 = 3.6;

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
        let tip = (column.x - column.level - layout.radius, layout.y[state]);
        let (tail, base) = ((tip.0 - START_LENGTH, tip.1), (tip.0 - HEAD_LENGTH, tip.1));
        Self { line: vec![tail, tail, base, base], head: head(base, tip), label: tail }
    }

    pub(super) fn new(layout: &Layout, number: usize, arrow: &Arrow) -> Self {
        let Some(label_node) = layout.layers.label_node(number) else {
            return Self::looping(layout, arrow.from);
        };
        let mut chain = layout.layers.chains[number].clone();
        let direction = if chain[0] == arrow.from { 1.0 } else { -1.0 };
        if direction < 0.0 {
            chain.reverse();
        }
        let mut points: Vec<Point> = Vec::new();
        for (index, &node) in chain.iter().enumerate() {
            let (column, y) = (layout.column(node), layout.y[node]);
            points.extend((index > 0).then_some((column.x - direction * column.level, y)));
            points.extend(
                (index + 1 < chain.len()).then_some((column.x + direction * column.level, y)),
            );
        }
        points.dedup();
        let last = points.len() - 1;
        let (source, target) = (points[0], points[last]);
        let tip = towards(target, points[last - 1], layout.radius);
        points[0] = towards(source, points[1], layout.radius);
        points[last] = towards(target, points[last - 1], layout.radius + HEAD_LENGTH);

        // The label stands off the line at right angles, far enough for its corner to clear it.
        let centre = (layout.column(label_node).x, layout.y[label_node]);
        let slope =
            points.iter().position(|&point| point == centre).map_or(0.0, |at| tangent(&points, at));
        let side = if layout.label_below[number] { 1.0 } else { -1.0 };
        let normal = (-side * slope / slope.hypot(1.0), side / slope.hypot(1.0));
        let away = normal.0.abs() * text_width(&arrow.label) / 2.0 + LABEL_HEIGHT / 2.0 + 1.5;
        let label = (centre.0 + normal.0 * away, centre.1 + normal.1 * away);
        Self { line: curve(&points), head: head(points[last], tip), label }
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

/// The slope at one of `points`: the harmonic mean of the slopes on either side, or level at a turn.
/// A curve with these slopes never overshoots its points, so it keeps to the room made for it.
fn tangent(points: &[Point], at: usize) -> f64 {
    let slope = |at: usize| (points[at + 1].1 - points[at].1) / (points[at + 1].0 - points[at].0);
    let (before, after) = (slope(at.saturating_sub(1)), slope(at.min(points.len() - 2)));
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
