//! The expression form and the item form, which differ only in what surrounds the generated code.
//!
//! A call has one private module. With one struct, that is the struct's own. With several, it holds
//! a module for each beside the one copy of the engines, as `super` could not reach a copy that
//! stood in the body of a function.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};
use regex_arguments::error::{Error, Result};
use regex_arguments::options::Settings;
use regex_arguments::patterns::Patterns;
use regex_arguments::tokens::{Cursor, append, enclose, join, lex};
use regex_core::codegen::{Code, Item};
use regex_core::lean::Gather;

use crate::attributes::{Attributes, attribute, call};
use crate::block::{Block, Header};
use crate::stand_in::StandIns;

/// What sets one macro apart from another.
pub(crate) struct Macro {
    /// The struct's name in the expression form.
    pub(crate) anonymous: &'static str,
    /// What follows a struct's name in the names of its companion types.
    pub(crate) companions: &'static [&'static str],
    /// The same, for the names that give way to the caller's own.
    pub(crate) yielding: &'static [&'static str],
    /// Reads a pattern and its options, and generates the code.
    pub(crate) generate: fn(&mut Cursor, &mut Patterns, Item) -> Result<Code>,
}

/// Gives `item` the options that concern its code.
pub(crate) fn apply(settings: &Settings, item: &mut Item) {
    item.backend = settings.backend;
    item.runtime = settings.runtime;
    if let Some(path) = &settings.runtime_path {
        item.runtime_path.clone_from(path);
    }
}

pub(crate) fn expand(input: TokenStream, this: &Macro) -> TokenStream {
    let input = Cursor::new(input);
    if Block::is_next(&input) {
        return items(input, this);
    }
    expression(input, this).unwrap_or_else(|error| error.to_tokens())
}

fn expression(mut input: Cursor, this: &Macro) -> Result<TokenStream> {
    let name = Ident::new(this.anonymous, Span::call_site());
    let header = Header { attributes: Attributes::default(), visibility: TokenStream::new(), name };
    let (module, mut patterns) = (format!("__{}", this.anonymous), Patterns::default());
    let code = (this.generate)(&mut input, &mut patterns, item(&header, module.clone()))?;
    let inside = [
        own_module(&module, &header, &code),
        declaration(&header, &code),
        patterns.dependencies(),
        lex(this.anonymous),
    ];
    Ok(enclose("", Delimiter::Brace, join(&inside)))
}

fn items(input: Cursor, this: &Macro) -> TokenStream {
    let mut patterns = Patterns::default();
    let Block { structs, errors } = Block::read(input, &mut patterns);
    let Some((first, _)) = structs.first() else {
        return join(&errors.iter().map(Error::to_tokens).list());
    };
    let (outer, is_alone) = (fresh_module(&first.bare_name()), structs.len() == 1);
    let mut stand_ins = StandIns::new(&outer, this);
    errors.iter().for_each(|error| stand_ins.report(error));

    let (mut sound, mut outside) = (Vec::new(), TokenStream::new());
    for (header, arguments) in structs {
        let path = if is_alone { outer.clone() } else { format!("{outer}::{}", header.module()) };
        let item = item(&header, path);
        match arguments.and_then(|mut input| (this.generate)(&mut input, &mut patterns, item)) {
            Ok(code) => {
                append(&mut outside, &[declaration(&header, &code), companions(&header, &code)]);
                sound.push((header, code));
            }
            Err(error) => append(&mut outside, &[stand_ins.declare(&header, &error)]),
        }
    }
    if stand_ins.is_empty()
        && let Err(error) = patterns.check_unused()
    {
        stand_ins.report(&error);
    }

    let (faulty, reports) = stand_ins.finish();
    let module = match &sound[..] {
        [(header, code)] if is_alone => own_module(&outer, header, code),
        _ => shared_module(&outer, &sound, faulty),
    };
    join(&[module, reports, outside, patterns.dependencies()])
}

impl Header {
    pub(crate) fn bare_name(&self) -> String {
        self.name.to_string().trim_start_matches("r#").to_owned()
    }

    /// The name of the struct's module within a shared one.
    fn module(&self) -> String {
        format!("__{}", self.bare_name())
    }
}

/// `__Name` for the first call in a crate that wants it, then `__2_Name` and so on.
///
/// An import may not begin with a name that both a macro and a glob have brought into scope, so a
/// module's name must differ from that of any which `use super::*` might bring. Nothing in a call's
/// tokens tells it from another, and its line would rename the code at every edit above it. The
/// compiler expands a crate's macros in a fixed order, so a count is the same in every build.
pub(crate) fn fresh_module(name: &str) -> String {
    static USES: Mutex<BTreeMap<String, u64>> = Mutex::new(BTreeMap::new());
    let mut uses = USES.lock().unwrap_or_else(PoisonError::into_inner);
    match *uses.entry(name.to_owned()).and_modify(|count| *count += 1).or_insert(1) {
        1 => format!("__{name}"),
        count => format!("__{count}_{name}"),
    }
}

pub(crate) fn item(header: &Header, module: String) -> Item {
    let mut item = Item::new(&header.name.to_string(), "");
    item.visibility = header.visibility.to_string();
    item.module_path = Some(module);
    item.normalize = |name| lex(name).to_string();
    item
}

/// The module of a call's only struct.
fn own_module(name: &str, header: &Header, code: &Code) -> TokenStream {
    let module = format!("mod {name} {{ {} {} }}", code.body(), Code::engines(&[code]));
    join(&[header.attributes.cfg(), header.attributes.allowances(), lex(&module)])
}

fn shared_module(name: &str, structs: &[(Header, Code)], mut inside: TokenStream) -> TokenStream {
    for (header, code) in structs {
        let import = if code.needs_copy() { "use super::engine;" } else { "" };
        let module = format!("pub mod {} {{ {} {import} }}", header.module(), code.body());
        append(
            &mut inside,
            &[header.attributes.cfg(), header.attributes.allowances(), lex(&module)],
        );
    }
    let (mut users, mut codes) = (Vec::new(), Vec::new());
    for (header, code) in structs {
        if code.needs_copy() {
            users.push(&header.attributes);
            codes.push(code);
        }
    }
    if !users.is_empty() {
        if let Some(each) = users.iter().map(|user| user.predicate()).list_if_all() {
            append(&mut inside, &[attribute(call("cfg", &[call("any", &each)]))]);
        }
        append(&mut inside, &users.iter().map(|user| user.allowances()).list());
        append(&mut inside, &[lex(&Code::engines(&codes))]);
    }
    enclose(&format!("mod {name}"), Delimiter::Brace, inside)
}

/// The struct and its methods.
fn declaration(header: &Header, code: &Code) -> TokenStream {
    let Header { attributes, visibility, name } = header;
    let gap = attributes.has_docs().then_some("");
    let docs = gap.into_iter().chain(code.docs().iter().map(String::as_str));
    let parts = [
        attributes.written.clone(),
        lex(&docs.map(|line| format!("#[doc = {line:?}]")).joined("")),
        attributes.derive(&Code::DERIVES),
        visibility.clone(),
        lex("struct"),
        TokenTree::from(name.clone()).into(),
        lex(";"),
        attributes.for_neighbours(),
        lex(code.impls()),
    ];
    join(&parts)
}

/// The names of the struct's companion types.
fn companions(header: &Header, code: &Code) -> TokenStream {
    let before = header.attributes.for_companions();
    join(&code.exports().iter().map(|export| join(&[before.clone(), lex(export)])).list())
}
