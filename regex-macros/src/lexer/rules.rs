//! Reads the rules on a variant: `#[token("…")]` and `#[regex("…", with = …)]`.

use proc_macro::{Delimiter, Span, TokenStream, TokenTree};
use regex_arguments::error::{Error, Result, fault};
use regex_arguments::patterns::{Pattern, Patterns};
use regex_arguments::tokens::{Cursor, Entry, enclose};
use regex_core::codegen;
use regex_core::lean::Gather;

use super::declaration::Variant;
use super::logos;
use crate::attributes::{Attribute, Attributes};

pub(super) struct Rule<'v> {
    text: Text,
    /// The place of the text.
    span: Span,
    /// `None` for a skip.
    pub(super) variant: Option<&'v Variant>,
    pub(super) with: Option<TokenStream>,
}

enum Text {
    Token(Vec<u8>),
    Regex(Pattern),
}

impl Rule<'_> {
    pub(super) fn skip(pattern: Pattern) -> Self {
        Self { span: pattern.span, text: Text::Regex(pattern), variant: None, with: None }
    }

    /// The rule as the core takes it.
    pub(super) fn plain(&self) -> codegen::Rule {
        let pattern = match (&self.text, self.variant) {
            (Text::Token(bytes), _) => codegen::Pattern::Token(bytes.clone()),
            (Text::Regex(regex), Some(_)) => codegen::Pattern::Regex(regex.text.clone()),
            (Text::Regex(regex), None) => codegen::Pattern::Skip(regex.text.clone()),
        };
        let variant = self.variant.map(|variant| variant.name.to_string()).unwrap_or_default();
        codegen::Rule { pattern, variant }
    }

    /// The core's error about this rule, at its text or in a fragment that it uses.
    pub(super) fn locate(&self, error: regex_core::Error, patterns: &Patterns) -> Error {
        match &self.text {
            Text::Token(_) => Error::new(self.span, error.to_string()),
            Text::Regex(regex) => patterns.locate(regex, error),
        }
    }
}

/// The rules of `variant` that can be read.
pub(super) fn read<'v>(
    variant: &'v Variant,
    patterns: &mut Patterns,
    errors: &mut Vec<Error>,
) -> Vec<Rule<'v>> {
    let mut rules = Vec::new();
    for attribute in variant.attributes.helpers() {
        match attribute.name.as_str() {
            "token" | "regex" => match rule(attribute, variant, patterns) {
                Ok(rule) => rules.push(rule),
                Err(error) => errors.push(error),
            },
            "lexer" => {
                let help = "move it there: a variant takes `#[token(\"…\")]` and `#[regex(\"…\")]`";
                errors.push(fault(attribute.span, "`#[lexer]` goes on the enum", help));
            }
            "logos" => errors.push(logos::attribute(attribute.span)),
            _ => {}
        }
    }
    let fields = variant.fields.as_deref().unwrap_or_default();
    for field in fields {
        misplaced(&field.attributes).onto(errors);
    }
    if let Some(first) = rules.first() {
        let takes_text = rules.iter().any(|rule| rule.with.is_none());
        if let Err(error) = check_fields(variant, first.span, takes_text) {
            errors.push(error);
        }
    }
    rules
}

fn misplaced(attributes: &Attributes) -> impl Iterator<Item = Error> {
    let ours = |it: &&Attribute| ["lexer", "token", "regex", "logos"].contains(&it.name.as_str());
    attributes.helpers().filter(ours).map(|attribute| {
        let message = format!("`#[{}]` does not go on a field", attribute.name);
        fault(attribute.span, &message, "put the rule before the variant's name")
    })
}

fn check_fields(variant: &Variant, rule: Span, takes_text: bool) -> Result<()> {
    match variant.fields.as_deref().unwrap_or_default() {
        [field] if takes_text => {
            let mut type_ = field.type_.clone();
            let mut type_ = type_.group(Delimiter::None).unwrap_or(type_);
            let span = type_.span();
            if type_.punct('&') && type_.punct('\'') && type_.word("static") {
                let help = "borrow from the source, as in `enum Token<'s> { Name(&'s str) }`";
                return Err(fault(span, "a token's text does not live for `'static`", help));
            }
            Ok(())
        }
        [] | [_] => Ok(()),
        fields => {
            let (name, count) = (&variant.name, fields.len());
            let message = format!("a rule fills one field, and `{name}` has {count}");
            let help = "make them one tuple or struct, and build it with `with = convert`";
            Err(fault(rule, &message, help))
        }
    }
}

