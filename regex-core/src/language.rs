//! A language as a user states it, and the whole way from there to its minimal DFA.

use crate::limits::Budget;
use crate::{Dfa, Error, Expr, Limits, Nfa, SymbolSet};

/// A regular language, as written.
///
/// ```
/// use regex_core::{Language, Options};
///
/// let dfa = Language::Textbook("(0+1)*01".into()).compile(&Options::default())?;
/// assert_eq!(dfa.state_count(), 3);
/// # Ok::<(), regex_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// An expression in textbook notation.
    Textbook(String),
}

/// How to read and compile a [`Language`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What `Σ` ranges over.
    pub alphabet: Option<SymbolSet>,
    /// How large the automata may grow.
    pub limits: Limits,
}

impl Language {
    /// The source text.
    pub fn source(&self) -> String {
        let Self::Textbook(pattern) = self;
        pattern.clone()
    }

    /// The minimal DFA.
    ///
    /// # Errors
    /// If a pattern is malformed, or a limit is reached.
    pub fn compile(&self, options: &Options) -> Result<Dfa, Error> {
        let Self::Textbook(pattern) = self;
        let compile = || {
            let expr = Expr::parse_textbook(pattern, options.alphabet.as_ref())?;
            let nfa = Nfa::thompson(&expr, options.limits)?;
            let dfa = Dfa::minimal_for(&nfa, &mut Budget::new(options.limits))?;
            options.limits.check_minimal_states(dfa.state_count())?;
            Ok(dfa)
        };
        compile().map_err(|error: Error| error.at(pattern, 0..pattern.len()).in_operand(0))
    }
}
