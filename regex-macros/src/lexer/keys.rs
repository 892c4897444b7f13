//! Reads the attributes of the enum itself: `#[lexer(skip = …, NAME = …, option = …)]`.

use proc_macro::{Delimiter, Ident};
use regex_arguments::error::{Error, Result, fault};
use regex_arguments::literal::Value;
use regex_arguments::options::Settings;
use regex_arguments::patterns::Patterns;
use regex_arguments::tokens::{Cursor, Entry};

use super::logos;
use super::rules::{self, Rule};
use crate::attributes::Attributes;

const OPTIONS: [&str; 4] = ["backend", "bytes", "max_states", "runtime"];
const KEYS: &str = "the keys are `skip`, `backend`, `bytes`, `max_states`, `runtime`, and the \
                    name of a fragment in upper case";

#[derive(Default)]
pub(super) struct Keys {
    pub(super) settings: Settings,
    pub(super) skips: Vec<Rule<'static>>,
    /// The options given so far.
    seen: Vec<String>,
}

impl Keys {
    /// Declares the fragments in `patterns`.
    pub(super) fn read(
        attributes: &Attributes,
        patterns: &mut Patterns,
        errors: &mut Vec<Error>,
    ) -> Self {
        let (mut keys, mut skips, mut faults) = (Self::default(), Vec::new(), Vec::new());
        for attribute in attributes.helpers() {
            match (attribute.name.as_str(), attribute.arguments.clone()) {
                ("lexer", Some(list)) => {
                    for entry in list.entries(Entry::Type) {
                        if let Err(error) = keys.entry(entry, patterns, &mut skips) {
                            faults.push(error);
                        }
                    }
                }
                ("lexer", None) => {
                    let help = "write, say, `#[lexer(skip = \" +\")]`";
                    faults.push(fault(attribute.span, "expected a list of keys", help));
                }
                ("logos", _) => faults.push(logos::attribute(attribute.span)),
                (name @ ("token" | "regex"), _) => {
                    let message = format!("`#[{name}]` goes on a variant");
                    let help = "move it there, or drop its text with `#[lexer(skip = \"…\")]`";
                    faults.push(fault(attribute.span, &message, help));
                }
                _ => {}
            }
        }
        // Any of these may have been meant for a fragment.
        faults.iter_mut().for_each(|error| patterns.give_up(error));
        errors.append(&mut faults);
        // A skip may use a fragment that is declared after it.
        for mut skip in skips {
            match patterns.regex(&mut skip).and_then(|it| rules::end(&skip).map(|()| it)) {
                Ok(pattern) => keys.skips.push(Rule::skip(pattern)),
                Err(error) => errors.push(error),
            }
        }
        keys
    }

    fn entry(
        &mut self,
        mut input: Cursor,
        patterns: &mut Patterns,
        skips: &mut Vec<Cursor>,
    ) -> Result<()> {
        // A `macro_rules!` variable may hold a whole entry.
        if let Some(variable) = input.group(Delimiter::None) {
            input = Cursor::new(variable.chain(input).collect());
        }
        let span = input.span();
        let key = input.ident().ok_or_else(|| fault(span, "expected a key", KEYS))?;
        let name = key.to_string().trim_start_matches("r#").to_owned();
        if name == "skip" {
            equals(&key, &mut input)?;
            skips.push(input);
            Ok(())
        } else if name.contains(char::is_uppercase) && !name.contains(char::is_lowercase) {
            equals(&key, &mut input)?;
            patterns.declare(&key, &mut input)
        } else if !OPTIONS.contains(&name.as_str()) {
            Err(fault(span, &format!("unknown key `{name}`"), logos::key(&name).unwrap_or(KEYS)))
        } else if self.seen.contains(&name) {
            Err(fault(span, &format!("`{name}` is given twice"), "remove one of them"))
        } else {
            self.seen.push(name.clone());
            // A flag needs no `= true`.
            if input.is_empty() && self.settings.set(&name, Value::Bool(true)).is_some() {
                return Ok(());
            }
            self.settings.read(&name, span, &mut input)?;
            rules::end(&input)
        }
    }
}

/// Takes the `=` between `key` and its pattern.
fn equals(key: &Ident, input: &mut Cursor) -> Result<()> {
    if input.punct('=') && !input.is_empty() {
        return Ok(());
    }
    let message = format!("expected `=` and a pattern after `{key}`");
    Err(fault(key.span(), &message, &format!("write `{key} = \"pattern\"`")))
}
