//! The macro behind `regex!` and `bytes::regex!` of `regex-runtime`.

use proc_macro::{Delimiter, TokenStream};
use regex_core::codegen;

use crate::error::{Result, fault};
use crate::options;
use crate::patterns::Patterns;
use crate::tokens::{Cursor, enclose, lex};

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    block(Cursor::new(input)).unwrap_or_else(|mut error| {
        // Here the kind of haystack is chosen by the macro's name.
        error.message =
            error.message.replace("add the option `bytes = true`", "use `bytes::regex!`");
        error.to_tokens()
    })
}

fn block(mut input: Cursor) -> Result<TokenStream> {
    let mut runtime = TokenStream::new();
    while !input.is_empty() && !input.punct(',') {
        runtime.extend(input.next());
    }
    let bytes = input.word("bytes");
    if !(bytes || input.word("text")) || !(input.punct(',') || input.is_empty()) {
        let help = "call `regex!` or `bytes::regex!` of `regex-runtime`, not this macro";
        return Err(fault(input.span(), "expected `text` or `bytes`", help));
    }
    let mut patterns = Patterns::default();
    let pattern = patterns.regex(&mut input)?;
    let mut options = options::parse(&mut input, &["cache", "max_states"])?.options;
    options.bytes = bytes;
    let regex = codegen::drop_in(&pattern.text, &options)
        .map_err(|error| patterns.locate(&pattern, error))?;
    let inside =
        [lex("use"), runtime, lex("::__private as __rt;"), patterns.dependencies(), lex(&regex)];
    Ok(enclose("", Delimiter::Brace, inside.into_iter().collect()))
}