fn rule<'v>(
    attribute: &Attribute,
    variant: &'v Variant,
    patterns: &mut Patterns,
) -> Result<Rule<'v>> {
    let list = attribute.arguments.clone().into_iter();
    let mut entries = list.flat_map(|list| list.entries(Entry::Expression));
    let Some(mut first) = entries.next() else {
        let help = format!("write `#[{}(\"…\")]`", attribute.name);
        return Err(fault(attribute.span, "expected a pattern in round brackets", &help));
    };
    let span = first.span();
    let text = if attribute.name == "token" {
        Text::Token(patterns.literal(&mut first)?)
    } else {
        Text::Regex(patterns.regex(&mut first)?)
    };
    end(&first)?;
    let mut with = None;
    for entry in entries {
        let span = entry.span();
        if with.replace(conversion(entry)?).is_some() {
            return Err(fault(span, "`with` is given twice", "remove one of them"));
        }
        if variant.fields.as_ref().is_none_or(Vec::is_empty) {
            let message = format!("`with` makes a field, and `{}` has none", variant.name);
            return Err(fault(span, &message, "give the variant a field, or remove `with`"));
        }
    }
    Ok(Rule { text, span, variant: Some(variant), with })
}

/// Each `with` on `variant` that can be read, even where its rule cannot.
pub(super) fn conversions(variant: &Variant) -> impl Iterator<Item = TokenStream> {
    let rules = variant.attributes.helpers().filter(|it| it.name == "token" || it.name == "regex");
    let lists = rules.filter_map(|rule| rule.arguments.clone());
    lists.flat_map(|list| list.entries(Entry::Expression)).filter_map(|it| conversion(it).ok())
}

/// Reads `with = …`, the only argument that may follow a pattern.
fn conversion(mut input: Cursor) -> Result<TokenStream> {
    if let Some(variable) = input.group(Delimiter::None) {
        input = Cursor::new(variable.chain(input).collect());
    }
    let span = input.span();
    if matches!(input.peek(0), Some(TokenTree::Literal(_))) {
        let help = "give each pattern an attribute of its own: a variant may have several";
        return Err(fault(span, "a rule has one pattern", help));
    }
    let name = input.ident().map(|name| name.to_string()).unwrap_or_default();
    let has_equals = input.punct('=');
    if name == "with" {
        let is_literal = matches!(input.peek(0), Some(TokenTree::Literal(_)));
        if !has_equals || is_literal || input.is_empty() {
            let help = "write `with = convert` or `with = |text| …`, with no quotes";
            return Err(fault(span, "`with` takes a function or a closure", help));
        }
        return Ok(expression(input.collect()));
    }
    let unknown = format!("unknown argument `{name}`");
    Err(match logos::argument(&name) {
        Some(help) => fault(span, &unknown, help),
        None if has_equals => fault(span, &unknown, "a rule takes a pattern, and `with = convert`"),
        None => fault(span, "expected `with =` before a conversion", logos::CALLBACK),
    })
}

/// `tokens`, for the compiler to parse only once it has taken in the rest of the expansion. If they
/// are no expression, it would otherwise blame the derive as well.
fn expression(tokens: TokenStream) -> TokenStream {
    let call = "macro_rules! __expression { ($it:expr) => { $it }; } __expression!";
    enclose("", Delimiter::Brace, enclose(call, Delimiter::Parenthesis, tokens))
}

/// Checks that nothing is left of an entry.
pub(super) fn end(entry: &Cursor) -> Result<()> {
    if entry.is_empty() {
        return Ok(());
    }
    Err(fault(entry.span(), "unexpected token", "put `,` between one argument and the next"))
}
