//! The outside of an expansion: a unit struct, a private module, and methods that join the two.
//!
//! The machine lives in a module because none of the caller's names are visible there.

use std::fmt;

use super::Backend;
use super::link::{self, Needs};
use super::lints::allowances;
use super::text::put;
use crate::lean::Gather;

/// The struct to generate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Item {
    /// The struct's name: a Rust identifier.
    pub name: String,
    /// The source text, for `pattern()` and the documentation.
    pub pattern: String,
    /// The struct's visibility; `pub` at first.
    pub visibility: String,
    /// Which kind of code to generate.
    pub backend: Backend,
    /// Whether to use `regex-runtime`: for its engines, in place of a copy, and for its traits.
    pub runtime: bool,
    /// The path of that crate.
    #[doc(hidden)]
    pub runtime_path: String,
    /// The path from the struct to its module, if that is not `__Name`.
    #[doc(hidden)]
    pub module_path: Option<String>,
    /// Gives an identifier as the compiler will read it, in Unicode's normal form C. A macro can ask
    /// the compiler, which spares this crate the tables.
    #[doc(hidden)]
    pub normalize: fn(&str) -> String,
}

impl Item {
    /// A public struct on the default backend.
    pub fn new(name: &str, pattern: &str) -> Self {
        Self {
            name: name.to_owned(),
            pattern: pattern.to_owned(),
            visibility: "pub".to_owned(),
            backend: Backend::default(),
            runtime: false,
            runtime_path: "::regex_runtime".to_owned(),
            module_path: None,
            normalize: str::to_owned,
        }
    }

    pub(super) fn bare_name(&self) -> &str {
        self.name.trim_start_matches("r#")
    }

    /// The path of the private module.
    pub(super) fn module(&self) -> String {
        self.module_path.clone().unwrap_or_else(|| format!("__{}", self.bare_name()))
    }
}

/// Generated source. It displays as the whole of it, fit to stand in a file of its own.
#[derive(Clone, Debug)]
pub struct Code {
    module: String,
    body: String,
    /// The engines that have to be copied in beside the body.
    needs: Needs,
    declaration: String,
    docs: Vec<String>,
    exports: Vec<String>,
    impls: String,
}

/// What a generator supplies; [`Code::new`] puts it together.
pub(super) struct Parts {
    pub(super) docs: Vec<String>,
    /// The module's items, which name what they need of `regex-engine` as `engine::folder::file::…`.
    pub(super) module: String,
    /// Types of the module that get a name beside the struct, its name being their prefix.
    pub(super) exports: &'static [&'static str],
    /// Like `exports`, for names that have to give way to the caller's own.
    pub(super) yielding: &'static [&'static str],
    /// The names of the methods' parameters.
    pub(super) parameters: &'static [&'static str],
    pub(super) impls: String,
}

impl Code {
    pub(super) fn new(item: &Item, parts: Parts) -> Self {
        let (module, visibility, name) = (item.module(), &item.visibility, item.bare_name());
        let (mut body, mut needs) = (parts.module, Needs::new());
        match link::named_in(&body) {
            named if named.is_empty() => {}
            _ if item.runtime => put!(body, "use {}::__private::engine;", item.runtime_path),
            named => needs = named,
        }
        let mut exports = Vec::new();
        for export in parts.exports {
            exports.push(format!("{visibility} use {module}::{export} as {name}{export};\n"));
        }
        // An item of the caller's hides a name that comes by a glob. Each name has a glob of its
        // own, as the compiler warns of hiding part of a public one.
        for (index, export) in parts.yielding.iter().enumerate() {
            let reach = if visibility == "pub" { "pub" } else { "pub(crate)" };
            let import = format!("{reach} use super::{export} as {name}{export};");
            put!(body, "pub mod name_{index} {{ {}{import} }}", allowances(&import));
            exports.push(format!("{visibility} use {module}::name_{index}::*;\n"));
        }
        exports.iter_mut().for_each(|export| export.insert_str(0, &allowances(export)));
        // A constant of the caller's would turn a parameter of the same name into a pattern,
        // unless a function hides it.
        let mut impls = String::from("const _: () = {\n");
        for parameter in parts.parameters {
            put!(impls, "fn {parameter}() {{}}");
        }
        put!(impls, "{}}};", parts.impls);
        let declaration = format!("{visibility} struct {};", item.name);
        Self { module, body, needs, declaration, docs: parts.docs, exports, impls }
    }

    /// The traits that the struct should derive, by paths that no other derive macro can take.
    #[doc(hidden)]
    pub const DERIVES: [&str; 4] = [
        "::core::clone::Clone",
        "::core::marker::Copy",
        "::core::fmt::Debug",
        "::core::default::Default",
    ];

    /// The items of the private module, which lead with the machine.
    #[doc(hidden)]
    pub fn body(&self) -> &str {
        &self.body
    }

    /// Whether the body needs the module of [`engines`](Self::engines) in scope.
    #[doc(hidden)]
    pub fn needs_copy(&self) -> bool {
        !self.needs.is_empty()
    }

    /// One `mod engine` that serves all of `codes`, or nothing if none needs it.
    #[doc(hidden)]
    pub fn engines(codes: &[&Self]) -> String {
        let mut needs = Needs::new();
        for code in codes {
            needs.extend(&code.needs);
        }
        if needs.is_empty() { String::new() } else { link::copy(needs) }
    }

    /// The lines of the struct's documentation.
    #[doc(hidden)]
    pub fn docs(&self) -> &[String] {
        &self.docs
    }

    /// The imports that name the struct's companion types.
    #[doc(hidden)]
    pub fn exports(&self) -> &[String] {
        &self.exports
    }

    /// One item that holds the struct's methods and traits.
    #[doc(hidden)]
    pub fn impls(&self) -> &str {
        &self.impls
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The compiler keeps quiet about a macro's output, but not about source in a file.
        let allow = "#[allow(dead_code, non_snake_case, unreachable_patterns, unreachable_pub, \
                     unused_imports, unused_unsafe, clippy::all, clippy::pedantic, clippy::nursery)]";
        writeln!(f, "{allow}\nmod {} {{\n{}{}}}", self.module, self.body, Self::engines(&[self]))?;
        for line in &self.docs {
            writeln!(f, "#[doc = {line:?}]")?;
        }
        writeln!(f, "#[derive({})]\n{}", Self::DERIVES.join(", "), self.declaration)?;
        self.exports.iter().chain([&self.impls]).try_for_each(|item| write!(f, "{allow}\n{item}"))
    }
}

/// Documentation lines that show `text` as it is.
pub(super) fn verbatim(text: &str) -> Vec<String> {
    let longest_run = text.split(|c| c != '`').map(str::len).largest();
    let fence = "`".repeat(longest_run.max(2) + 1);
    let lines = text.split(['\n', '\r']).map(|line| format!(" {line}"));
    [format!(" {fence}text")].into_iter().chain(lines).chain([format!(" {fence}")]).list()
}
