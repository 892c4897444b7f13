//! What a faulty lexer declares, so that no error follows from its own. As for the other macros, its
//! types are erroneous ones: see `crate::stand_in`.

use proc_macro::{Delimiter, TokenStream};
use regex_arguments::error::Error;
use regex_arguments::tokens::{append, enclose, join, lex};
use regex_core::lean::{self, Gather};

use super::declaration::Declaration;
use super::rules;
use crate::stand_in::erroneous;

/// Shows `errors` in the order of the source. Those of one fragment count as one.
pub(super) fn declare(of: &Declaration, module: &str, mut errors: Vec<Error>) -> TokenStream {
    let mut shown = Vec::new();
    errors.retain(|error| {
        let is_new = error.fragment.is_none() || !shown.contains(&error.fragment);
        shown.push(error.fragment);
        is_new
    });
    lean::sort_by_key(&mut errors, |error| (error.span.line(), error.span.column()));
    let types = errors.iter().enumerate().map(|(n, error)| erroneous(&format!("Faulty{n}"), error));

    let (name, visibility) = (of.header.bare_name(), &of.header.visibility);
    let faulty = format!("{module}::Faulty0");
    // A function that only a `with` names would otherwise be an unused import.
    let mut body = TokenStream::new();
    for variant in &of.variants {
        for with in rules::conversions(variant) {
            append(&mut body, &[lex(&format!("let _: {faulty} =")), with, lex(";")]);
        }
    }
    append(&mut body, &[lex("loop {}")]);
    let methods = [
        enclose(&format!("pub fn lexer(_: {faulty}) -> {faulty}"), Delimiter::Brace, body),
        lex(&format!("pub fn lexer_at(_: {faulty}, _: {faulty}) -> {faulty} {{ loop {{}} }}")),
    ];
    let parts = [
        enclose(&format!("mod {module}"), Delimiter::Brace, join(&types.list())),
        visibility.clone(),
        lex(&format!("type {name}Lexer<'s> = {faulty};")),
        visibility.clone(),
        lex(&format!("type {name}Error = {faulty};")),
        of.impl_head(),
        enclose("", Delimiter::Brace, join(&methods)),
    ];
    join(&parts)
}
