//! Deciding how two languages relate, with a counterexample when a claim is false.

use std::fmt::{self, Write};

use crate::dfa::product::{BOTH, LEFT_ONLY, Rule};
use crate::lean::Gather;
use crate::limits::Budget;
use crate::{Dfa, Error, Language, Limits, Options, language};

/// A statement about two languages.
///
/// ```
/// use regex_core::{Claim, Language, Options};
///
/// let [left, right] = ["(a+b)*", "a*+b*"].map(|text| Language::Textbook(text.into()));
/// assert!(Claim::Subset.check(&right, &left, &Options::default())?.is_none());
///
/// let found = Claim::Equivalent.check(&left, &right, &Options::default())?.unwrap();
/// assert_eq!(found.to_string(), r#""ab" is accepted by the left side only"#);
/// # Ok::<(), regex_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Claim {
    /// They have the same words.
    Equivalent,
    /// Every word of the left is one of the right.
    Subset,
    /// They have no word in common.
    Disjoint,
}

/// A word that refutes a [`Claim`]: the shortest, and the least of those.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counterexample {
    /// The word. It is UTF-8 unless the languages are of bytes.
    pub word: Vec<u8>,
    /// Whether the left language has it.
    pub in_left: bool,
    /// Whether the right language has it.
    pub in_right: bool,
}

impl Claim {
    /// `None` if the claim holds.
    ///
    /// # Errors
    /// If a pattern is malformed, or a limit is reached. Operands count on from left to right.
    pub fn check(
        self,
        left: &Language,
        right: &Language,
        options: &Options,
    ) -> Result<Option<Counterexample>, Error> {
        let sides = language::compile_together(&[left, right], options)?;
        self.check_dfas(&sides[0], &sides[1], options.limits)
    }

    /// `None` if the claim holds.
    ///
    /// # Errors
    /// If a limit is reached, or only one side reads bytes.
    pub fn check_dfas(
        self,
        left: &Dfa,
        right: &Dfa,
        limits: Limits,
    ) -> Result<Option<Counterexample>, Error> {
        let refutes: Rule = match self {
            Self::Equivalent => |left, right| left != right,
            Self::Subset => LEFT_ONLY,
            Self::Disjoint => BOTH,
        };
        let (left, right) = (&left.minimize(), &right.minimize());
        Ok(left.first_word_with(right, refutes, &mut Budget::new(limits))?.map(|symbols| {
            let chars = || symbols.iter().filter_map(|&symbol| char::from_u32(symbol));
            let word = match left.reads_bytes() {
                true => symbols.iter().map(|&byte| byte as u8).list(),
                false => chars().collect::<String>().into_bytes(),
            };
            let (in_left, in_right) =
                (left.accepts_symbols(chars()), right.accepts_symbols(chars()));
            Counterexample { word, in_left, in_right }
        }))
    }
}

impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for chunk in self.word.utf8_chunks() {
            let quoted = format!("{:?}", chunk.valid());
            write!(f, "{}{}", &quoted[1..quoted.len() - 1], chunk.invalid().escape_ascii())?;
        }
        let side = match (self.in_left, self.in_right) {
            (true, true) => "both sides",
            (true, false) => "the left side only",
            (false, _) => "the right side only",
        };
        write!(f, "\" is accepted by {side}")
    }
}
