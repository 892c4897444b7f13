//! Writes a file for JFLAP 7, with one transition for each symbol: JFLAP has no lists, and its
//! conversions do not understand its ranges.

use regex_core::{Automaton, SymbolSet};

use super::OUR_COMMENT;
use crate::format::limits;
use crate::spelling::quote;
use crate::{Error, draw, markup};

const MAX_TRANSITIONS: usize = 100_000;
const USE_ANOTHER: &str = "use the format `json` or `table`";

/// Writes a machine, with its states placed as in its picture.
pub fn write(automaton: &Automaton) -> Result<String, Error> {
    limits::check_machine(automaton)?;
    let moves = automaton.states().flat_map(|state| automaton.moves(state));
    let count: usize = moves.map(|(symbols, _)| symbols.map_or(1, SymbolSet::len)).sum();
    if count > MAX_TRANSITIONS {
        let cause = format!(
            "JFLAP needs a transition for each symbol: {count} here, and the limit is 100 000"
        );
        return Err(Error::new(cause).help(USE_ANOTHER));
    }

    let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    text += &format!("<!--{OUR_COMMENT}");
    for range in automaton.alphabet().ranges() {
        text += &format!(" {:X}-{:X}", u32::from(*range.start()), u32::from(*range.end()));
    }
    text += "-->\n<structure>\n\t<type>fa</type>\n\t<automaton>\n";
    for (state, (x, y)) in automaton.states().zip(draw::positions(automaton)) {
        let (id, name) = (state.index(), escape(automaton.name(state))?);
        text += &format!("\t\t<state id=\"{id}\" name=\"{name}\">\n");
        text += &format!("\t\t\t<x>{x:.1}</x>\n\t\t\t<y>{y:.1}</y>\n");
        if state == automaton.start() {
            text += "\t\t\t<initial/>\n";
        }
        if automaton.is_accepting(state) {
            text += "\t\t\t<final/>\n";
        }
        text += "\t\t</state>\n";
    }
    for from in automaton.states() {
        for (symbols, to) in automaton.moves(from) {
            let (from, to) = (from.index(), to.index());
            let labels =
                symbols.map_or(vec![String::new()], |s| s.chars().map(Into::into).collect());
            for label in labels {
                text += &format!(
                    "\t\t<transition>\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>\n\
                     \t\t\t<read>{}</read>\n\t\t</transition>\n",
                    escape(&label)?
                );
            }
        }
    }
    text += "\t</automaton>\n</structure>\n";
    limits::check_written(text.len()).map(|()| text)
}

fn escape(text: &str) -> Result<String, Error> {
    match text.chars().find(|&symbol| !markup::can_hold(symbol)) {
        None => Ok(markup::escape(text)),
        Some(symbol) => {
            let symbol = quote(&symbol.to_string());
            let cause = format!("a JFLAP file is XML, which cannot hold the character {symbol}");
            Err(Error::new(cause).help(USE_ANOTHER))
        }
    }
}
