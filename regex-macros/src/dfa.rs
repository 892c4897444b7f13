//! `dfa!`

use regex_core::codegen::{self, Code, Item};

use crate::error::Result;
use crate::form::Macro;
use crate::language::Operands;
use crate::options;
use crate::patterns::Patterns;
use crate::tokens::Cursor;

pub(crate) const MACRO: Macro =
    Macro { anonymous: "Dfa", companions: &["Run"], yielding: &[], generate };

pub(crate) const OPTIONS: &[&str] = &["alphabet", "backend", "bytes", "max_states", "runtime"];

fn generate(input: &mut Cursor, patterns: &mut Patterns, mut item: Item) -> Result<Code> {
    let mut operands = Operands::new(patterns);
    let language = operands.language(input)?;
    let settings = options::parse(input, OPTIONS)?;
    let dfa = language.compile(&settings.options).map_err(|error| operands.locate(error))?;
    item.pattern = language.source();
    settings.apply(&mut item);
    Ok(codegen::machine(&dfa, &item))
}
