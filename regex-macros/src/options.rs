//! Reads the `name = value` options that follow a pattern.

use proc_macro2::Ident;
use regex_core::codegen::Backend;
use regex_core::{Limits, Options};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Lit, Result, Token};

use crate::literal::fault;

#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) options: Options,
    pub(crate) backend: Backend,
    pub(crate) runtime: bool,
}

/// Reads to the end of `input`. `known` names the options of the macro at hand.
pub(crate) fn parse(input: ParseStream, known: &[&str]) -> Result<Settings> {
    let list = known.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ");
    let (mut settings, mut seen) = (Settings::default(), Vec::new());
    while !input.is_empty() {
        if input.parse::<Token![,]>().is_err() {
            let help = "put `,` before each option, and `;` after each item";
            return Err(fault(input.span(), "unexpected token", help));
        }
        if input.is_empty() {
            break;
        }
        let span = input.span();
        let name = match input.call(Ident::parse_any) {
            Ok(name) => name.to_string(),
            Err(_) => {
                return Err(fault(span, "expected an option", &format!("the options are {list}")));
            }
        };
        if !known.contains(&name.as_str()) {
            return Err(fault(
                span,
                &format!("unknown option `{name}`"),
                &format!("the options are {list}"),
            ));
        }
        if seen.contains(&name) {
            return Err(fault(span, &format!("`{name}` is given twice"), "remove one of them"));
        }
        let has_equals = input.parse::<Token![=]>().is_ok();
        let span = if has_equals && !input.is_empty() { input.span() } else { span };
        let value = input.parse::<Lit>().ok().filter(|_| has_equals);
        settings.set(&name, value.as_ref()).map_err(|(wanted, example)| {
            fault(
                span,
                &format!("`{name}` takes {wanted}"),
                &format!("write, say, `{name} = {example}`"),
            )
        })?;
        seen.push(name);
    }
    Ok(settings)
}

impl Settings {
    /// On failure, says what the option takes and gives an example.
    fn set(
        &mut self,
        name: &str,
        value: Option<&Lit>,
    ) -> std::result::Result<(), (&'static str, &'static str)> {
        let text = match value {
            Some(Lit::Str(text)) => Some(text.value()),
            _ => None,
        };
        let flag = match value {
            Some(Lit::Bool(flag)) => Ok(flag.value),
            _ => Err(("`true` or `false`", "true")),
        };
        match name {
            "bytes" => self.options.bytes = flag?,
            "runtime" => self.runtime = flag?,
            "alphabet" => {
                let symbols = text.filter(|text| !text.is_empty());
                let symbols =
                    symbols.ok_or(("a string literal with one or more symbols", "\"01\""))?;
                self.options.alphabet = Some(symbols.chars().collect());
            }
            "backend" => {
                let backend = text.and_then(|name| Backend::from_name(&name));
                self.backend = backend.ok_or(("\"auto\", \"safe\" or \"match\"", "\"safe\""))?;
            }
            _ => {
                let states = match value {
                    Some(Lit::Int(number)) => {
                        number.base10_parse().ok().filter(|&states| states > 0)
                    }
                    _ => None,
                };
                let states = states.ok_or(("a positive integer literal", "50_000"))?;
                self.options.limits = Limits::with_max_states(states);
            }
        }
        Ok(())
    }
}
