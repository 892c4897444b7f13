//! The third step of the layout: sizes and coordinates, in pixels with y downwards.

use regex_core::Automaton;
use unicode_width::UnicodeWidthStr;

use super::diagram::Diagram;
use super::{layers::Layers, order};
use crate::Error;

pub(super) const FONT_SIZE: f64 = 14.0;
/// The width of one column of monospaced text.
const ADVANCE: f64 = 0.61 * FONT_SIZE;
pub(super) const LABEL_HEIGHT: f64 = 20.0;
pub(super) const LOOP_HEIGHT: f64 = 27.0;
pub(super) const START_LENGTH: f64 = 30.0;
const MARGIN: f64 = 12.0;
const MAX_NAME_CHARS: usize = 24;
/// Columns move apart until no line is steeper than this, which keeps lines off other states.
const MAX_SLOPE: f64 = 1.4;
const ROUNDS: usize = 80;
const LEVELLING_PASSES: usize = 6;
const CORNER: f64 = 0.22;

pub(super) struct Layout {
    pub(super) layers: Layers,
    /// The radius of every state.
    pub(super) radius: f64,
    pub(super) columns: Vec<Column>,
    /// The height of each node's centre.
    pub(super) y: Vec<f64>,
    /// Whether each arrow has its label underneath.
    pub(super) label_below: Vec<bool>,
    pub(super) size: (f64, f64),
}

#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    pub(super) x: f64,
    /// How far to either side of `x` states are stretched and lines run level, to fit long text.
    pub(super) level: f64,
}

/// The room that a node needs round its centre.
#[derive(Clone, Copy)]
struct Room {
    above: f64,
    below: f64,
    side: f64,
}

pub(super) fn text_width(text: &str) -> f64 {
    text.width() as f64 * ADVANCE
}

/// As much of a name as is drawn.
pub(super) fn short_name(name: &str) -> String {
    match name.chars().nth(MAX_NAME_CHARS) {
        Some(_) => name.chars().take(MAX_NAME_CHARS - 1).chain(['…']).collect(),
        None => name.to_owned(),
    }
}

impl Layout {
    pub(super) fn new(diagram: &Diagram) -> Result<Self, Error> {
        let mut layers = Layers::new(diagram)?;
        order::untangle(&mut layers);
        let states = diagram.states.len();
        let mut columns = vec![Column::default(); layers.columns.len()];
        let mut rooms = vec![Room { above: 8.0, below: 8.0, side: 0.0 }; layers.nodes.len()];

        let half_names =
            diagram.states.iter().map(|s| text_width(&short_name(&s.name)) / 2.0 + 9.0);
        let radius = half_names.clone().filter(|&half| half < 31.0).fold(20.0, f64::max).ceil();
        for (state, half) in half_names.enumerate() {
            rooms[state] = Room { above: radius + 12.0, below: radius + 12.0, side: radius };
            let column = &mut columns[layers.nodes[state].column];
            column.level = column.level.max(half - radius);
        }
        let label_below = labels_below(diagram, &layers);
        for (number, arrow) in diagram.arrows.iter().enumerate() {
            let half = text_width(&arrow.label) / 2.0;
            let Some(node) = layers.label_node(number) else {
                rooms[arrow.from].above = radius + LOOP_HEIGHT + LABEL_HEIGHT + 4.0;
                rooms[arrow.from].side = radius.max(half);
                continue;
            };
            // Room for the label along the whole arrow, so that the arrow need not dip for it.
            for &inner in layers.chains[number].iter().filter(|&&inner| inner >= states) {
                let Room { above, below, .. } = &mut rooms[inner];
                *if label_below[number] { below } else { above } += LABEL_HEIGHT;
            }
            rooms[node].side = half;
            if half > 2.5 * ADVANCE {
                let column = &mut columns[layers.nodes[node].column];
                column.level = column.level.max(half);
            }
        }

        let mut y = heights(&layers, &rooms, states);
        level_long_arrows(&layers, &rooms, &mut y);
        let top = y.iter().zip(&rooms).map(|(y, room)| y - room.above).fold(f64::MAX, f64::min);
        y.iter_mut().for_each(|y| *y += MARGIN - top);
        let bottom = y.iter().zip(&rooms).map(|(y, room)| y + room.below).fold(0.0, f64::max);

        let (mut edge, mut previous) = (MARGIN, None::<Column>);
        for (column, nodes) in columns.iter_mut().zip(&layers.columns) {
            let stretch = |node| if node < states { radius + column.level } else { column.level };
            let half = nodes.iter().map(|&n| rooms[n].side.max(stretch(n))).fold(0.0, f64::max);
            let drop = |&node: &usize| {
                let left = layers.nodes[node].sides[0].iter();
                left.map(|&other| (y[node] - y[other]).abs()).fold(0.0, f64::max)
            };
            let run = nodes.iter().map(drop).fold(0.0, f64::max) / MAX_SLOPE;
            column.x = match previous {
                None => edge + half.max(radius + column.level + START_LENGTH),
                Some(left) => (edge + 18.0 + half).max(left.x + left.level + run + column.level),
            };
            (edge, previous) = (column.x + half, Some(*column));
        }
        Ok(Self { layers, radius, columns, y, label_below, size: (edge + MARGIN, bottom + MARGIN) })
    }

    pub(super) fn column(&self, node: usize) -> Column {
        self.columns[self.layers.nodes[node].column]
    }
}

