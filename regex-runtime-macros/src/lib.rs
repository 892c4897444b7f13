//! The macros behind `regex!` and `regex_set!` of `regex-runtime`, and their twins in `bytes`.

use proc_macro::{Delimiter, TokenStream};
use regex_arguments::error::{Result, fault};
use regex_arguments::options;
use regex_arguments::patterns::Patterns;
use regex_arguments::tokens::{Cursor, enclose, join, lex};
use regex_core::lean::Gather;
use regex_core::{Options, codegen};

/// What `regex!` and `bytes::regex!` of `regex-runtime` call: that crate's path, `text` or `bytes`,
/// and then the pattern and its options.
#[proc_macro]
pub fn __drop_in(input: TokenStream) -> TokenStream {
    expand(input, "regex", regex)
}

/// The same for `regex_set!`, with a list of patterns.
#[proc_macro]
pub fn __drop_in_set(input: TokenStream) -> TokenStream {
    expand(input, "regex_set", set)
}

/// Reads a macro's own arguments, and writes its value. The flag tells whether haystacks are bytes.
type Body = fn(&mut Patterns, Cursor, bool) -> Result<String>;

fn expand(input: TokenStream, name: &str, body: Body) -> TokenStream {
    block(Cursor::new(input), name, body).unwrap_or_else(|mut error| {
        // Here the kind of haystack is chosen by the macro's name.
        error.message = error
            .message
            .replace("add the option `bytes = true`", &format!("use `bytes::{name}!`"));
        error.to_tokens()
    })
}

fn block(mut input: Cursor, name: &str, body: Body) -> Result<TokenStream> {
    let mut runtime = TokenStream::new();
    while !input.is_empty() && !input.punct(',') {
        runtime.extend(input.next());
    }
    let bytes = input.word("bytes");
    if !(bytes || input.word("text")) || !(input.punct(',') || input.is_empty()) {
        let help = format!("call `{name}!` or `bytes::{name}!` of `regex-runtime`, not this macro");
        return Err(fault(input.span(), "expected `text` or `bytes`", &help));
    }
    let mut patterns = Patterns::default();
    let value = body(&mut patterns, input, bytes)?;
    let inside =
        [lex("use"), runtime, lex("::__private as __rt;"), patterns.dependencies(), lex(&value)];
    Ok(enclose("", Delimiter::Brace, join(&inside)))
}

fn regex(patterns: &mut Patterns, mut input: Cursor, bytes: bool) -> Result<String> {
    let pattern = patterns.regex(&mut input)?;
    codegen::drop_in(&pattern.text, &read_options(input, bytes)?)
        .map_err(|error| patterns.locate(&pattern, error))
}

fn set(patterns: &mut Patterns, mut input: Cursor, bytes: bool) -> Result<String> {
    let span = input.span();
    let Some(mut list) = list(&mut input) else {
        let help = "write the patterns in place, as in `regex_set!([\"a+\", \"b\"])`";
        return Err(fault(span, "expected a list of patterns in square brackets", help));
    };
    let mut members = Vec::new();
    while !list.is_empty() {
        members.push(patterns.regex(&mut list)?);
        if !list.punct(',') && !list.is_empty() {
            return Err(fault(list.span(), "unexpected token", "put `,` between the patterns"));
        }
    }
    let texts = members.iter().map(|member| member.text.as_str()).list();
    codegen::drop_in_set(&texts, &read_options(input, bytes)?)
        .map_err(|(index, error)| patterns.locate(&members[index], error))
}

/// The inside of `[…]`, or of `&[…]`, as calls of `RegexSet::new` often have it.
fn list(input: &mut Cursor) -> Option<Cursor> {
    if let Some(mut variable) = input.group(Delimiter::None) {
        return list(&mut variable).filter(|_| variable.is_empty());
    }
    input.punct('&');
    input.group(Delimiter::Bracket)
}

fn read_options(mut input: Cursor, bytes: bool) -> Result<Options> {
    let mut options = options::parse(&mut input, &["cache", "max_states"])?.options;
    options.bytes = bytes;
    Ok(options)
}
