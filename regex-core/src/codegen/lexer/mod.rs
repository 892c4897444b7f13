//! The code of `#[derive(Lexer)]`: a scanner for the rules, and the enum's way to it.
//!
//! Nothing here sees the caller's own tokens. Field types and `with` functions have to keep their spans
//! and their hygiene, so the derive itself writes the one function that names them: see
//! [`LexerCode::make`].

mod readable;
mod scan;
mod table;

use super::link;
use super::lints::allowances;
use super::text::put;
use super::{Backend, Item};
use crate::Options;
use crate::lexer::dfa::LexerDfa;
pub use crate::lexer::{Pattern, Rule, RuleError};

/// The source of a lexer. Each part goes beside the enum.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LexerCode {
    /// The private module, whole.
    pub module: String,
    /// The items that declare `NameError` and `NameLexer<'s>`, one in each string.
    pub exports: Vec<String>,
    /// One item that holds the enum's `lexer` and `lexer_at`.
    pub impls: String,
    /// The head of an `impl`, without its braces, for the derive to fill with
    /// `fn make(rule: u32, text: &'s str) -> Option<Self>`. `rule` is an index into the rules, and never
    /// that of a skip. `'s` is the enum's lifetime, if it has one. With `bytes`, `text` is `&'s [u8]`.
    pub make: String,
}

/// A scanner, as source for the private module.
struct Scanner {
    /// The items that the other two refer to.
    items: String,
    /// A type that implements `engine::lexer::lexeme::Scanner`.
    type_name: String,
    /// A constant expression of that type.
    value: String,
}

/// The lexer of the enum that `item` names; its pattern is not used. `lifetime` is the enum's, such as
/// `'a`.
///
/// # Errors
/// If rules are malformed, match the empty word or can never win, or a limit is reached. There is one
/// error at most for each rule.
pub fn lexer(
    item: &Item,
    lifetime: Option<&str>,
    rules: &[Rule],
    options: &Options,
) -> Result<LexerCode, Vec<RuleError>> {
    let dfa = LexerDfa::new(rules, options)?;
    let scanner = match item.backend {
        Backend::Match => readable::scanner(&dfa, rules),
        Backend::Auto | Backend::Safe => scan::quick(&dfa, item.backend, table::scanner(&dfa)),
    };

    let (name, bare, m, visibility) =
        (&item.name, item.bare_name(), item.module(), &item.visibility);
    let source = if options.bytes { "[::core::primitive::u8]" } else { "::core::primitive::str" };
    let (s, token) = match lifetime {
        Some(lifetime) => (lifetime, format!("{name}<{lifetime}>")),
        None => ("'s", name.clone()),
    };
    let exports = vec![
        format!(
            "/// A stretch of the source that is no `{bare}`. It has `span()`, `is_unmatched()` and
            /// `is_conversion()`.
            {visibility} type {bare}Error = {m}::Error<{m}::Rules>;"
        ),
        format!(
            "/// An iterator over each `{bare}` of a source. It has `span()`, `slice()`, `remainder()`,
            /// `bump(bytes)` and `line_column()`.
            {visibility} type {bare}Lexer<{s}> = {m}::Lexer<{s}, {m}::Rules, {token}>;"
        ),
    ];
    // A constant of the caller's would turn a parameter of the same name into a pattern, unless a
    // function hides it.
    let (on_impl, on_method) = match lifetime {
        Some(_) => (format!("<{s}>"), ""),
        None => (String::new(), "<'s>"),
    };
    let impls = format!(
        "const _: () = {{
            fn source() {{}}
            fn offset() {{}}
            impl{on_impl} {token} {{
                /// The tokens of `source`, and an error for each stretch that is none.
                #[inline]
                pub fn lexer{on_method}(source: &{s} {source}) -> {bare}Lexer<{s}> {{
                    {m}::lexer_at(source, 0)
                }}
                /// The tokens from the byte `offset` on. Spans, lines and assertions still take in what
                /// lies before it.
                ///
                /// # Panics
                /// If `offset` is past the end of `source`, or inside a character of text.
                #[inline]
                #[track_caller]
                pub fn lexer_at{on_method}(source: &{s} {source}, offset: ::core::primitive::usize) -> {bare}Lexer<{s}> {{
                    {m}::lexer_at(source, offset)
                }}
            }}
        }};"
    );
    let make = format!("impl<{s}> {m}::Make<{s}, {source}> for {token}");
    Ok(LexerCode { module: module(item, source, scanner), exports, impls, make })
}

fn module(item: &Item, source: &str, Scanner { items, type_name, value }: Scanner) -> String {
    let mut body = format!(
        "{items}
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash, ::core::fmt::Debug)]
        pub struct Rules;
        impl engine::lexer::tokens::Rules for Rules {{
            type Source = {source};
            type Scanner = {type_name};
            const SCANNER: &'static Self::Scanner = &{value};
        }}
        pub(crate) use self::engine::lexer::error::Error;
        pub(crate) use self::engine::lexer::field::Field;
        pub(crate) use self::engine::lexer::tokens::{{Lexer, Make, lexer_at}};\n"
    );
    let allow = allowances(&body);
    if item.runtime {
        put!(body, "use {}::__private::engine;", item.runtime_path);
    } else {
        body += &link::copy(link::named_in(&body));
    }
    format!("{allow}mod {} {{\n{body}}}\n", item.module())
}
