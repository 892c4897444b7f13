//! Reads the `name = value` options that follow a pattern.

use proc_macro::Span;
use regex_core::codegen::Backend;
use regex_core::{Limits, Options};

use crate::error::{Result, fault};
use crate::literal::Value;
use crate::tokens::Cursor;

#[derive(Default)]
pub struct Settings {
    pub options: Options,
    pub backend: Backend,
    pub runtime: bool,
    pub runtime_path: Option<String>,
}

/// Reads to the end of `input`. `known` names the options of the macro at hand.
pub fn parse(input: &mut Cursor, known: &[&str]) -> Result<Settings> {
    let list = || format!("the options are `{}`", known.join("`, `"));
    let (mut settings, mut seen) = (Settings::default(), Vec::new());
    while !input.is_empty() {
        if !input.punct(',') {
            let help = "put `,` before each option, and `;` after each item";
            return Err(fault(input.span(), "unexpected token", help));
        }
        if input.is_empty() {
            break;
        }
        let span = input.span();
        let Some(name) = input.ident().map(|name| name.to_string()) else {
            return Err(fault(span, "expected an option", &list()));
        };
        if !known.contains(&name.as_str()) {
            return Err(fault(span, &format!("unknown option `{name}`"), &list()));
        }
        if seen.contains(&name) {
            return Err(fault(span, &format!("`{name}` is given twice"), "remove one of them"));
        }
        settings.read(&name, span, input)?;
        seen.push(name);
    }
    Ok(settings)
}

/// What an option takes, and an example.
fn usage(name: &str) -> (&'static str, &'static str) {
    match name {
        "alphabet" => ("a string literal with one or more symbols", "\"01\""),
        "backend" => ("\"auto\", \"safe\" or \"match\"", "\"safe\""),
        "cache" => ("a number of bytes, as an integer literal", "65_536"),
        "max_states" => ("a positive integer literal", "50_000"),
        "runtime" => ("`true`, `false` or your name for `regex-runtime` in quotes", "true"),
        _ => ("`true` or `false`", "true"),
    }
}

impl Settings {
    /// Reads the `= value` of the option `name`, which stands at `span`.
    pub fn read(&mut self, name: &str, span: Span, input: &mut Cursor) -> Result<()> {
        let has_equals = input.punct('=');
        let span = if has_equals && !input.is_empty() { input.span() } else { span };
        let value = input.literal().filter(|_| has_equals).unwrap_or(Value::Other);
        self.set(name, value).ok_or_else(|| {
            let (wanted, example) = usage(name);
            let help = format!("write, say, `{name} = {example}`");
            fault(span, &format!("`{name}` takes {wanted}"), &help)
        })
    }

    /// `None` if the option does not take that value.
    pub fn set(&mut self, name: &str, value: Value) -> Option<()> {
        match (name, value) {
            ("alphabet", Value::Str(symbols)) if !symbols.is_empty() => {
                self.options.alphabet = Some(symbols.chars().collect());
            }
            ("backend", Value::Str(name)) => self.backend = Backend::from_name(&name)?,
            ("bytes", Value::Bool(flag)) => self.options.bytes = flag,
            ("cache", Value::Integer(bytes)) => self.options.cache = Some(bytes.try_into().ok()?),
            ("max_states", Value::Integer(states @ 1..)) => {
                self.options.limits = Limits::with_max_states(states.try_into().ok()?);
            }
            ("runtime", Value::Bool(flag)) => self.runtime = flag,
            ("runtime", Value::Str(name)) => {
                (self.runtime, self.runtime_path) = (true, Some(absolute_path(&name)?));
            }
            _ => return None,
        }
        Some(())
    }
}

/// A path that means the same in every module, from a dependency's name as Cargo.toml has it, or
/// from a path that begins with such a name or with `crate`.
fn absolute_path(written: &str) -> Option<String> {
    let path = written.strip_prefix("::").unwrap_or(written).replace('-', "_");
    let is_name = |name: &str| {
        let name = name.strip_prefix("r#").unwrap_or(name);
        name.starts_with(|c: char| c == '_' || c.is_alphabetic())
            && name.chars().all(|c| c == '_' || c.is_alphanumeric())
            && !matches!(name, "_" | "self" | "super")
    };
    let root = if path.split("::").next() == Some("crate") { "" } else { "::" };
    path.split("::").all(is_name).then(|| format!("{root}{path}"))
}
