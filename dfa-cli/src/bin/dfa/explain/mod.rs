//! `dfa explain`: every stage on one page that needs nothing but a browser.
//!
//! Each part is made on its own, and one that meets a limit becomes a note. An element with
//! `data-machine` is a view of that machine; the script lights up the states and moves inside it.

mod html;
mod script;
mod tables;
mod tree;

use dfa_cli::draw;
use dfa_cli::format::Content;
use regex_core::codegen::Backend;
use regex_core::{Automaton, Method};

use crate::failure::{Failure, Result};
use crate::operand::Operand;
use crate::rust;
use html::escape;

/// The most states of a machine that the page lists or runs.
const MOST_STATES: usize = 500;
/// The most bytes of an expression, its working or the Rust.
const MOST_TEXT: usize = 200_000;

pub(crate) fn page(operand: &Operand, complete: bool) -> String {
    let (enfa, subsets, minimal) = (operand.enfa(), operand.subsets(), operand.minimal());
    let lettered = need(&subsets).map(|(dfa, _)| tables::lettered(&Automaton::from(dfa)));
    let smallest = need(&minimal).map(Automaton::from);
    let [lettered, smallest] =
        [lettered, smallest].map(|dfa| if complete { operand.completed(dfa?) } else { dfa });

    let mut page = Page::default();
    page.machine("enfa", &enfa, false);
    page.machine("dfa", &lettered, true);
    page.machine("min", &smallest, true);

    let (title, lead) = match &operand.content {
        Content::Expression(expr) => {
            let lead = "The structure of the expression. Each operator stands over its operands.";
            page.part("tree", "Expression tree", lead, || Ok(html::picture(&tree::svg(expr)?)));
            let lead = "Each node of the tree becomes a small automaton with one way in and one way \
                        out, and ε-moves join them.";
            ("Thompson ε-NFA", lead)
        }
        Content::Automaton(_) => ("Automaton", "The machine as the file gives it."),
    };
    page.part("enfa", title, lead, || figure("enfa", need(&enfa)?));

    let lead = "E(q) is the set of states that q reaches by ε-moves alone.";
    page.part("closures", "ε-closures", lead, || Ok(tables::closures(listable(&enfa)?)));

    let lead = "Each DFA state is a set of the states above. Start from the closure of the start \
                state; on a symbol, follow every move that reads it and take the closure again. \
                → marks the start and * the final states.";
    page.part("subsets", "Subset construction", lead, || {
        let (enfa, dfa) = (listable(&enfa)?, listable(&lettered)?);
        let diagram = figure("dfa", dfa).unwrap_or_else(note);
        let table = tables::subsets(enfa, dfa, &need(&subsets)?.1).unwrap_or_else(note);
        Ok(format!("<div class=\"beside\">{table}{diagram}</div>"))
    });

    let lead = "States that no word tells apart become one.";
    page.part("merged", "Merged states", lead, || {
        Ok(tables::merged(&need(&subsets)?.0, listable(&lettered)?))
    });

    let lead = if complete {
        "No complete DFA for this language has fewer states."
    } else {
        "No DFA for this language has fewer states. A missing move leads to the dead state, which \
         is not drawn."
    };
    page.part("minimal", "Minimal DFA", lead, || figure("min", need(&smallest)?));

    let lead = "Removing the minimal DFA's states one by one leaves an expression for the same \
                language.";
    page.part("recovered", "Expression recovered", lead, || recovered(operand, need(&smallest)?));

    let lead = "What the dfa! macro writes with backend = \"match\". Its first function is the \
                minimal DFA, move for move.";
    page.part("rust", "Generated Rust", lead, || {
        let source = rust::source(need(&minimal)?, "Machine", &operand.text, Backend::Match)?;
        // The reader should meet the machine first, not a list of lints.
        let module = source.find("mod ").unwrap_or(0);
        Ok(format!("<pre><code>{}</code></pre>", shown(&source[module..])?))
    });
    page.finish(&operand.text)
}

#[derive(Default)]
struct Page {
    links: String,
    parts: String,
    machines: script::Machines,
}

impl Page {
    fn machine(&mut self, name: &str, automaton: &Result<Automaton>, deterministic: bool) {
        if let Ok(automaton) = listable(automaton) {
            self.machines.add(name, automaton, deterministic);
        }
    }

    fn part(&mut self, id: &str, title: &str, lead: &str, body: impl FnOnce() -> Result<String>) {
        let (lead, body) = (escape(lead), body().unwrap_or_else(note));
        self.links += &format!("<a href=\"#{id}\">{title}</a>");
        self.parts += &format!(
            "<section id=\"{id}\">\n<h2>{title}</h2>\n<p>{lead}</p>\n{body}\n</section>\n"
        );
    }

    fn finish(self, title: &str) -> String {
        format!(
            include_str!("page.html"),
            title = escape(title),
            style = include_str!("page.css"),
            links = self.links,
            parts = self.parts,
            machines = self.machines.json(),
            script = include_str!("page.js"),
        )
    }
}

/// A stage that several parts share, or why there is none.
fn need<T>(stage: &Result<T>) -> Result<&T> {
    stage.as_ref().map_err(Failure::clone)
}

fn listable(automaton: &Result<Automaton>) -> Result<&Automaton> {
    let automaton = need(automaton)?;
    match automaton.state_count() {
        ..=MOST_STATES => Ok(automaton),
        _ => Err(too_large(MOST_STATES, "states")),
    }
}

fn shown(text: &str) -> Result<String> {
    if text.len() > MOST_TEXT { Err(too_large(MOST_TEXT, "bytes")) } else { Ok(escape(text)) }
}

fn too_large(limit: usize, what: &str) -> Failure {
    Failure::Error(format!("it has more than {limit} {what}"))
}

fn note(failure: Failure) -> String {
    format!("<p class=\"note\">Too large to show: {}</p>", escape(&failure.to_string()))
}

fn figure(machine: &str, automaton: &Automaton) -> Result<String> {
    let picture = html::picture(&draw::svg(automaton)?);
    Ok(format!("<figure data-machine=\"{machine}\">{picture}<figcaption></figcaption></figure>"))
}

fn recovered(operand: &Operand, minimal: &Automaton) -> Result<String> {
    let expression = shown(&operand.syntax.expr(&minimal.to_expr(Method::Eliminate)?))?;
    let working = || {
        let (_, steps) = minimal.to_expr_with_steps(Method::Eliminate)?;
        Ok(format!("<pre>{}</pre>", shown(&operand.syntax.steps(&steps))?))
    };
    Ok(format!(
        "<div class=\"expression\">{expression}</div>\n\
         <details><summary>Each elimination</summary>{}</details>",
        working().unwrap_or_else(note)
    ))
}
