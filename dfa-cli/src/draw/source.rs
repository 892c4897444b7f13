//! A diagram as source text for Graphviz and for Mermaid. States go by number and carry their names
//! as labels, so a name is never syntax.

use regex_core::Automaton;

use super::diagram::{Arrow, Diagram};
use crate::Error;

/// The machine in Graphviz's DOT language.
pub fn dot(automaton: &Automaton) -> Result<String, Error> {
    // Graphviz expands both backslash escapes and HTML entities in a label.
    let escape = |text: &str| text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
    let diagram = Diagram::new(automaton);
    let mut text = String::from("digraph {\n  rankdir=LR;\n  node [shape=circle];\n");
    text += "  start [shape=none, label=\"\", width=0, height=0];\n";
    for (number, state) in diagram.states.iter().enumerate() {
        let shape = if state.accepting { ", shape=doublecircle" } else { "" };
        text += &format!("  s{number} [label=\"{}\"{shape}];\n", escape(&state.name));
    }
    text += &format!("  start -> s{};\n", diagram.start);
    for Arrow { from, to, label } in &diagram.arrows {
        text += &format!("  s{from} -> s{to} [label=\"{}\"];\n", escape(label));
    }
    Ok(text + "}\n")
}

/// The machine as a Mermaid flowchart, which has double circles where its state diagrams do not.
pub fn mermaid(automaton: &Automaton) -> Result<String, Error> {
    let diagram = Diagram::new(automaton);
    let mut text =
        String::from("flowchart LR\n  start[\" \"]\n  style start fill:none,stroke:none\n");
    for (number, state) in diagram.states.iter().enumerate() {
        let (open, close) = if state.accepting { ("(((", ")))") } else { ("((", "))") };
        text += &format!("  s{number}{open}\"{}\"{close}\n", entities(&state.name));
    }
    text += &format!("  start --> s{}\n", diagram.start);
    for Arrow { from, to, label } in &diagram.arrows {
        text += &format!("  s{from} -->|\"{}\"| s{to}\n", entities(label));
    }
    Ok(text)
}

/// Mermaid reads HTML and Markdown even inside quotes, so punctuation goes by number. It refuses an
/// empty label.
fn entities(text: &str) -> String {
    let spell = |symbol: char| match symbol {
        _ if symbol.is_ascii_punctuation() && symbol != ',' => format!("#{};", u32::from(symbol)),
        _ => symbol.to_string(),
    };
    if text.is_empty() { " ".to_owned() } else { text.chars().map(spell).collect() }
}
