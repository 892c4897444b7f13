//! The attributes on an item, and what they mean for the code that goes with it.

use proc_macro::{Delimiter, Span, TokenStream};

use crate::tokens::{Cursor, enclose, lex};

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
            attributes.written.extend([both.clone()]);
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
                conditions.extend(parts.next().into_iter().flatten().chain(lex(",")));
                parts.for_each(|part| self.add(part, &conditions));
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
        self.named("doc").count() == self.list.len()
    }

    /// The predicate under which the item exists, if it has a `cfg`.
    pub(crate) fn predicate(&self) -> Option<TokenStream> {
        let each = self.named("cfg").map(|cfg| {
            let unless = call("not", [call("all", [cfg.conditions.clone()])]);
            call("any", [unless, call("all", [cfg.inside()])])
        });
        self.named("cfg").next().map(|_| call("all", each))
    }

    /// `#[cfg(…)]`, or nothing.
    pub(crate) fn cfg(&self) -> TokenStream {
        self.predicate().map(|predicate| attribute(call("cfg", [predicate]))).unwrap_or_default()
    }

    /// The lints that the caller allows on the item, for the code behind it.
    pub(crate) fn allowances(&self) -> TokenStream {
        let lists = self.named("allow").chain(self.named("expect"));
        lists.map(|list| list.likewise(call("allow", [list.inside()]))).collect()
    }

    /// What an item needs that names the struct.
    pub(crate) fn for_neighbours(&self) -> TokenStream {
        let quiet = self.named("deprecated").map(|it| it.likewise(lex("allow(deprecated)")));
        [self.cfg(), self.allowances()].into_iter().chain(quiet).collect()
    }

    /// What an import needs that names a companion type.
    pub(crate) fn for_companions(&self) -> TokenStream {
        let hiding = self.named("doc").filter(|doc| doc.lists("hidden"));
        // Rustdoc would inline what a glob brings, hidden or not.
        let hidden = hiding.map(|doc| doc.likewise(lex("doc(hidden, no_inline)")));
        [self.cfg(), self.allowances()].into_iter().chain(hidden).collect()
    }

    /// What an item needs that names the caller's type, and is hidden if that is.
    pub(crate) fn for_aliases(&self) -> TokenStream {
        let hiding = self.named("doc").filter(|doc| doc.lists("hidden"));
        let hidden = hiding.map(|doc| doc.likewise(lex("doc(hidden)")));
        [self.for_neighbours()].into_iter().chain(hidden).collect()
    }

    /// Derives each of `traits` wherever the caller does not.
    pub(crate) fn derive(&self, traits: &[&str]) -> TokenStream {
        let derive = |paths: &str| lex(&format!("::core::prelude::v1::derive({paths})"));
        let (mut always, mut sometimes) = (Vec::new(), TokenStream::new());
        for &path in traits {
            let name = path.rsplit("::").next().unwrap_or(path);
            let theirs = self.named("derive").filter(|list| list.lists(name));
            let theirs: Vec<_> =
                theirs.map(|list| call("all", [list.conditions.clone()])).collect();
            if theirs.is_empty() {
                always.push(path);
            } else {
                let otherwise = call("not", [call("any", theirs)]);
                sometimes.extend([attribute(call("cfg_attr", [otherwise, derive(path)]))]);
            }
        }
        sometimes.extend([attribute(derive(&always.join(", ")))]);
        sometimes
    }
}

impl Attribute {
    fn inside(&self) -> TokenStream {
        self.arguments.clone().into_iter().flatten().collect()
    }

    /// Whether one of its arguments is a path that ends in `name`.
    fn lists(&self, name: &str) -> bool {
        let mut paths = self.arguments.clone().into_iter().flat_map(|list| list.split(','));
        paths.any(|mut path| {
            let mut path = path.group(Delimiter::None).unwrap_or(path);
            path.path().last().is_some_and(|last| last == name)
        })
    }

    /// The attribute `meta`, under the same conditions as this one.
    fn likewise(&self, meta: TokenStream) -> TokenStream {
        if self.conditions.is_empty() {
            return attribute(meta);
        }
        attribute(call("cfg_attr", [call("all", [self.conditions.clone()]), meta]))
    }
}

/// `#[meta]`
pub(crate) fn attribute(meta: TokenStream) -> TokenStream {
    enclose("#", Delimiter::Bracket, meta)
}

/// `name(first, second)`
pub(crate) fn call(name: &str, arguments: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let separated = arguments.into_iter().flat_map(|argument| [lex(","), argument]).skip(1);
    enclose(name, Delimiter::Parenthesis, separated.collect())
}
