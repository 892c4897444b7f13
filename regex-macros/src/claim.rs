//! `assert_equivalent!`, `assert_subset!` and `assert_disjoint!`, which expand to nothing or to an
//! error.

use proc_macro2::TokenStream;
use regex_core::Claim;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result, Token};

use crate::form::flatten;
use crate::language::Literals;
use crate::literal::fault;
use crate::{dfa, options};

/// `denial` says what is the case if the claim is false.
pub(crate) fn expand(input: TokenStream, claim: Claim, denial: &str) -> TokenStream {
    let checked = (|input: ParseStream| check(input, claim, denial)).parse2(flatten(input));
    checked.map_or_else(Error::into_compile_error, |()| TokenStream::new())
}

fn check(input: ParseStream, claim: Claim, denial: &str) -> Result<()> {
    let mut literals = Literals::default();
    let left = literals.language(input)?;
    if input.parse::<Token![,]>().is_err() || input.is_empty() || input.peek2(Token![=]) {
        return Err(fault(
            input.span(),
            "expected a second language",
            "write two, as in `\"a*\", \"a*a*\"`",
        ));
    }
    let first_on_right = literals.count();
    let right = literals.language(input)?;
    let settings = options::parse(input, dfa::OPTIONS)?;
    match claim.check(&left, &right, &settings.options).map_err(|error| literals.locate(&error))? {
        None => Ok(()),
        Some(found) => {
            let span = literals.span(if found.in_left { 0 } else { first_on_right });
            Err(Error::new(span, format!("{denial}: {found}")))
        }
    }
}
