//! `#[derive(Lexer)]`

mod declaration;
mod keys;
mod logos;
mod make;
mod rules;
mod stand_in;

use proc_macro::TokenStream;
use regex_arguments::error::{Error, fault};
use regex_arguments::patterns::Patterns;
use regex_arguments::tokens::{Cursor, append, join, lex};
use regex_core::codegen::{self, RuleError};
use regex_core::lean::Gather;

use self::declaration::Declaration;
use self::keys::Keys;
use crate::form;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Vec::new();
    let Some(declaration) = Declaration::read(Cursor::new(input), &mut errors) else {
        return TokenStream::new();
    };
    let module = form::fresh_module(&declaration.header.bare_name());
    let mut patterns = Patterns::for_lexer();
    let code = generate(&declaration, &module, &mut patterns, errors)
        .unwrap_or_else(|errors| stand_in::declare(&declaration, &module, errors));
    join(&[code, patterns.dependencies()])
}

/// Adds to the `errors` of the declaration, and fails if there are any.
fn generate(
    declaration: &Declaration,
    module: &str,
    patterns: &mut Patterns,
    mut errors: Vec<Error>,
) -> Result<TokenStream, Vec<Error>> {
    let Declaration { header, generics, variants } = declaration;
    let Keys { settings, skips, .. } = Keys::read(&header.attributes, patterns, &mut errors);
    let mut rules: Vec<rules::Rule> = skips;
    // A faulty option could make a sound rule look wrong. A rule that is left out cannot.
    let can_judge = errors.is_empty();
    for variant in variants {
        rules.append(&mut rules::read(variant, patterns, &mut errors));
    }
    if rules.is_empty() && errors.is_empty() {
        let help = "put `#[token(\"…\")]` or `#[regex(\"…\")]` on a variant";
        errors.push(fault(header.name.span(), "this lexer has no rule", help));
    }
    if rules.is_empty() || !can_judge {
        return Err(errors);
    }

    let mut item = form::item(header, module.to_owned());
    form::apply(&settings, &mut item);
    let plain = rules.iter().map(rules::Rule::plain).list();
    let lifetime = generics.lifetime.as_deref();
    let code = match codegen::lexer(&item, lifetime, &plain, &settings.options) {
        Ok(code) if errors.is_empty() => code,
        outcome => {
            let place = |RuleError { rule, error }| match rule {
                Some(rule) => rules[rule].locate(error, patterns),
                None => Error::new(header.name.span(), error.to_string()),
            };
            outcome.err().unwrap_or_default().into_iter().map(place).onto(&mut errors);
            return Err(errors);
        }
    };
    patterns.check_unused().map_err(|error| vec![error])?;

    let source =
        if settings.options.bytes { "[::core::primitive::u8]" } else { "::core::primitive::str" };
    let text = format!("&{} {source}", lifetime.unwrap_or("'s"));
    // For old code's sake, the outermost module of a derive sees the caller's names, which could hide
    // `u32` or `Option`. One within it does not.
    let sealed = format!("mod {module} {{ {} pub(crate) use self::{module}::*; }}", code.module);
    let mut items = vec![lex(&sealed)];
    code.exports.iter().map(|export| lex(export)).onto(&mut items);
    items.push(lex(&code.impls));
    items.push(make::implement(&code.make, module, &text, &rules));
    let mut before = header.attributes.for_aliases();
    if header.bare_name() == "Lexer" {
        // Clippy takes `Lexer::lexer` for a constructor, even in a macro's output.
        append(&mut before, &[lex("#[allow(clippy::self_named_constructors)]")]);
    }
    Ok(join(&items.into_iter().map(|item| join(&[before.clone(), item])).list()))
}
