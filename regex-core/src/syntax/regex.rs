//! The syntax of the `regex` crate, read by its own parser and lowered to our tree.

use std::ops::Range;

use regex_syntax::ast;
use regex_syntax::hir::{self, Class, Hir, HirKind};

use super::bytes::raw_bytes;
use super::class_work::ClassWork;
use crate::lean::Gather;
use crate::limits::{MAX_NESTING, check_pattern_length};
use crate::{Error, ErrorKind, Expr, Look, SymbolSet};

impl Expr {
    /// Reads a pattern in the syntax of the `regex` crate.
    ///
    /// ```
    /// use regex_core::{Expr, Limits, Nfa};
    ///
    /// let nfa = Nfa::thompson(&Expr::parse_regex(r"(?i)\w+\b")?, Limits::default())?;
    /// assert!(nfa.accepts("Größe"));
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the `regex` crate would refuse the pattern, or a limit is reached.
    pub fn parse_regex(pattern: &str) -> Result<Self, Error> {
        Ok(parse(pattern, false)?.1)
    }
}

/// The pattern as written, and what it means. With `bytes`, the pattern may match invalid UTF-8.
pub(crate) fn parse(pattern: &str, bytes: bool) -> Result<(ast::Ast, Expr), Error> {
    parse_to_hir(pattern, bytes).map(|(ast, hir)| (ast, lower(&hir)))
}

pub(crate) fn parse_to_hir(pattern: &str, bytes: bool) -> Result<(ast::Ast, Hir), Error> {
    check_pattern_length(pattern)?;
    let mut parser = ast::parse::ParserBuilder::new().nest_limit(MAX_NESTING as u32).build();
    let ast = parser.parse(pattern).map_err(|error| syntax_error(pattern, &error))?;
    ast::visit(&ast, ClassWork::default()).map_err(|span| {
        let message = "the pattern has more large Unicode classes than the limit allows";
        let help = "write a class once with a count, as in `\\w{8}`, or use ASCII classes with \
                    `(?-u:…)`: this limit is fixed";
        Error::new(ErrorKind::Limit, message, help).at(pattern, range(&span))
    })?;
    let mut translator = hir::translate::TranslatorBuilder::new().utf8(!bytes).build();
    let hir =
        translator.translate(pattern, &ast).map_err(|error| meaning_error(pattern, &error))?;
    Ok((ast, hir))
}

pub(crate) fn lower(hir: &Hir) -> Expr {
    match hir.kind() {
        HirKind::Empty => Expr::Epsilon,
        HirKind::Literal(hir::Literal(bytes)) => {
            let mut symbols = Vec::new();
            for chunk in bytes.utf8_chunks() {
                chunk.valid().chars().map(Expr::symbol).onto(&mut symbols);
                for &byte in chunk.invalid() {
                    symbols.push(Expr::Symbol(raw_bytes([(byte, byte)])));
                }
            }
            if symbols.len() == 1 { symbols.remove(0) } else { Expr::Concat(symbols) }
        }
        HirKind::Class(class) if class.is_empty() => Expr::Empty,
        HirKind::Class(Class::Unicode(class)) => {
            Expr::Symbol(class.iter().map(|range| range.start()..=range.end()).collect())
        }
        HirKind::Class(Class::Bytes(class)) => {
            Expr::Symbol(raw_bytes(class.iter().map(|range| (range.start(), range.end()))))
        }
        HirKind::Look(look) => Expr::Look(Look::from_hir(*look)),
        HirKind::Repetition(hir::Repetition { min, max, greedy, sub }) => {
            Expr::Repeat { body: Box::new(lower(sub)), min: *min, max: *max, greedy: *greedy }
        }
        HirKind::Capture(group) => Expr::Group(group.index, Box::new(lower(&group.sub))),
        HirKind::Concat(parts) => Expr::Concat(parts.iter().map(lower).list()),
        HirKind::Alternation(parts) => Expr::Union(parts.iter().map(lower).list()),
    }
}

/// The characters of `\w`.
pub(super) fn word_characters() -> SymbolSet {
    match Expr::parse_regex(r"\w") {
        Ok(Expr::Symbol(set)) => set,
        _ => unreachable!("`\\w` is a class"),
    }
}

fn range(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

pub(super) fn syntax_error(pattern: &str, error: &ast::Error) -> Error {
    use ast::ErrorKind as E;
    let mut message = error.kind().to_string();
    let help = match error.kind() {
        E::UnsupportedLookAround => {
            message = "look-ahead and look-behind are not supported".to_owned();
            "in `dfa!`, combine languages instead: `regex(\"A\") & regex(\"B\")` has to match both, \
             and `regex(\"A\") - regex(\"B\")` only the first; in `regex!`, match the context and \
             capture the part that you want"
        }
        E::UnsupportedBackreference => {
            message = "back-references are not supported: no finite automaton has them".to_owned();
            "capture both parts with `regex!` and compare them in Rust"
        }
        E::NestLimitExceeded(limit) => {
            let message = format!("the pattern nests deeper than the limit of {limit}");
            let error_ = Error::new(ErrorKind::Limit, message, "flatten it: this limit is fixed");
            return error_.at(pattern, range(error.span()));
        }
        E::GroupUnclosed => "add a `)`, or write `\\(` for the bracket itself",
        E::GroupUnopened => "add a `(`, or write `\\)` for the bracket itself",
        E::ClassUnclosed => "add a `]`, or write `\\[` for the bracket itself",
        E::ClassRangeInvalid => {
            "put the lesser character first, or write `\\-` for the hyphen itself"
        }
        E::ClassRangeLiteral => "write `\\-` for the hyphen itself",
        E::RepetitionMissing => "put something before it, or a `\\` for the character itself",
        E::RepetitionCountInvalid
        | E::RepetitionCountDecimalEmpty
        | E::RepetitionCountUnclosed
        | E::DecimalEmpty
        | E::DecimalInvalid => "write `{2}`, `{2,}` or `{2,5}`, or `\\{` for the brace itself",
        E::EscapeUnrecognized | E::EscapeUnexpectedEof | E::ClassEscapeInvalid => {
            "write `\\\\` for a backslash; the escapes are those of the `regex` crate"
        }
        E::GroupNameDuplicate { .. } => "give each group a name of its own",
        E::GroupNameEmpty | E::GroupNameInvalid | E::GroupNameUnexpectedEof => {
            "write `(?<name>…)`, with a name that starts with a letter or `_`"
        }
        E::FlagUnrecognized | E::FlagUnexpectedEof => {
            "the flags are `i`, `m`, `s`, `R`, `U`, `u` and `x`, as in `(?i)` or `(?i:…)`"
        }
        _ => "the syntax is that of the `regex` crate",
    };
    Error::new(ErrorKind::Syntax, message, help).at(pattern, range(error.span()))
}

fn meaning_error(pattern: &str, error: &hir::Error) -> Error {
    let help = match error.kind() {
        hir::ErrorKind::InvalidUtf8 => {
            "add the option `bytes = true`, or keep Unicode mode on here"
        }
        hir::ErrorKind::UnicodeNotAllowed => "turn Unicode mode back on here with `(?u:…)`",
        _ => "name a general category, a script or a property, as in `\\p{L}` or `\\p{Greek}`",
    };
    Error::new(ErrorKind::Syntax, error.kind().to_string(), help).at(pattern, range(error.span()))
}
