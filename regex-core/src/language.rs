//! A language as a user states it, and the whole way from there to its minimal DFA.

use crate::dfa::product::{BOTH, EITHER, LEFT_ONLY};
use crate::limits::Budget;
use crate::syntax::{raw_bytes, regex};
use crate::{Dfa, Error, ErrorKind, Expr, Limits, Nfa, SymbolSet};

/// A regular language, as written: patterns in either syntax, joined by Boolean operators.
///
/// ```
/// use regex_core::{Language, Options};
///
/// let name = Language::Regex("[a-z]+".into()) - Language::Textbook("if + else".into());
/// let dfa = name.compile(&Options::default())?;
/// assert!(dfa.accepts("iff") && !dfa.accepts("if"));
/// # Ok::<(), regex_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// An expression in textbook notation.
    Textbook(String),
    /// A pattern in the syntax of the `regex` crate, matched against the whole input.
    Regex(String),
    /// `!a`: the other words over the alphabet.
    Not(Box<Language>),
    /// `a - b`: the words of the first that are not in the second.
    Minus(Box<Language>, Box<Language>),
    /// `a & b`: the words of both.
    And(Box<Language>, Box<Language>),
    /// `a | b`: the words of either.
    Or(Box<Language>, Box<Language>),
}

/// How to read and compile a [`Language`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What `Σ` and `!` range over.
    pub alphabet: Option<SymbolSet>,
    /// Whether words may be invalid UTF-8, as in `regex::bytes`.
    pub bytes: bool,
    /// How large the automata may grow.
    pub limits: Limits,
    /// The bytes of `static` storage for a search whose DFA is too large to build ahead; 0 for none.
    /// By default its size follows the pattern's, and a target with no operating system has none.
    pub cache: Option<usize>,
}

impl Language {
    /// The minimal DFA. It reads characters, unless the language can have invalid UTF-8.
    ///
    /// # Errors
    /// If a pattern is malformed, or a limit is reached.
    pub fn compile(&self, options: &Options) -> Result<Dfa, Error> {
        Ok(compile_together(&[self], options)?.remove(0))
    }

    /// The source text: a lone pattern as it is, and anything else as a macro would take it.
    pub fn source(&self) -> String {
        match self {
            Self::Textbook(pattern) | Self::Regex(pattern) => pattern.clone(),
            _ => self.written(0),
        }
    }

    /// In brackets, if it binds more loosely than `context`.
    fn written(&self, context: u8) -> String {
        let binary = |left: &Self, operator, right: &Self, level| {
            let text = format!("{} {operator} {}", left.written(level), right.written(level + 1));
            if level < context { format!("({text})") } else { text }
        };
        match self {
            Self::Textbook(pattern) => format!("{pattern:?}"),
            Self::Regex(pattern) => format!("regex({pattern:?})"),
            Self::Not(operand) => format!("!{}", operand.written(3)),
            Self::Minus(left, right) => binary(left, '-', right, 2),
            Self::And(left, right) => binary(left, '&', right, 1),
            Self::Or(left, right) => binary(left, '|', right, 0),
        }
    }

    /// Appends this and all its parts, each after its operands.
    fn postfix<'l>(&'l self, out: &mut Vec<&'l Self>) {
        let (first, mut pending) = (out.len(), vec![self]);
        while let Some(language) = pending.pop() {
            out.push(language);
            match language {
                Self::Textbook(_) | Self::Regex(_) => {}
                Self::Not(operand) => pending.push(operand),
                Self::Minus(a, b) | Self::And(a, b) | Self::Or(a, b) => {
                    pending.extend_from_slice(&[a, b])
                }
            }
        }
        out[first..].reverse();
    }
}

impl std::ops::Not for Language {
    type Output = Self;
    fn not(self) -> Self {
        Self::Not(Box::new(self))
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $variant:ident) => {
        impl std::ops::$trait for Language {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Self::$variant(Box::new(self), Box::new(other))
            }
        }
    };
}
operator!(Sub, sub, Minus);
operator!(BitAnd, bitand, And);
operator!(BitOr, bitor, Or);

