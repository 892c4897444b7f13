//! Lexers run directly on every scanner, against a plain longest-match loop over the `regex` crate.

mod linear;
mod oracle;
mod proofs;
mod random;
mod readable;
mod shortcuts;
mod sizes;

use regex_core::Options;
use regex_core::codegen::{Pattern, Rule, RuleError};
use regex_core::run::{FIRST_RULE, Pass, PlannedLexer, Way};

/// The rule that won, or none; and the start and the end.
type Found = (Option<usize>, usize, usize);

fn token(text: &str) -> Pattern {
    Pattern::Token(text.into())
}

fn regex(pattern: &str) -> Pattern {
    Pattern::Regex(pattern.into())
}

fn skip(pattern: &str) -> Pattern {
    Pattern::Skip(pattern.into())
}

/// The variants are `R0`, `R1` and so on.
fn named(patterns: &[Pattern]) -> Vec<Rule> {
    let rule =
        |(pattern, n): (&Pattern, u32)| Rule { pattern: pattern.clone(), variant: format!("R{n}") };
    patterns.iter().zip(0..).map(rule).collect()
}

fn options(bytes: bool) -> Options {
    let mut options = Options::default();
    options.bytes = bytes;
    options
}

fn plan(patterns: &[Pattern], bytes: bool) -> Result<PlannedLexer, Vec<RuleError>> {
    PlannedLexer::new(&named(patterns), &options(bytes))
}

/// Drops the rules that are refused, until the rest are not. `None` if they pass a limit together.
fn plan_the_sound(patterns: &mut Vec<Pattern>, bytes: bool) -> Option<PlannedLexer> {
    loop {
        match plan(patterns, bytes) {
            Ok(lexer) => return Some(lexer),
            Err(errors) => {
                for error in errors.iter().rev() {
                    patterns.remove(error.rule?);
                }
            }
        }
    }
}

/// The lexemes from `from` on, and the moves taken. After one that ends at `end` comes `onwards(end)`.
fn lex(
    lexer: &PlannedLexer,
    way: Way,
    (hay, from): (&[u8], usize),
    onwards: &dyn Fn(usize) -> usize,
) -> (Vec<Found>, usize) {
    let mut found = Vec::new();
    let each = &mut |lexeme: regex_core::run::Lexeme| {
        let rule = lexeme.outcome.checked_sub(FIRST_RULE).map(|rule| rule as usize);
        found.push((rule, lexeme.start, lexeme.end));
        onwards(lexeme.end)
    };
    let steps = lexer.lex(way, Pass { hay, from, each });
    (found, steps)
}
