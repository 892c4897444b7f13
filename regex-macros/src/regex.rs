//! `regex!`

use regex_arguments::error::Result;
use regex_arguments::options;
use regex_arguments::patterns::Patterns;
use regex_arguments::tokens::Cursor;
use regex_core::codegen::{self, Code, Item};

use crate::form::{self, Macro};

pub(crate) const MACRO: Macro = Macro {
    anonymous: "Regex",
    companions: &["Match<'h>", "Captures<'h>"],
    yielding: &["Matches<'h>", "CaptureMatches<'h>", "Split<'h>"],
    generate,
};

const OPTIONS: &[&str] = &["backend", "bytes", "cache", "max_states", "runtime"];

fn generate(input: &mut Cursor, patterns: &mut Patterns, mut item: Item) -> Result<Code> {
    let pattern = patterns.regex(input)?;
    let settings = options::parse(input, OPTIONS)?;
    item.pattern.clone_from(&pattern.text);
    form::apply(&settings, &mut item);
    codegen::search(&item, &settings.options).map_err(|error| patterns.locate(&pattern, error))
}
