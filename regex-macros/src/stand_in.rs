//! What a block declares in place of a struct whose pattern is faulty.
//!
//! The error stands where a type would, and the struct's names are aliases of that type. The
//! compiler says nothing more about a value of an erroneous type, so whatever is done with it, one
//! mistake gives one error.

use proc_macro::{Delimiter, TokenStream};
use regex_arguments::error::Error;
use regex_arguments::tokens::{append, enclose, join, lex};
use regex_core::lean::Gather;

use crate::block::Header;
use crate::form::Macro;

pub(crate) struct StandIns<'a> {
    /// The call's private module.
    module: &'a str,
    of: &'a Macro,
    /// The items for that module.
    inside: TokenStream,
    /// The errors that belong to no struct.
    loose: Vec<Error>,
    /// For each erroneous type, the fragment whose error it is.
    types: Vec<Option<usize>>,
    structs: usize,
}

impl<'a> StandIns<'a> {
    pub(crate) fn new(module: &'a str, of: &'a Macro) -> Self {
        let inside = TokenStream::new();
        Self { module, of, inside, loose: Vec::new(), types: Vec::new(), structs: 0 }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.loose.is_empty() && self.types.is_empty()
    }

    /// Shows an error that belongs to no struct.
    pub(crate) fn report(&mut self, error: &Error) {
        self.loose.push(error.clone());
    }

    /// Shows `error`, unless it is a fragment's and has been shown. Gives the struct's names.
    pub(crate) fn declare(&mut self, header: &Header, error: &Error) -> TokenStream {
        let (module, faulty) = (self.module, self.faulty_type(header, error));
        let Header { attributes, visibility, name } = header;
        let bare = header.bare_name();
        let mut items = vec![
            format!("type {name} = {module}::{faulty};"),
            format!("const {name}: {name} = ::core::marker::PhantomData;"),
        ];
        for companion in self.of.companions {
            items.push(format!("type {bare}{companion} = {module}::{faulty};"));
        }
        self.structs += 1;
        for (index, companion) in self.of.yielding.iter().enumerate() {
            let holder = format!("name_{}_{index}", self.structs);
            let alias = format!("pub type {bare}{companion} = super::{faulty};");
            append(
                &mut self.inside,
                &[attributes.cfg(), lex(&format!("pub mod {holder} {{ {alias} }}"))],
            );
            items.push(format!("use {module}::{holder}::*;"));
        }
        let declare = |item: &String| join(&[attributes.cfg(), visibility.clone(), lex(item)]);
        join(&items.iter().map(declare).list())
    }

    /// The name of a type that is `error`.
    fn faulty_type(&mut self, header: &Header, error: &Error) -> String {
        let shown = self.types.iter().position(|&it| it.is_some() && it == error.fragment);
        let name = format!("Faulty{}", shown.unwrap_or(self.types.len()));
        if shown.is_none() {
            self.types.push(error.fragment);
            if error.fragment.is_none() {
                append(&mut self.inside, &[header.attributes.cfg()]);
            }
            append(&mut self.inside, &[erroneous(&name, error)]);
        }
        name
    }

    /// The items for the call's module, and the errors that no type stands for.
    pub(crate) fn finish(self) -> (TokenStream, TokenStream) {
        let is_new =
            |error: &&Error| error.fragment.is_none() || !self.types.contains(&error.fragment);
        let reports = self.loose.iter().filter(is_new).map(Error::to_tokens).list();
        (self.inside, join(&reports))
    }
}

/// Declares the type `name`, which shows `error`.
pub(crate) fn erroneous(name: &str, error: &Error) -> TokenStream {
    let array = join(&[lex("();"), error.to_tokens()]);
    // A bare array would have methods of its own, such as `split`.
    let head = format!("pub type {name} = ::core::marker::PhantomData<");
    join(&[enclose(&head, Delimiter::Bracket, array), lex(">;")])
}
