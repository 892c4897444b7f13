//! `dfa show`: one stage, in one format.

use std::path::Path;

use clap::ValueEnum;
use dfa_cli::{draw, format};

use crate::args::{Format, Stage, View};
use crate::failure::Result;
use crate::operand::Operand;

pub(super) fn run(operand: &Operand, view: &View) -> Result<()> {
    let View { stage, format, destination, .. } = view;
    let automaton = match stage {
        Stage::Enfa => operand.enfa()?,
        Stage::Nfa => operand.enfa()?.without_epsilon(operand.limits())?,
        Stage::Dfa => operand.named(&operand.subsets()?.0),
        Stage::Min => operand.named(&operand.minimal()?),
    };
    let format = format.or_else(|| by_extension(destination.output.as_ref()?));
    let write = match format.unwrap_or(Format::Table) {
        Format::Table => format::table::write,
        Format::Json => format::json::write,
        Format::Jff => format::jflap::write,
        Format::Dot => draw::dot,
        Format::Mermaid => draw::mermaid,
        Format::Svg => draw::svg,
        Format::Tikz => draw::tikz,
    };
    destination.write(&write(&automaton)?)
}

fn by_extension(path: &Path) -> Option<Format> {
    match path.extension()?.to_str()?.to_lowercase().as_str() {
        "gv" => Some(Format::Dot),
        "tex" => Some(Format::Tikz),
        "mmd" => Some(Format::Mermaid),
        name => Format::from_str(name, false).ok(),
    }
}
