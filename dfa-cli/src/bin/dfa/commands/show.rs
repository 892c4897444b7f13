//! `dfa show`: one stage, in one format.

use std::path::Path;

use clap::ValueEnum;
use dfa_cli::{draw, format};
use regex_core::Automaton;

use crate::args::{Format, Stage, View};
use crate::failure::{Failure, Result};
use crate::operand::Operand;
use crate::{renaming, working};

/// Kinds of file that a table of text must not be passed off as.
const UNWRITTEN: [&str; 24] = [
    "bmp", "doc", "docx", "emf", "eps", "gif", "htm", "html", "jpeg", "jpg", "odg", "ods", "odt",
    "pdf", "png", "ppt", "pptx", "ps", "svgz", "tif", "tiff", "webp", "xls", "xlsx",
];

pub(super) fn run(operand: &Operand, view: &View) -> Result<()> {
    write(operand, view.stage, view)?;
    // The working is a key in itself.
    if !view.steps {
        renaming::note(operand, view.stage);
    }
    Ok(())
}

fn at_stage(operand: &Operand, stage: Stage) -> Result<Automaton> {
    Ok(match stage {
        Stage::Enfa => operand.enfa()?,
        Stage::Nfa => operand.enfa()?.without_epsilon(operand.limits())?,
        Stage::Dfa => operand.named(&operand.subsets()?.0),
        Stage::Min => operand.named(&operand.minimal()?),
    })
}

/// Writes `operand` at `stage`, after its working if that is wanted.
pub(super) fn write(operand: &Operand, stage: Stage, view: &View) -> Result<()> {
    let automaton = at_stage(operand, stage)?;
    let automaton = if view.complete { operand.completed(automaton)? } else { automaton };
    let (steps, automaton) = match view.steps {
        true => working::steps(operand, stage, &automaton)?,
        false => (String::new(), automaton),
    };
    let format = match (view.format, &view.destination.output) {
        (Some(format), _) => format,
        (None, Some(path)) => by_extension(path)?,
        (None, None) => Format::Table,
    };
    let write = match format {
        Format::Csv => format::table::write_csv,
        Format::Table => format::table::write,
        Format::Json => format::json::write,
        Format::Jff => format::jflap::write,
        Format::Dot => draw::dot,
        Format::Mermaid => draw::mermaid,
        Format::Svg => draw::svg,
        Format::Tikz => draw::tikz,
    };
    view.destination.write_after(&steps, &write(&automaton)?)
}

fn by_extension(path: &Path) -> Result<Format> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    Ok(match &*extension {
        "gv" => Format::Dot,
        "tex" => Format::Tikz,
        "mmd" => Format::Mermaid,
        "xml" | "jflap" => Format::Jff,
        name if UNWRITTEN.contains(&name) => {
            let formats = Format::value_variants().iter().filter_map(Format::to_possible_value);
            let names: Vec<_> = formats.map(|format| format.get_name().to_owned()).collect();
            return Err(Failure::new(
                format!("cannot write a .{name} file: the formats are {}", names.join(", ")),
                "for a picture, write a .svg file, which a browser or Inkscape can convert",
            ));
        }
        name => Format::from_str(name, false).unwrap_or(Format::Table),
    })
}
