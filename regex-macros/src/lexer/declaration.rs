//! Reads the item that the derive is on.
//!
//! The compiler has checked its syntax, expanded each `cfg_attr`, and taken out whatever a `cfg`
//! turns off.

use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};
use regex_arguments::error::{Error, fault};
use regex_arguments::tokens::{Cursor, Entry, append, join, lex};
use regex_core::lean::Gather;

use crate::attributes::Attributes;
use crate::block::Header;

pub(super) struct Declaration {
    pub(super) header: Header,
    pub(super) generics: Generics,
    pub(super) variants: Vec<Variant>,
}

#[derive(Default)]
pub(super) struct Generics {
    /// The name of the source's lifetime, with its `'`.
    pub(super) lifetime: Option<String>,
    /// What goes between the brackets after `impl`.
    parameters: TokenStream,
    /// What goes between those after the enum's name.
    arguments: TokenStream,
    /// The `where` clause.
    bounds: TokenStream,
}

pub(super) struct Variant {
    pub(super) attributes: Attributes,
    pub(super) name: Ident,
    /// `None` for a unit variant.
    pub(super) fields: Option<Vec<Field>>,
}

pub(super) struct Field {
    pub(super) attributes: Attributes,
    pub(super) name: Option<Ident>,
    pub(super) type_: Cursor,
}

impl Declaration {
    /// `None` if there is not even a name, which the compiler has reported.
    pub(super) fn read(mut input: Cursor, errors: &mut Vec<Error>) -> Option<Self> {
        let (attributes, visibility) = (Attributes::read(&mut input), input.visibility());
        let (keyword, name) = (input.ident()?, input.ident()?);
        let is_enum = keyword.to_string() == "enum";
        let (mut generics, extra) = Generics::read(&mut input);
        if !is_enum {
            let message = format!("a lexer is derived for an enum, and `{name}` is a {keyword}");
            let help = "declare an enum with a variant for each kind of token";
            errors.push(fault(keyword.span(), &message, help));
        } else if let Some(span) = extra {
            let message = "a lexer's enum may have one lifetime, and no other parameter";
            let help = "write `enum Token<'s>`, where `'s` is the source's, or `enum Token`";
            errors.push(fault(span, message, help));
        }
        input.group(Delimiter::Parenthesis);
        while input.peek(1).is_some() {
            generics.bounds.extend(input.next());
        }
        let body = input.group(Delimiter::Brace).filter(|_| is_enum);
        let read = |body: Cursor| body.entries(Entry::Expression).filter_map(Variant::read).list();
        let variants = body.map(read).unwrap_or_default();
        Some(Self { header: Header { attributes, visibility, name }, generics, variants })
    }

    /// `impl<…> Name<…> where …`
    pub(super) fn impl_head(&self) -> TokenStream {
        let Generics { parameters, arguments, bounds, .. } = &self.generics;
        let name = TokenTree::from(self.header.name.clone()).into();
        let parts = [lex("impl<"), parameters.clone(), lex(">"), name, lex("<")];
        join(&[join(&parts), arguments.clone(), lex(">"), bounds.clone()])
    }
}

impl Generics {
    /// Also gives the place of the first parameter that a lexer cannot have.
    fn read(input: &mut Cursor) -> (Self, Option<Span>) {
        let (mut generics, mut extra) = (Self::default(), None);
        if !input.punct('<') {
            return (generics, extra);
        }
        for mut parameter in up_to(input, '>').entries(Entry::Type) {
            Attributes::read(&mut parameter);
            let mut parameter = up_to(&mut parameter, '=');
            append(&mut generics.parameters, &[parameter.clone().collect(), lex(",")]);
            parameter.word("const");
            let parameter = parameter.group(Delimiter::None).unwrap_or(parameter);
            let (span, is_lifetime) = (parameter.span(), parameter.is_punct(0, '\''));
            let name: TokenStream = parameter.take(1 + usize::from(is_lifetime)).collect();
            if is_lifetime && generics.lifetime.is_none() {
                generics.lifetime = Some(name.to_string());
            } else {
                extra.get_or_insert(span);
            }
            append(&mut generics.arguments, &[name, lex(",")]);
        }
        (generics, extra)
    }
}

/// The tokens before the first `end` that is outside angle brackets, which is dropped.
fn up_to(input: &mut Cursor, end: char) -> Cursor {
    let (mut taken, mut depth) = (TokenStream::new(), 0);
    while !(input.is_empty() || depth == 0 && input.punct(end)) {
        depth += i32::from(input.is_punct(0, '<')) - i32::from(input.is_punct(0, '>'));
        let is_arrow = input.is_punct(0, '-') && input.is_punct(1, '>');
        taken.extend(input.take(1 + usize::from(is_arrow)));
    }
    Cursor::new(taken)
}

impl Variant {
    fn read(mut input: Cursor) -> Option<Self> {
        let (attributes, _) = (Attributes::read(&mut input), input.visibility());
        let name = input.ident()?;
        let are_named = input.is_group(0, Delimiter::Brace);
        let fields = input.any_group().map(|fields| {
            fields.entries(Entry::Type).map(|field| Field::read(field, are_named)).list()
        });
        Some(Self { attributes, name, fields })
    }
}

impl Field {
    fn read(mut input: Cursor, is_named: bool) -> Self {
        let (attributes, _) = (Attributes::read(&mut input), input.visibility());
        let name = is_named.then(|| input.ident().filter(|_| input.punct(':'))).flatten();
        Self { attributes, name, type_: input }
    }
}
