//! What a faulty lexer declares, so that no error follows from its own. As for the other macros, its
//! types are erroneous ones: see `crate::stand_in`.

use proc_macro::{Delimiter, TokenStream};

use super::declaration::Declaration;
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
    let methods = format!(
        "{{
            pub fn lexer(_: {faulty}) -> {faulty} {{ loop {{}} }}
            pub fn lexer_at(_: {faulty}, _: {faulty}) -> {faulty} {{ loop {{}} }}
        }}"
    );
    let parts = [
        enclose(&format!("mod {module}"), Delimiter::Brace, types.collect()),
        visibility.clone(),
        lex(&format!("type {name}Lexer<'s> = {faulty};")),
        visibility.clone(),
        lex(&format!("type {name}Error = {faulty};")),
        of.impl_head(),
        lex(&methods),
    ];
    parts.into_iter().collect()
}
