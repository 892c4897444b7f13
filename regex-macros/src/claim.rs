//! `assert_equivalent!`, `assert_subset!` and `assert_disjoint!`, which expand to no code or to an
//! error.

use proc_macro::TokenStream;
use regex_arguments::error::{Error, Result, fault};
use regex_arguments::options;
use regex_arguments::patterns::Patterns;
use regex_arguments::tokens::Cursor;
use regex_core::Claim;

use crate::dfa;
use crate::language::Operands;

/// `denial` says what is the case if the claim is false.
pub(crate) fn expand(input: TokenStream, claim: Claim, denial: &str) -> TokenStream {
    check(&mut Cursor::new(input), claim, denial).unwrap_or_else(|error| error.to_tokens())
}

fn check(input: &mut Cursor, claim: Claim, denial: &str) -> Result<TokenStream> {
    let mut patterns = Patterns::default();
    let mut operands = Operands::new(&mut patterns);
    let left = operands.language(input)?;
    if !input.punct(',') || input.is_empty() || input.is_punct(1, '=') {
        let help = "write two, as in `\"a*\", \"a*a*\"`";
        return Err(fault(input.span(), "expected a second language", help));
    }
    let first_on_right = operands.count();
    let right = operands.language(input)?;
    let settings = options::parse(input, dfa::OPTIONS)?;
    match claim.check(&left, &right, &settings.options).map_err(|error| operands.locate(error))? {
        None => Ok(patterns.dependencies()),
        Some(found) => {
            let span = operands.span(if found.in_left { 0 } else { first_on_right });
            Err(Error::new(span, format!("{denial}: {found}")))
        }
    }
}
