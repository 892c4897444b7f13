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
use regex_core::{Automaton, Expr, Method};

use crate::failure::{Failure, Result};
use crate::operand::Operand;
use crate::rust;
use crate::working::{self, Names, Pieces, Subsets, Table, renamed, too_large};
use html::escape;

/// The most states, in all, of Thompson's pieces that are drawn rather than only listed.
const MOST_DRAWN: usize = 600;
/// The most bytes of an expression, its working or the Rust.
const MOST_TEXT: usize = 200_000;

pub(crate) fn page(operand: &Operand, complete: bool) -> String {
    // A name never means two states: Thompson's have bare numbers, subsets have letters, and the
    // minimal DFA has q0, q1, …. A file's names stay, and the others keep clear of them.
    let enfa = operand.enfa().map(|enfa| match operand.content {
        Content::Expression(_) => renamed(&enfa, (0_usize..).map(|number| number.to_string())),
        Content::Automaton(_) => enfa,
    });
    let subsets = need(&enfa).and_then(|enfa| Subsets::new(operand, enfa));
    let lettered = need(&subsets).map(|subsets| subsets.named.clone());
    let names = Names::of(&[&enfa, &lettered].into_iter().flatten().collect::<Vec<_>>());
    let minimal = operand.minimal();
    let smallest = need(&minimal).map(Automaton::from);
    let finish = |dfa: Automaton, mut own: Vec<String>| {
        own.push(names.dead());
        Ok(renamed(&if complete { operand.completed(dfa)? } else { dfa }, own))
    };
    let lettered = lettered.and_then(|dfa| finish(dfa.clone(), working::names_of(&dfa)));
    let smallest = smallest.and_then(|dfa| finish(dfa.clone(), names.numbered(dfa.state_count())));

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
            page.part("pieces", "Piece by piece", lead, || pieces(operand, expr, need(&enfa)?));
            let lead = "The last piece is the automaton of the whole expression.";
            ("Thompson ε-NFA", lead)
        }
        Content::Automaton(_) => ("Automaton", "The machine as the file gives it."),
    };
    page.part("enfa", title, lead, || figure("enfa", need(&enfa)?));

    let lead = "E(q) is the set of states that q reaches by ε-moves alone.";
    page.part("closures", "ε-closures", lead, || {
        Ok(tables::closures(&working::closures(need(&enfa)?)?))
    });

    let lead = "Each DFA state is a set of the states above. Start from the closure of the start \
                state; on a symbol, follow every move that reads it and take the closure again. \
                → marks the start and * the final states.";
    page.part("subsets", "Subset construction", lead, || {
        let (subsets, dfa) = (need(&subsets)?, listable(&lettered)?);
        let diagram = figure("dfa", dfa).unwrap_or_else(note);
        let table =
            subsets.table(complete).map_or_else(note, |table| tables::grid(&table, Some("dfa")));
        let moves = subsets.moves().and_then(|moves| titled(&[moves])).unwrap_or_else(note);
        Ok(format!(
            "<div class=\"beside\">{table}{diagram}</div>\n\
             <details><summary>Each move</summary>{moves}</details>"
        ))
    });

    let lead = "Round 0 parts the final states from the others. Each later round splits a block if \
                some symbol takes its states into different blocks. A word shows each split.";
    page.part("rounds", "Rounds of minimisation", lead, || {
        titled(&working::rounds(need(&subsets)?)?)
    });

    let lead = "States that no word tells apart become one.";
    page.part("merged", "Merged states", lead, || {
        Ok(tables::grid(&need(&subsets)?.merged()?, Some("min")))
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

    let lead = "Another way back. Number the minimal DFA's states from 1: R(i,j,k) is the words that \
                lead from i to j through no state above k. The last table has only the cells that \
                the answer needs.";
    page.part("kleene", "Kleene's tables", lead, || {
        let (_, steps) = need(&smallest)?.to_expr_with_steps(Method::Kleene)?;
        titled(&working::kleene(&steps, operand.syntax))
    });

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
    working::listable(need(automaton)?)
}

fn shown(text: &str) -> Result<String> {
    if text.len() > MOST_TEXT { Err(too_large(MOST_TEXT, "bytes")) } else { Ok(escape(text)) }
}

fn titled(tables: &[Table]) -> Result<String> {
    let html: String = tables.iter().map(tables::titled).collect();
    if html.len() > MOST_TEXT {
        return Err(too_large(MOST_TEXT, "bytes"));
    }
    Ok(format!("<div class=\"tables\">{html}</div>"))
}

fn pieces(operand: &Operand, expr: &Expr, enfa: &Automaton) -> Result<String> {
    let Some(Pieces { table, pieces }) = Pieces::new(operand, expr, enfa)? else {
        return Ok(format!("<p>{}</p>", escape(working::NO_PIECES)));
    };
    let machines: Vec<_> = pieces.iter().map(|piece| piece.automaton(enfa)).collect();
    let bytes: usize = table.rows.iter().flatten().map(String::len).sum();
    if machines.iter().map(Automaton::state_count).sum::<usize>() > MOST_DRAWN || bytes > MOST_TEXT
    {
        return titled(&[table]);
    }
    let cards = table.rows.iter().zip(&machines).map(|(row, machine)| {
        let picture = draw::svg(machine).map(|svg| html::picture(&svg));
        tables::piece(row, &picture.map_err(Failure::from).unwrap_or_else(note))
    });
    Ok(format!("<div class=\"pieces\">{}</div>", cards.collect::<String>()))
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
