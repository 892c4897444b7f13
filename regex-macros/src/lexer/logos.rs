//! What to tell someone who writes what the crate `logos` takes.

use proc_macro::Span;
use regex_arguments::error::{Error, fault};

pub(super) const CALLBACK: &str = "write `with = convert`, where `convert` takes the token's text \
    and gives an `Option` of the field. With no `with`, a field is the text, or is read by \
    `FromStr`. To drop the text, put `#[lexer(skip = \"…\")]` on the enum";

pub(super) fn attribute(span: Span) -> Error {
    let help = "write `#[lexer(…)]` on the enum, with `skip = \"…\"` for `skip \"…\"`, and \
                `NAME = \"…\"` for `subpattern name = \"…\"`";
    fault(span, "`#[logos]` is not an attribute of this derive", help)
}

/// The help for a key of `#[logos(…)]`.
pub(super) fn key(name: &str) -> Option<&'static str> {
    Some(match name {
        "subpattern" => "write `NAME = \"…\"`, in upper case, and use it as `(?&NAME)`",
        "error" => "remove it, and convert the lexer's own error with `map_err`",
        "extras" => "remove it: keep state beside the lexer, and ask it for `line_column()`",
        "source" | "utf8" => "write `bytes` to lex a `&[u8]`, and nothing for a `&str`",
        "crate" => "remove it: the lexer names no crate, unless you write `runtime = \"name\"`",
        _ => return None,
    })
}

/// The help for an argument of a rule.
pub(super) fn argument(name: &str) -> Option<&'static str> {
    Some(match name {
        "priority" => {
            "remove it: the longest match wins, then a `token`, then the rule written first"
        }
        "ignore" => "begin a `regex` with `(?i)`, as in `#[regex(\"(?i)select\")]`",
        "allow_greedy" => "remove it: any repeat may be greedy",
        "callback" => CALLBACK,
        _ => return None,
    })
}