/// A label goes under its arrow if that passes under both of the states that it joins, as far as
/// the order can tell: if it is the lower of a pair, or passes below the states of a column.
fn labels_below(diagram: &Diagram, layers: &Layers) -> Vec<bool> {
    let column = |node: usize| &layers.columns[layers.nodes[node].column];
    let place = |node: usize| column(node).iter().position(|&other| other == node);
    let below = |(number, chain): (usize, &Vec<usize>)| {
        let arrow = &diagram.arrows[number];
        let back = diagram.arrows.binary_search_by_key(&(arrow.to, arrow.from), |a| (a.from, a.to));
        match (layers.label_node(number), back.ok().and_then(|back| layers.label_node(back))) {
            (Some(own), Some(other)) => place(own) > place(other),
            _ if chain.len() > 3 => {
                let after = column(chain[2]).iter().skip_while(|&&node| node != chain[2]);
                after.copied().all(|node| node >= diagram.states.len())
            }
            _ => false,
        }
    };
    layers.chains.iter().enumerate().map(below).collect()
}

/// Moves each node towards its neighbours, column by column, without letting any two come too close.
/// Short arrows pull hardest, so that a path of states lies straight and long arrows go round it.
fn heights(layers: &Layers, rooms: &[Room], states: usize) -> Vec<f64> {
    let mut pulls = vec![Vec::new(); layers.nodes.len()];
    for chain in &layers.chains {
        for pair in chain.windows(2) {
            let weight = match chain.len() {
                3 => 1.0,
                _ if pair[0] < states || pair[1] < states => 0.002,
                _ => 0.004,
            };
            pulls[pair[0]].push((pair[1], weight));
            pulls[pair[1]].push((pair[0], weight));
        }
    }
    let mut y = vec![0.0; layers.nodes.len()];
    let count = layers.columns.len();
    for round in 0..ROUNDS {
        for step in 0..count {
            let column = &layers.columns[if round % 2 == 0 { step } else { count - 1 - step }];
            let wish = |&node: &usize| {
                let (mut sum, mut total) = (1e-5 * y[node], 1e-5);
                for &(other, weight) in &pulls[node] {
                    (sum, total) = (sum + weight * y[other], total + weight);
                }
                (sum / total, total, rooms[node])
            };
            for (&node, height) in column.iter().zip(spread(column.iter().map(wish).collect())) {
                y[node] = height;
            }
        }
    }
    y
}

/// An arrow that goes round other things follows their outline. Where there is room, this lets it
/// out to run level with its farthest point. Each pass makes room for the arrows nested inside.
fn level_long_arrows(layers: &Layers, rooms: &[Room], y: &mut [f64]) {
    let mut adjacent = vec![[None; 2]; layers.nodes.len()];
    for pair in layers.columns.iter().flat_map(|column| column.windows(2)) {
        (adjacent[pair[0]][1], adjacent[pair[1]][0]) = (Some(pair[1]), Some(pair[0]));
    }
    for chain in (0..LEVELLING_PASSES).flat_map(|_| &layers.chains).filter(|chain| chain.len() > 3)
    {
        let (first, last) = (y[chain[0]], y[chain[chain.len() - 1]]);
        let inner = &chain[1..chain.len() - 1];
        let distance = |height: &f64| (height - (first + last) / 2.0).abs();
        let heights = inner.iter().map(|&node| y[node]);
        let level = heights.max_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(first);
        for (index, &node) in inner.iter().enumerate() {
            // The outermost nodes stop short, which rounds the corners.
            let mut wish = match index {
                0 => level + CORNER * (first - level),
                _ if index + 1 == inner.len() => level + CORNER * (last - level),
                _ => level,
            };
            if let Some(above) = adjacent[node][0] {
                wish = wish.max(y[above] + rooms[above].below + rooms[node].above);
            }
            if let Some(below) = adjacent[node][1] {
                wish = wish.min(y[below] - rooms[below].above - rooms[node].below);
            }
            y[node] = wish;
        }
    }
}

/// The heights nearest to those wished for, by weighted least squares, that keep the order and leave
/// each its room. This is isotonic regression, by pooling adjacent violators.
fn spread(wishes: Vec<(f64, f64, Room)>) -> Vec<f64> {
    let (mut offsets, mut offset) = (Vec::new(), 0.0);
    let mut pools: Vec<(f64, f64, usize)> = Vec::new();
    for (wish, weight, room) in wishes {
        offsets.push(offset + room.above);
        let mut pool = (wish - offset - room.above, weight, 1);
        offset += room.above + room.below;
        while let Some((mean, weight, count)) = pools.pop_if(|last| last.0 > pool.0) {
            let total = weight + pool.1;
            pool = ((mean * weight + pool.0 * pool.1) / total, total, count + pool.2);
        }
        pools.push(pool);
    }
    let means = pools.into_iter().flat_map(|(mean, _, count)| std::iter::repeat_n(mean, count));
    means.zip(offsets).map(|(mean, offset)| mean + offset).collect()
}

/// Where another program should put each state: as in the picture, or on a grid if there is none.
pub(crate) fn positions(automaton: &Automaton) -> Vec<(f64, f64)> {
    let count = automaton.state_count();
    let (layout, side) = (Layout::new(&Diagram::new(automaton)), count.isqrt());
    let place = |state: usize| match &layout {
        Ok(layout) => (1.3 * layout.column(state).x, layout.y[state] + 50.0),
        Err(_) => (80.0 + 120.0 * (state % side) as f64, 80.0 + 120.0 * (state / side) as f64),
    };
    (0..count).map(place).collect()
}
