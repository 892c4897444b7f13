//! The attributes on an item, and what they mean for the code that goes with it.

use std::slice;

use proc_macro::{Delimiter, Span, TokenStream};
use regex_arguments::tokens::{Cursor, append, enclose, join, lex};
use regex_core::lean::Gather;

#[derive(Default)]
pub(crate) struct Attributes {
    /// All of them, untouched.
    pub(crate) written: TokenStream,
    list: Vec<Attribute>,
}

/// One attribute, taken out of any `cfg_attr`.
pub(crate) struct Attribute {
    /// The predicates of the `cfg_attr`s around it, each followed by a comma.
    conditions: TokenStream,
    /// The last name of its path.
    pub(crate) name: String,
    /// Whether that name is the whole path.
    is_bare: bool,
    /// The place of that path.
    pub(crate) span: Span,
    /// What is in its brackets, if it has any.
    pub(crate) arguments: Option<Cursor>,
}

impl Attributes {
    pub(crate) fn read(input: &mut Cursor) -> Self {
        let mut attributes = Self::default();
        while input.is_punct(0, '#') && input.is_group(1, Delimiter::Bracket) {
            let both: TokenStream = input.take(2).collect();
            append(&mut attributes.written, slice::from_ref(&both));
            let mut both = Cursor::new(both);
            both.next();
            if let Some(inside) = both.any_group() {
                attributes.add(inside, &TokenStream::new());
            }
        }
        attributes
    }

    fn add(&mut self, mut meta: Cursor, conditions: &TokenStream) {
        if let Some(variable) = meta.group(Delimiter::None) {
            // It is the whole attribute, or only its path.
            return self.add(Cursor::new(variable.chain(meta).collect()), conditions);
        }
        let span = meta.span();
        let path = meta.path();
        let (name, is_bare) = (path.last().cloned().unwrap_or_default(), path.len() == 1);
        match meta.group(Delimiter::Parenthesis) {
            Some(arguments) if name == "cfg_attr" => {
                let mut parts = arguments.split(',').into_iter();
                let mut conditions = conditions.clone();
                let condition = parts.next().map(Iterator::collect).unwrap_or_default();
                append(&mut conditions, &[condition, lex(",")]);
                for part in parts {
                    self.add(part, &conditions);
                }
            }
            arguments => {
                let conditions = conditions.clone();
                self.list.push(Attribute { conditions, name, is_bare, span, arguments });
            }
        }
    }

    pub(crate) fn named(&self, name: &str) -> impl Iterator<Item = &Attribute> {
        self.list.iter().filter(move |attribute| attribute.name == name)
    }

    /// Those that could belong to a derive macro, in the order written.
    pub(crate) fn helpers(&self) -> impl Iterator<Item = &Attribute> {
        self.list.iter().filter(|attribute| attribute.is_bare)
    }

    /// Whether there are doc comments.
    pub(crate) fn has_docs(&self) -> bool {
        self.named("doc").any(|doc| doc.arguments.is_none())
    }

    pub(crate) fn has_only_docs(&self) -> bool {
        self.named("doc").tally() == self.list.len()
    }

    /// The predicate under which the item exists, if it has a `cfg`.
    pub(crate) fn predicate(&self) -> Option<TokenStream> {
        let each = self.named("cfg").map(|cfg| {
            let unless = call("not", &[call("all", slice::from_ref(&cfg.conditions))]);
            call("any", &[unless, call("all", &[cfg.inside()])])
        });
        self.named("cfg").next().map(|_| call("all", &each.list()))
    }

    /// `#[cfg(…)]`, or nothing.
    pub(crate) fn cfg(&self) -> TokenStream {
        self.predicate().map(|predicate| attribute(call("cfg", &[predicate]))).unwrap_or_default()
    }

    /// The lints that the caller allows on the item, for the code behind it.
    pub(crate) fn allowances(&self) -> TokenStream {
        let lists = self.named("allow").chain(self.named("expect"));
        join(&lists.map(|list| list.likewise(call("allow", &[list.inside()]))).list())
    }

    /// What an item needs that names the struct.
    pub(crate) fn for_neighbours(&self) -> TokenStream {
        let quiet = self.named("deprecated").map(|it| it.likewise(lex("allow(deprecated)")));
        join(&[self.cfg(), self.allowances(), join(&quiet.list())])
    }

    /// What an import needs that names a companion type.
    pub(crate) fn for_companions(&self) -> TokenStream {
        let hiding = self.named("doc").filter(|doc| doc.lists("hidden"));
        // Rustdoc would inline what a glob brings, hidden or not.
        let hidden = hiding.map(|doc| doc.likewise(lex("doc(hidden, no_inline)")));
        join(&[self.cfg(), self.allowances(), join(&hidden.list())])
    }

    /// What an item needs that names the caller's type, and is hidden if that is.
    pub(crate) fn for_aliases(&self) -> TokenStream {
        let hiding = self.named("doc").filter(|doc| doc.lists("hidden"));
        let hidden = hiding.map(|doc| doc.likewise(lex("doc(hidden)")));
        join(&[self.for_neighbours(), join(&hidden.list())])
    }

    /// Derives each of `traits` wherever the caller does not.
    pub(crate) fn derive(&self, traits: &[&str]) -> TokenStream {
        let derive = |paths: &str| lex(&format!("::core::prelude::v1::derive({paths})"));
        let (mut always, mut sometimes) = (Vec::new(), TokenStream::new());
        for &path in traits {
            let name = path.rsplit("::").next().unwrap_or(path);
            let theirs = self.named("derive").filter(|list| list.lists(name));
            let theirs = theirs.map(|list| call("all", slice::from_ref(&list.conditions))).list();
            if theirs.is_empty() {
                always.push(path);
            } else {
                let otherwise = call("not", &[call("any", &theirs)]);
                append(&mut sometimes, &[attribute(call("cfg_attr", &[otherwise, derive(path)]))]);
            }
        }
        append(&mut sometimes, &[attribute(derive(&always.join(", ")))]);
        sometimes
    }
}

impl Attribute {
    fn inside(&self) -> TokenStream {
        self.arguments.clone().map(Iterator::collect).unwrap_or_default()
    }

    /// Whether one of its arguments is a path that ends in `name`.
    fn lists(&self, name: &str) -> bool {
        let Some(list) = self.arguments.clone() else { return false };
        list.split(',').iter().any(|path| {
            let mut path = path.clone();
            let mut path = path.group(Delimiter::None).unwrap_or(path);
            path.path().last().is_some_and(|last| last == name)
        })
    }

    /// The attribute `meta`, under the same conditions as this one.
    fn likewise(&self, meta: TokenStream) -> TokenStream {
        if self.conditions.is_empty() {
            return attribute(meta);
        }
        attribute(call("cfg_attr", &[call("all", slice::from_ref(&self.conditions)), meta]))
    }
}

/// `#[meta]`
pub(crate) fn attribute(meta: TokenStream) -> TokenStream {
    enclose("#", Delimiter::Bracket, meta)
}

/// `name(first, second)`
pub(crate) fn call(name: &str, arguments: &[TokenStream]) -> TokenStream {
    let mut separated = Vec::new();
    for argument in arguments {
        if !separated.is_empty() {
            separated.push(lex(","));
        }
        separated.push(argument.clone());
    }
    enclose(name, Delimiter::Parenthesis, join(&separated))
}
