//! Writes a laid-out diagram for TikZ's `automata` library.

use regex_core::Automaton;

use super::diagram::Diagram;
use super::latex;
use super::layout::{Layout, short_name};
use super::route::Point;
use crate::Error;

/// Points to a pixel of the layout, which leaves room for text of 10 to 12 points.
const SCALE: f64 = 0.75;
/// TeX cannot compute with a number of 16 384 or more.
const MAX_SIZE: f64 = 16_000.0;

/// The machine as a `tikzpicture`, for a document that has `\usetikzlibrary{automata}`. The node of
/// state 0 is `s0`, and so on.
pub fn tikz(automaton: &Automaton) -> Result<String, Error> {
    let mut diagram = Diagram::new(automaton);
    diagram.states.iter_mut().for_each(|state| state.name = latex::printable(&state.name));
    diagram.arrows.iter_mut().for_each(|arrow| arrow.label = latex::printable(&arrow.label));
    let layout = Layout::new(&diagram)?;
    if layout.size.0.max(layout.size.1) > MAX_SIZE {
        let states = diagram.states.len();
        return Err(Error::new(format!("a picture of these {states} states is too large for TeX"))
            .help("use the format `svg`, or show it as a table"));
    }
    let radius = SCALE * layout.radius;
    let mut text = format!(
        "% Needs \\usepackage{{tikz}} and \\usetikzlibrary{{automata}}.\n\
         \\begin{{tikzpicture}}[x={SCALE}pt, y=-{SCALE}pt, >=stealth, semithick, initial text=,\n    \
         every state/.style={{minimum size={}pt, inner sep=0pt}},\n    \
         accepting/.style={{double, double distance=1.5pt}},\n    \
         symbols/.style={{font=\\ttfamily, inner sep=0pt}}]\n",
        2.0 * radius
    );
    for (number, state) in diagram.states.iter().enumerate() {
        let (column, mut style) = (layout.column(number), String::from("state"));
        if number == diagram.start {
            style += ", initial";
        }
        if state.accepting {
            style += ", accepting";
        }
        if column.stretch > 0.0 {
            let width = 2.0 * (radius + SCALE * column.stretch);
            style +=
                &format!(", rectangle, rounded corners={radius}pt, minimum width={width:.1}pt");
        }
        let (centre, name) = (at((column.x, layout.y[number])), short_name(&state.name));
        text += &format!("  \\node[{style}] (s{number}) at {centre} {{{}}};\n", latex::name(&name));
    }
    for (arrow, route) in diagram.arrows.iter().zip(&layout.routes) {
        let (place, label) = (at(route.label), latex::label(&arrow.label));
        text += &format!("  % s{} to s{}\n", arrow.from, arrow.to);
        text += &format!("  \\draw[->] {}", at(route.line[0]));
        for curve in route.line[1..].chunks(3) {
            let [first, second, end] = [0, 1, 2].map(|index| at(curve[index]));
            text += &format!("\n    .. controls {first} and {second} .. {end}");
        }
        text += &format!(" -- {};\n", at(route.head[0]));
        text += &format!("  \\node[symbols] at {place} {{{label}}};\n");
    }
    Ok(text + "\\end{tikzpicture}\n")
}

fn at((x, y): Point) -> String {
    format!("({x:.1},{y:.1})")
}
