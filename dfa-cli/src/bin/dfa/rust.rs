//! The macro's generated code, formatted for people to read.

use regex_core::Dfa;
use regex_core::codegen::{self, Backend, Item};

use crate::failure::{Failure, Result};

/// Types that the generated methods name, which a struct of the same name would hide.
const TYPES_IN_USE: [&str; 4] = ["bool", "str", "u8", "usize"];

/// Checks the value of `--name`.
pub(crate) fn struct_name(name: &str) -> std::result::Result<String, &'static str> {
    // `gen` is a keyword only since edition 2024.
    let is_identifier =
        name != "gen" && syn::parse_str::<syn::Ident>(name).is_ok_and(|n| n == name);
    if !is_identifier {
        Err("a struct's name is a Rust identifier and not a keyword, such as `EvenZeros`")
    } else if TYPES_IN_USE.contains(&name.trim_start_matches("r#")) {
        Err("the generated code needs the primitive type of that name: choose another")
    } else {
        Ok(name.to_owned())
    }
}

pub(crate) fn source(dfa: &Dfa, name: &str, pattern: &str, backend: Backend) -> Result<String> {
    let mut item = Item::new(name, pattern);
    item.backend = backend;
    let file = syn::parse_file(&codegen::machine(dfa, &item).to_string()).map_err(|error| {
        Failure::new(format!("the generated code does not parse: {error}"), "please report this")
    })?;
    Ok(prettyplease::unparse(&file))
}
