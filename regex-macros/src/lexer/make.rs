//! Writes the function from a rule's number and its text to a token.
//!
//! It stands beside the enum, where the caller's types and functions are in scope, and their tokens
//! keep their places, so that a type error is shown there.

use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};
use regex_arguments::tokens::{append, enclose, join, lex};
use regex_core::lean::Gather;

use super::declaration::{Field, Variant};
use super::rules::Rule;

/// `head` is that of the `impl`, and `text` is the type of a token's text.
pub(super) fn implement(head: &str, module: &str, text: &str, rules: &[Rule]) -> TokenStream {
    let numbered = rules.iter().enumerate();
    let numbered = numbered.filter_map(|(n, rule)| Some((n, rule.variant?, rule))).list();
    let mut arms = TokenStream::new();
    for rules in numbered.chunk_by(|a, b| std::ptr::eq(a.1, b.1)) {
        let variant = rules[0].1;
        let field = variant.fields.as_deref().unwrap_or_default().first();
        // The rules with no `with` share an arm, so a field of the wrong type is one error.
        let mut plain = Vec::new();
        for (number, _, rule) in rules {
            match field.zip(rule.with.as_ref()) {
                Some((field, with)) => {
                    let value = converted(field, with, text);
                    append(&mut arms, &[arm(&number.to_string(), variant, Some((field, value)))]);
                }
                None => plain.push(number.to_string()),
            }
        }
        if !plain.is_empty() {
            let value = field.map(|field| (field, read(field, module, text)));
            append(&mut arms, &[arm(&plain.join(" | "), variant, value)]);
        }
    }
    append(&mut arms, &[lex("_ => ::core::option::Option::None,")]);
    // The names are unlikely ones: to hide the caller's own would hide them from `with` too.
    let signature = format!(
        "#[inline(always)]
        fn make(__rule: ::core::primitive::u32, __text: {text}) -> ::core::option::Option<Self>"
    );
    let body = enclose("match __rule", Delimiter::Brace, arms);
    enclose(head, Delimiter::Brace, enclose(&signature, Delimiter::Brace, body))
}

fn arm(numbers: &str, variant: &Variant, value: Option<(&Field, TokenStream)>) -> TokenStream {
    let fields = match value {
        Some((Field { name: Some(name), .. }, value)) => {
            enclose("", Delimiter::Brace, join(&[ours(name), lex(":"), value]))
        }
        Some((_, value)) => enclose("", Delimiter::Parenthesis, value),
        None => lex(if variant.fields.is_some() { "{}" } else { "" }),
    };
    let token = join(&[lex("Self::"), ours(&variant.name), fields]);
    let head = format!("{numbers} => ::core::option::Option::Some");
    let arm = enclose(&head, Delimiter::Parenthesis, token);
    join(&[variant.attributes.allowances(), arm, lex(",")])
}

/// The caller's name as a token of the derive's, about which no lint speaks.
fn ours(name: &Ident) -> TokenStream {
    let mut name = name.clone();
    name.set_span(Span::call_site());
    TokenTree::from(name).into()
}

/// The field's value, as its type decides.
fn read(field: &Field, module: &str, text: &str) -> TokenStream {
    let rest = lex(&format!("as {module}::Field<{text}, _>>::read(__text)?"));
    join(&[lex("<"), field.type_.clone().collect(), rest])
}

/// The field's value, by the caller's function. The type of the `let` gives a closure its own.
fn converted(field: &Field, with: &TokenStream, text: &str) -> TokenStream {
    let parts = [
        lex(&format!("let __with: fn({text}) -> ::core::option::Option<")),
        field.type_.clone().collect(),
        lex("> ="),
        with.clone(),
        lex("; __with(__text)?"),
    ];
    enclose("", Delimiter::Brace, join(&parts))
}