/// The minimal DFA of each language, all over the same symbols.
pub(crate) fn compile_together(
    languages: &[&Language],
    options: &Options,
) -> Result<Vec<Dfa>, Error> {
    let mut program = Vec::new();
    languages.iter().for_each(|language| language.postfix(&mut program));
    let patterns = parse_patterns(&program, options)?;
    let universe = universe(&program, options)?;
    let over_bytes =
        patterns.iter().map(|(_, expr)| expr).chain(&universe).any(Expr::has_raw_bytes);

    let budget = &mut Budget::new(options.limits);
    let minimal = |expr: &Expr, budget: &mut Budget| {
        let nfa = match over_bytes {
            true => Nfa::for_words(&expr.to_bytes(budget)?, u8::MAX.into(), budget)?,
            false => Nfa::for_words(expr, char::MAX.into(), budget)?,
        };
        Dfa::minimal_for(&nfa, budget)
    };
    let universe = universe.map(|expr| minimal(&expr, budget)).transpose()?;
    let place = |operand: usize, error: Error| {
        let pattern = patterns[operand].0;
        error.at(pattern, 0..pattern.len()).in_operand(operand)
    };

    let (mut stack, mut operand) = (Vec::<Dfa>::new(), 0);
    for language in program {
        let rule = match language {
            Language::Textbook(_) | Language::Regex(_) => {
                stack.push(minimal(&patterns[operand].1, budget).map_err(|e| place(operand, e))?);
                operand += 1;
                continue;
            }
            Language::Not(_) => {
                stack.splice(stack.len() - 1..stack.len() - 1, universe.clone());
                LEFT_ONLY
            }
            Language::Minus(..) => LEFT_ONLY,
            Language::And(..) => BOTH,
            Language::Or(..) => EITHER,
        };
        let sides = stack.split_off(stack.len() - 2);
        stack.push(sides[0].combine(&sides[1], rule, budget)?);
    }
    for dfa in &stack {
        let checked = options.limits.check_minimal_states(dfa.state_count());
        checked.map_err(|error| if patterns.len() == 1 { place(0, error) } else { error })?;
    }
    Ok(stack)
}

/// Each pattern from left to right, with its tree.
fn parse_patterns<'l>(
    program: &[&'l Language],
    options: &Options,
) -> Result<Vec<(&'l str, Expr)>, Error> {
    let mut patterns = Vec::new();
    for language in program {
        let (text, parsed) = match language {
            Language::Textbook(text) => {
                (text, Expr::parse_textbook(text, options.alphabet.as_ref()))
            }
            Language::Regex(text) => {
                (text, regex::parse(text, options.bytes).map(|(_, expr)| expr))
            }
            _ => continue,
        };
        patterns.push((text.as_str(), parsed.map_err(|error| error.in_operand(patterns.len()))?));
    }
    Ok(patterns)
}

/// The words that `!` ranges over, if there is a `!`.
fn universe(program: &[&Language], options: &Options) -> Result<Option<Expr>, Error> {
    let Some(not) = program.iter().position(|part| matches!(part, Language::Not(_))) else {
        return Ok(None);
    };
    let has_regex = program.iter().any(|part| matches!(part, Language::Regex(_)));
    let symbols = match &options.alphabet {
        Some(alphabet) => alphabet.clone(),
        None if has_regex && options.bytes => raw_bytes([(0, u8::MAX)]),
        None if has_regex => SymbolSet::every_char(),
        None => {
            let before = program[..not].iter().filter(|part| matches!(part, Language::Textbook(_)));
            let message = "`!` needs an alphabet: it is never guessed from the pattern";
            let help = "list the symbols in an option such as `alphabet = \"01\"`";
            return Err(
                Error::new(ErrorKind::Alphabet, message, help).in_operand(before.count() - 1)
            );
        }
    };
    Ok(Some(Expr::Symbol(symbols).star()))
}
