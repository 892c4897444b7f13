//! Writes a laid-out diagram as SVG. It uses no ids and no style sheet, so that one page can hold
//! several pictures and restyle them.

use regex_core::Automaton;

use super::diagram::Diagram;
use super::layout::{FONT_SIZE, Layout, short_name};
use super::route::{Point, Route};
use crate::{Error, markup::escape};

const INK: &str = "#1f2328";
const FONTS: &str = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
/// The gap between the two circles of a final state.
const RING: f64 = 4.0;

/// The machine as a picture. Each state is a group with `data-state`, and each arrow a group with
/// `data-from` and `data-to`, all of them numbers of states.
pub fn svg(automaton: &Automaton) -> Result<String, Error> {
    let diagram = Diagram::new(automaton);
    let layout = Layout::new(&diagram)?;
    let (width, height) = (layout.size.0.ceil(), layout.size.1.ceil());
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"state diagram\" \
         font-family=\"{FONTS}\" font-size=\"{FONT_SIZE}\" text-anchor=\"middle\" fill=\"{INK}\" \
         stroke-width=\"1.3\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
    );
    svg += &format!("<g class=\"start\">{}</g>\n", line(&Route::start(&layout, diagram.start)));
    for (arrow, route) in diagram.arrows.iter().zip(&layout.routes) {
        let (line, label) = (line(route), text(route.label, &arrow.label));
        let (from, to) = (arrow.from, arrow.to);
        svg += &format!("<g data-from=\"{from}\" data-to=\"{to}\">{line}{label}</g>\n");
    }
    for (number, state) in diagram.states.iter().enumerate() {
        let (column, name) = (layout.column(number), short_name(&state.name));
        let centre = (column.x, layout.y[number]);
        svg += &format!("<g data-state=\"{number}\">");
        if name != state.name {
            svg += &format!("<title>{}</title>", escape(&state.name));
        }
        svg += &outline(centre, layout.radius, column.stretch);
        if state.accepting {
            svg += &outline(centre, layout.radius - RING, column.stretch);
        }
        svg += &format!("{}</g>\n", text(centre, &name));
    }
    Ok(svg + "</svg>\n")
}

/// A circle, with its halves drawn apart by `stretch` each if a name needs the room.
fn outline((x, y): Point, radius: f64, stretch: f64) -> String {
    let paint = format!("fill=\"#fff\" stroke=\"{INK}\"");
    if stretch == 0.0 {
        return format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" {paint}/>");
    }
    let (x, y) = (x - radius - stretch, y - radius);
    let (width, height) = (2.0 * (radius + stretch), 2.0 * radius);
    format!(
        "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height}\" \
         rx=\"{radius}\" {paint}/>"
    )
}

fn line(route: &Route) -> String {
    let (first, rest) = route.line.split_at(1);
    let (first, rest, head) = (list(first), list(rest), list(&route.head));
    format!(
        "<path d=\"M{first} C{rest}\" fill=\"none\" stroke=\"{INK}\"/><polygon points=\"{head}\"/>"
    )
}

fn list(points: &[Point]) -> String {
    points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ")
}

fn text((x, y): Point, content: &str) -> String {
    let baseline = y + 0.35 * FONT_SIZE;
    format!("<text x=\"{x:.1}\" y=\"{baseline:.1}\">{}</text>", escape(content))
}
