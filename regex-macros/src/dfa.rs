//! `dfa!`

use regex_core::codegen::{self, Code, Item};
use syn::Result;
use syn::parse::ParseStream;

use crate::form::Macro;
use crate::language::Literals;
use crate::options;

pub(crate) const MACRO: Macro = Macro { anonymous: "Dfa", companions: &["Run"], generate };

pub(crate) const OPTIONS: &[&str] = &["alphabet", "backend", "bytes", "max_states", "runtime"];

fn generate(input: ParseStream, mut item: Item) -> Result<Code> {
    let mut literals = Literals::default();
    let language = literals.language(input)?;
    let settings = options::parse(input, OPTIONS)?;
    let dfa = language.compile(&settings.options).map_err(|error| literals.locate(&error))?;
    item.pattern = language.source();
    item.backend = settings.backend;
    item.runtime = settings.runtime;
    Ok(codegen::machine(&dfa, &item))
}
