//! `dfa!`

use regex_arguments::error::Result;
use regex_arguments::options;
use regex_arguments::patterns::Patterns;
use regex_arguments::tokens::Cursor;
use regex_core::codegen::{self, Code, Item};

use crate::form::{self, Macro};
use crate::language::Operands;

pub(crate) const MACRO: Macro =
    Macro { anonymous: "Dfa", companions: &["Run"], yielding: &[], generate };

pub(crate) const OPTIONS: &[&str] = &["alphabet", "backend", "bytes", "max_states", "runtime"];

fn generate(input: &mut Cursor, patterns: &mut Patterns, mut item: Item) -> Result<Code> {
    let mut operands = Operands::new(patterns);
    let language = operands.language(input)?;
    let settings = options::parse(input, OPTIONS)?;
    let dfa = language.compile(&settings.options).map_err(|error| operands.locate(error))?;
    item.pattern = language.source();
    form::apply(&settings, &mut item);
    Ok(codegen::machine(&dfa, &item))
}
