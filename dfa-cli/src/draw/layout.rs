//! The third step of the layout: sizes and coordinates, in pixels with y downwards.

use regex_core::Automaton;
use unicode_width::UnicodeWidthStr;

use super::diagram::Diagram;
use super::heights::{Room, heights, level_long_arrows};
use super::{clashes, layers::Layers, order, ports, route::Route};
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
const GENTLE_SLOPE: f64 = 0.7;
const SLOPE_TO_LEVEL: f64 = 1.0;
const COLUMN_GAP: f64 = 22.0;
/// How far from a state its arrows have fanned out and can run level.
pub(super) const FAN_LENGTH: f64 = 26.0;
/// A picture with more nodes is not searched for clashes: all its columns get [`Care::Level`].
const MAX_CHECKED_NODES: usize = 1_000;

pub(super) struct Layout {
    pub(super) layers: Layers,
    /// The radius of every state.
    pub(super) radius: f64,
    pub(super) columns: Vec<Column>,
    /// The height of each node's centre.
    pub(super) y: Vec<f64>,
    /// Whether each arrow has its label underneath.
    pub(super) label_below: Vec<bool>,
    /// One for each arrow.
    pub(super) routes: Vec<Route>,
    pub(super) size: (f64, f64),
}

#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    pub(super) x: f64,
    /// How far to either side of `x` states are stretched, to fit a long name.
    pub(super) stretch: f64,
    /// How far to either side of `x` lines run level.
    pub(super) level: f64,
    /// Half the width of its widest label.
    half_label: f64,
}

/// What a column gives up in looks so that its labels are clear.
#[derive(Clone, Copy, PartialEq)]
enum Care {
    None,
    /// Its neighbours move away, so that lines slope gently.
    Gentle,
    /// Lines run level past the labels. Each then keeps to its own room, so this always works.
    Level,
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
        let mut rooms = vec![Room { above: 10.0, below: 10.0 }; layers.nodes.len()];

        let half_names =
            diagram.states.iter().map(|s| text_width(&short_name(&s.name)) / 2.0 + 9.0);
        let ends = layers.nodes.iter().flat_map(|node| &node.sides).map(Vec::len).max();
        let least = ports::radius_for(ends.unwrap_or(0)).clamp(20.0, 60.0);
        let radius = half_names.clone().filter(|&half| half < 31.0).fold(least, f64::max).ceil();
        for (state, half) in half_names.enumerate() {
            rooms[state] = Room { above: radius + 12.0, below: radius + 12.0 };
            let column = &mut columns[layers.nodes[state].column];
            column.stretch = column.stretch.max(half - radius);
        }
        let label_below = labels_below(diagram, &layers);
        for (number, arrow) in diagram.arrows.iter().enumerate() {
            let node = layers.label_node(number);
            let column = &mut columns[layers.nodes[node.unwrap_or(arrow.from)].column];
            column.half_label = column.half_label.max(text_width(&arrow.label) / 2.0);
            if node.is_none() {
                rooms[arrow.from].above = radius + LOOP_HEIGHT + LABEL_HEIGHT + 4.0;
                continue;
            }
            // Room for the label along the whole arrow, so that the arrow need not dip for it.
            for &inner in layers.chains[number].iter().filter(|&&inner| inner >= states) {
                let Room { above, below } = &mut rooms[inner];
                *if label_below[number] { below } else { above } += LABEL_HEIGHT;
            }
        }

        let mut y = heights(&layers, &rooms, states);
        level_long_arrows(&layers, &rooms, &mut y);
        let top = y.iter().zip(&rooms).map(|(y, room)| y - room.above).fold(f64::MAX, f64::min);
        y.iter_mut().for_each(|y| *y += MARGIN - top);
        let bottom = y.iter().zip(&rooms).map(|(y, room)| y + room.below).fold(0.0, f64::max);

        let large = layers.nodes.len() > MAX_CHECKED_NODES;
        let first_care = |(number, column): (usize, &Column)| {
            let wide = number % 2 == 1 && column.half_label > 4.0 * ADVANCE;
            if large || wide { Care::Level } else { Care::None }
        };
        let mut cares: Vec<_> = columns.iter().enumerate().map(first_care).collect();
        let (routes, size) = (Vec::new(), (0.0, bottom + MARGIN));
        let mut layout = Self { layers, radius, columns, y, label_below, routes, size };
        loop {
            layout.space_columns(&cares);
            layout.routes = Route::all(&layout, diagram);
            if large {
                return Ok(layout);
            }
            let before = cares.clone();
            for arrow in clashes::crowded_labels(&layout, diagram) {
                let node = layout.layers.label_node(arrow).unwrap_or(diagram.arrows[arrow].from);
                let column = layout.layers.nodes[node].column;
                cares[column] =
                    if before[column] == Care::None { Care::Gentle } else { Care::Level };
            }
            if cares == before {
                return Ok(layout);
            }
        }
    }

    fn space_columns(&mut self, cares: &[Care]) {
        let Self { layers, y, radius, .. } = self;
        let (mut edge, mut previous) = (MARGIN, None::<Column>);
        for (number, column) in self.columns.iter_mut().enumerate() {
            let of_states = number % 2 == 0;
            let body = if of_states { *radius + column.stretch } else { 0.0 };
            column.level = match cares[number] {
                Care::Level if column.half_label > 0.0 => {
                    (column.half_label + 6.0).max(if of_states { body + FAN_LENGTH } else { 0.0 })
                }
                _ => column.stretch,
            };
            let half = body.max(column.half_label).max(column.level);
            let drop = |&node: &usize| {
                let left = layers.nodes[node].sides[0].iter();
                left.map(|&other| (y[node] - y[other]).abs()).fold(0.0, f64::max)
            };
            let slope = match cares[number.saturating_sub(1)..=number] {
                [Care::Gentle, _] | [_, Care::Gentle] => GENTLE_SLOPE,
                [Care::Level, _] | [_, Care::Level] => SLOPE_TO_LEVEL,
                _ => MAX_SLOPE,
            };
            let run = layers.columns[number].iter().map(drop).fold(0.0, f64::max) / slope;
            column.x = match previous {
                None => edge + half.max(body + START_LENGTH),
                Some(left) => {
                    (edge + COLUMN_GAP + half).max(left.x + left.level + run + column.level)
                }
            };
            (edge, previous) = (column.x + half, Some(*column));
        }
        self.size.0 = edge + MARGIN;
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
