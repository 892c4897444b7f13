//! Literals, with a helpful word when something else stands in their place.

use proc_macro2::Span;
use syn::parse::ParseStream;
use syn::{Error, Lit, LitStr, Result};

/// An error in the form of the core's: the cause, then the fix.
pub(crate) fn fault(span: Span, message: &str, help: &str) -> Error {
    Error::new(span, format!("{message}\nhelp: {help}"))
}

/// The string literal of a pattern.
pub(crate) fn pattern(input: ParseStream) -> Result<LitStr> {
    let span = input.span();
    let help = match input.parse::<Lit>() {
        Ok(Lit::Str(literal)) if literal.suffix().is_empty() => return Ok(literal),
        Err(_) if !input.is_empty() => {
            "write the pattern in place: a macro cannot read a constant, a variable or the result \
             of another macro"
        }
        _ => "write the pattern in plain double quotes, as in `\"a*\"`",
    };
    Err(fault(span, "expected a pattern, as a string literal", help))
}
