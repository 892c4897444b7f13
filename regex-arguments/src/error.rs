//! A mistake in a macro's arguments, and where to show it.

use proc_macro::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};

use crate::tokens::lex;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone)]
pub struct Error {
    pub span: Span,
    pub message: String,
    /// The fragment at fault, if it is one: all the patterns that use it share the one error.
    pub fragment: Option<usize>,
}

/// An error in the form of the core's: the cause, then the fix.
pub fn fault(span: Span, message: &str, help: &str) -> Error {
    Error::new(span, format!("{message}\nhelp: {help}"))
}

impl Error {
    pub fn new(span: Span, message: String) -> Self {
        Self { span, message, fragment: None }
    }

    /// A call of `compile_error!`, which can stand for an item, a statement or an expression.
    pub fn to_tokens(&self) -> TokenStream {
        let message = TokenTree::from(Literal::string(&self.message));
        let arguments = Group::new(Delimiter::Brace, message.into());
        // The call takes the caller's span, and so its edition, and in 2015 `::core` is no crate.
        let call = lex("compile_error!").into_iter().chain([arguments.into()]);
        let placed = call.map(|mut tree| {
            tree.set_span(self.span);
            tree
        });
        placed.collect()
    }
}
