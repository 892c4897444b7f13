//! What a faulty lexer declares, so that no error follows from its own. As for the other macros, its
//! types are erroneous ones: see `crate::stand_in`.

use proc_macro::{Delimiter, TokenStream};

use super::declaration::Declaration;
use super::rules;
use crate::error::Error;
use crate::stand_in::erroneous;
use crate::tokens::{enclose, lex};

/// Shows `errors` in the order of the source. Those of one fragment count as one.
pub(super) fn declare(of: &Declaration, module: &str, mut errors: Vec<Error>) -> TokenStream {
    let mut shown = std::collections::BTreeSet::new();
    errors.retain(|error| error.fragment.is_none_or(|fragment| shown.insert(fragment)));
    errors.sort_by_key(|error| (error.span.line(), error.span.column()));
    let types = errors.iter().enumerate().map(|(n, error)| erroneous(&format!("Faulty{n}"), error));

    let (name, visibility) = (of.header.bare_name(), &of.header.visibility);
    let faulty = format!("{module}::Faulty0");
    // A function that only a `with` names would otherwise be an unused import.
    let conversions = of.variants.iter().flat_map(rules::conversions);
    let uses = conversions.flat_map(|with| [lex(&format!("let _: {faulty} =")), with, lex(";")]);
    let body = uses.chain([lex("loop {}")]).collect();
    let methods = [
        enclose(&format!("pub fn lexer(_: {faulty}) -> {faulty}"), Delimiter::Brace, body),
        lex(&format!("pub fn lexer_at(_: {faulty}, _: {faulty}) -> {faulty} {{ loop {{}} }}")),
    ];
    let parts = [
        enclose(&format!("mod {module}"), Delimiter::Brace, types.collect()),
        visibility.clone(),
        lex(&format!("type {name}Lexer<'s> = {faulty};")),
        visibility.clone(),
        lex(&format!("type {name}Error = {faulty};")),
        of.impl_head(),
        enclose("", Delimiter::Brace, methods.into_iter().collect()),
    ];
    parts.into_iter().collect()
}
