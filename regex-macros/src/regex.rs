//! `regex!`

use regex_core::codegen::{self, Code, Item};
use syn::Result;
use syn::parse::ParseStream;

use crate::form::Macro;
use crate::language::Literals;
use crate::options;

pub(crate) const MACRO: Macro =
    Macro { anonymous: "Regex", companions: &["Match<'h>", "Captures<'h>"], generate };

const OPTIONS: &[&str] = &["backend", "bytes", "max_states"];

fn generate(input: ParseStream, mut item: Item) -> Result<Code> {
    let mut literals = Literals::default();
    item.pattern = literals.pattern(input)?;
    let settings = options::parse(input, OPTIONS)?;
    item.backend = settings.backend;
    codegen::search(&item, &settings.options).map_err(|error| literals.locate(&error))
}
