//! The outside of an expansion: a unit struct, a private module, and methods that join the two.
//!
//! The machine lives in a module because none of the caller's names are visible there.

use std::fmt;

use super::link;
use super::text::put;

/// Which kind of code to generate. All kinds give the same answers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// The fastest code for the machine's shape, vector instructions included.
    #[default]
    Auto,
    /// The fastest code with no `unsafe`.
    Safe,
    /// The plain `match` loop and nothing else.
    Match,
}

impl Backend {
    /// The backend called `auto`, `safe` or `match`.
    pub fn from_name(name: &str) -> Option<Self> {
        match name {
            "auto" => Some(Self::Auto),
            "safe" => Some(Self::Safe),
            "match" => Some(Self::Match),
            _ => None,
        }
    }
}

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
        }
    }

    fn bare_name(&self) -> &str {
        self.name.trim_start_matches("r#")
    }

    /// The name of the private module.
    pub(super) fn module(&self) -> String {
        format!("__{}", self.bare_name())
    }
}

/// Generated source. It displays as the whole of it, fit to stand in a file of its own.
#[derive(Clone, Debug)]
pub struct Code {
    module: String,
    declaration: String,
    docs: Vec<String>,
    items: Vec<String>,
}

/// What a generator supplies; [`Code::new`] puts it together.
pub(super) struct Parts {
    pub(super) docs: Vec<String>,
    /// The module's items, which name what they need of `regex-engine` as `engine::folder::file::…`.
    pub(super) module: String,
    /// Types of the module that get a name beside the struct, its name being their prefix.
    pub(super) exports: &'static [&'static str],
    /// Like `exports`, for names that have to give way to the caller's own.
    #[expect(dead_code)]
    pub(super) yielding: &'static [&'static str],
    /// The names of the methods' parameters.
    pub(super) parameters: &'static [&'static str],
    pub(super) impls: String,
}

impl Code {
    pub(super) fn new(item: &Item, parts: Parts) -> Self {
        let (module, visibility) = (item.module(), &item.visibility);
        let mut items = Vec::new();
        for export in parts.exports {
            let name = item.bare_name();
            items.push(format!("{visibility} use {module}::{export} as {name}{export};\n"));
        }
        // A constant of the caller's would turn a parameter of the same name into a pattern,
        // unless a function hides it.
        let mut block = String::from("const _: () = {\n");
        for parameter in parts.parameters {
            put!(block, "fn {parameter}() {{}}");
        }
        put!(block, "{}}};", parts.impls);
        items.push(block);
        let engine = match link::named_in(&parts.module) {
            needs if needs.is_empty() => String::new(),
            _ if item.runtime => format!("use {}::__private::engine;\n", item.runtime_path),
            needs => link::copy(needs),
        };
        Self {
            module: format!("mod {module} {{\n{}{engine}}}\n", parts.module),
            declaration: format!("{visibility} struct {};", item.name),
            docs: parts.docs,
            items,
        }
    }

    /// The traits that the struct should derive.
    #[doc(hidden)]
    pub const DERIVES: [&str; 4] = ["Clone", "Copy", "Debug", "Default"];

    /// The private module, which comes first so that an expansion leads with the machine.
    #[doc(hidden)]
    pub fn module(&self) -> &str {
        &self.module
    }

    /// The lines of the struct's documentation.
    #[doc(hidden)]
    pub fn docs(&self) -> &[String] {
        &self.docs
    }

    /// The items that follow the struct.
    #[doc(hidden)]
    pub fn items(&self) -> &[String] {
        &self.items
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The compiler keeps quiet about a macro's output, but not about source in a file.
        let allow = "#[allow(dead_code, non_snake_case, unreachable_patterns, unreachable_pub, \
                     unused_imports, unused_unsafe, clippy::all, clippy::pedantic, clippy::nursery)]";
        write!(f, "{allow}\n{}", self.module)?;
        for line in &self.docs {
            writeln!(f, "#[doc = {line:?}]")?;
        }
        writeln!(f, "#[derive({})]\n{}", Self::DERIVES.join(", "), self.declaration)?;
        self.items.iter().try_for_each(|item| write!(f, "{allow}\n{item}"))
    }
}

/// Documentation lines that show `text` as it is.
pub(super) fn verbatim(text: &str) -> Vec<String> {
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    let lines = text.split(['\n', '\r']).map(|line| format!(" {line}"));
    [format!(" {fence}text")].into_iter().chain(lines).chain([format!(" {fence}")]).collect()
}
