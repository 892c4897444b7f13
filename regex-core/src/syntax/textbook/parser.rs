//! Tokens to an expression tree, in one pass.
//!
//! Postfix operators bind tightest, then concatenation, then union. Each open bracket is a
//! [`Level`] on an explicit stack, so no pattern can exhaust the call stack.

use std::mem;
use std::ops::Range;

use super::lexer::{Bracket, Lexer, Token};
use super::print::Literal;
use crate::lean::Gather;
use crate::limits::{MAX_NESTING, check_pattern_length};
use crate::{Error, ErrorKind, Expr, SymbolSet};

type Span = Range<usize>;

impl Expr {
    /// Reads a pattern in textbook notation. White space is ignored.
    ///
    /// | meaning | spellings |
    /// |---|---|
    /// | union (binds loosest) | `+` `\|` `∪` `∨` `\cup`; a set `{ab, ba}` |
    /// | concatenation | side by side, `·` `⋅` `∙` `∘` `◦` `\cdot` `\circ` |
    /// | star (binds tightest, as do the next three) | `*` `∗` `^*` `^∗` `^{*}` `^\star` `^\ast` |
    /// | one or more | `⁺` `^+` `^{+}` |
    /// | optional | `?` `^?` |
    /// | power | `^3` `^{12}` `³` |
    /// | grouping | `(…)` `\left(…\right)` |
    /// | the empty word | `ε` `ϵ` `Ɛ` `λ` `Λ` `\epsilon` `\varepsilon` `\lambda` `\Lambda` |
    /// | the empty language | `∅` `Ø` `ø` `φ` `ϕ` `Φ` `{}` `\emptyset` `\varnothing` `\phi` |
    /// | any symbol of `alphabet` | `Σ` `\Sigma` |
    /// | a symbol | any other character; `\` before anything but an ASCII letter or digit; `\n` `\r` `\t` `\u{…}` |
    ///
    /// A styled `𝜀` or `𝜆` is the empty word too, and `\{…\}` is a set in a pattern that has a LaTeX
    /// command, unless `alphabet` has those symbols.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or has two readings, is too long or too deeply nested, uses
    /// `Σ` without an `alphabet`, or uses a symbol outside it.
    ///
    /// ```
    /// use regex_core::Expr;
    ///
    /// let pasted = Expr::parse_textbook(r"(1 \cup 0 1^* 0)^*", None)?;
    /// assert_eq!(pasted.to_string(), "(1+01*0)*");
    /// assert_eq!(Expr::parse_textbook("(0+1)+", None).unwrap_err().span(), Some(5..6));
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    pub fn parse_textbook(pattern: &str, alphabet: Option<&SymbolSet>) -> Result<Expr, Error> {
        check_pattern_length(pattern)?;
        let mut lexer = Lexer::new(pattern, alphabet);
        let mut parser =
            Parser { pattern, alphabet, level: Level::default(), outer: Vec::new(), union: None };
        while let Some((token, span)) = lexer.next_token()? {
            parser.read(token, span)?;
        }
        parser.finish()
    }
}

/// What has been read of the whole pattern, or since one opening bracket.
#[derive(Default)]
struct Level {
    opener: Option<(Bracket, Span)>,
    /// The finished operands of the union.
    terms: Vec<Expr>,
    /// The operands of the concatenation being read.
    factors: Vec<Expr>,
    /// An infix operator that still lacks its right operand.
    pending: Option<Span>,
    /// The brackets and postfix operators nested in the last factor.
    last_depth: usize,
    /// The most that `last_depth` has been.
    depth: usize,
}

impl Level {
    fn end_term(&mut self) {
        self.terms.push(join(mem::take(&mut self.factors), Expr::Concat));
    }

    fn into_expr(mut self) -> Expr {
        if self.factors.is_empty() {
            return Expr::Empty;
        }
        self.end_term();
        join(self.terms, Expr::Union)
    }
}

fn join(mut operands: Vec<Expr>, operator: fn(Vec<Expr>) -> Expr) -> Expr {
    if operands.len() == 1 { operands.remove(0) } else { operator(operands) }
}

struct Parser<'a> {
    pattern: &'a str,
    alphabet: Option<&'a SymbolSet>,
    level: Level,
    outer: Vec<Level>,
    /// Whichever of `+` and `|` came first.
    union: Option<&'a str>,
}

impl Parser<'_> {
    fn read(&mut self, token: Token, span: Span) -> Result<(), Error> {
        let in_set = matches!(self.level.opener, Some((Bracket::Set, _)));
        let (factor, depth) = match token {
            Token::Comma if !in_set => (self.symbol(',', &span)?, 0),
            Token::Symbol(symbol) => (self.symbol(symbol, &span)?, 0),
            Token::Epsilon => (Expr::Epsilon, 0),
            Token::Empty => (Expr::Empty, 0),
            Token::Sigma => (self.sigma(&span)?, 0),
            Token::Union | Token::Comma | Token::Concat => return self.infix(token, span),
            Token::Repeat(min, max) => {
                self.check_nothing_pending()?;
                let body = self.level.factors.pop().ok_or_else(|| self.lacks("left", &span))?;
                (body.repeat(min, max), self.level.last_depth + 1)
            }
            Token::Open(bracket) => {
                self.check_depth(1, &span)?;
                let inner = Level { opener: Some((bracket, span)), ..Level::default() };
                self.outer.push(mem::replace(&mut self.level, inner));
                return Ok(());
            }
            Token::Close(bracket) => self.close(bracket, &span)?,
        };
        self.check_depth(depth, &span)?;
        self.level.factors.push(factor);
        self.level.pending = None;
        self.level.last_depth = depth;
        self.level.depth = self.level.depth.max(depth);
        Ok(())
    }

    fn infix(&mut self, token: Token, span: Span) -> Result<(), Error> {
        let text = &self.pattern[span.clone()];
        if matches!(text, "+" | "|") && *self.union.get_or_insert(text) != text {
            return Err(self.error(
                "with both `+` and `|` in a pattern, `+` could be union or one or more",
                "use just one of them for union and `^+` for one or more, or use `regex(\"…\")`",
                &span,
            ));
        }
        self.check_nothing_pending()?;
        if self.level.factors.is_empty() {
            return Err(self.lacks("left", &span));
        }
        if token != Token::Concat {
            self.level.end_term();
        }
        self.level.pending = Some(span);
        Ok(())
    }

    /// Ends the innermost level, giving its expression and its depth.
    fn close(&mut self, bracket: Bracket, span: &Span) -> Result<(Expr, usize), Error> {
        let text = &self.pattern[span.clone()];
        let (Some((opened, opener)), Some(outer)) = (self.level.opener.clone(), self.outer.pop())
        else {
            let (open, close) = spelling(bracket);
            return Err(self.error(
                format!("this `{text}` closes nothing"),
                format!("add a `{open}` before it, or write `\\{close}` for the symbol"),
                span,
            ));
        };
        if opened != bracket {
            let (open, close) = spelling(opened);
            return Err(self.error(
                format!("this `{text}` does not match the `{open}` before it"),
                format!("close the `{open}` with `{close}` first"),
                span,
            ));
        }
        self.check_nothing_pending()?;
        if bracket == Bracket::Round && self.level.factors.is_empty() {
            return Err(self.nothing("`()`", &(opener.start..span.end)));
        }
        let inner = mem::replace(&mut self.level, outer);
        let depth = inner.depth + 1;
        Ok((inner.into_expr(), depth))
    }

    fn finish(self) -> Result<Expr, Error> {
        if let Some((bracket, span)) = &self.level.opener {
            let (open, close) = spelling(*bracket);
            return Err(self.error(
                format!("this `{open}` is never closed"),
                format!("add a `{close}`, or write `\\{open}` for the symbol"),
                span,
            ));
        }
        self.check_nothing_pending()?;
        if self.level.factors.is_empty() {
            return Err(self.nothing("an empty pattern", &(0..self.pattern.len())));
        }
        Ok(self.level.into_expr())
    }

    fn symbol(&self, symbol: char, span: &Span) -> Result<Expr, Error> {
        if self.alphabet.is_none_or(|alphabet| alphabet.contains(symbol)) {
            return Ok(Expr::symbol(symbol));
        }
        let code = match symbol {
            '\0'..='\x7f' => String::new(),
            _ => format!(" (U+{:04X})", u32::from(symbol)),
        };
        let help = match symbol {
            ',' => "write `{a, b}` or `a+b` for a choice, or add the comma to `alphabet`",
            '∑' | '𝛴' | '𝚺' => {
                "write `Σ` for any symbol, or add this look-alike to `alphabet`"
            }
            'ɛ' | 'є' | 'e' => "write `ε` for the empty word, or add this symbol to `alphabet`",
            '∣' | '⋃' | '＋' | 'U' => "write `+` for union, or add this symbol to `alphabet`",
            '⋆' | '＊' | '⁎' => "write `*` for the star, or add this look-alike to `alphabet`",
            _ => "add it to `alphabet`, or take it out of the pattern",
        };
        let message = format!("the symbol `{}`{code} is not in the alphabet", Literal(symbol));
        Err(Error::new(ErrorKind::Alphabet, message, help).at(self.pattern, span.clone()))
    }

    fn sigma(&self, span: &Span) -> Result<Expr, Error> {
        self.alphabet.cloned().map(Expr::Symbol).ok_or_else(|| {
            let text = &self.pattern[span.clone()];
            Error::new(
                ErrorKind::Alphabet,
                format!("`{text}` is any symbol of the alphabet, but no alphabet is given"),
                "list the symbols with, say, `alphabet = \"01\"`",
            )
            .at(self.pattern, span.clone())
        })
    }

    /// Checks a factor that nests `depth` deep inside the brackets now open.
    fn check_depth(&self, depth: usize, span: &Span) -> Result<(), Error> {
        if self.outer.len() + depth <= MAX_NESTING {
            return Ok(());
        }
        Err(Error::new(
            ErrorKind::Limit,
            format!("brackets and repeats nest deeper than the limit of {MAX_NESTING}"),
            "flatten the pattern: this limit is fixed",
        )
        .at(self.pattern, span.clone()))
    }

    fn check_nothing_pending(&self) -> Result<(), Error> {
        self.level.pending.as_ref().map_or(Ok(()), |span| Err(self.lacks("right", span)))
    }

    /// The error for an operator with no operand on one `side`.
    fn lacks(&self, side: &str, span: &Span) -> Error {
        let text: String = self.pattern[span.clone()].split_whitespace().joined("");
        let role = match Lexer::new(&text, None).next_token() {
            Ok(Some((Token::Union, _))) => "is union",
            Ok(Some((Token::Concat, _))) => "is concatenation",
            Ok(Some((Token::Comma, _))) => "separates the words of a set",
            _ => "repeats",
        };
        let fix = match role {
            "repeats" => "put it after what it repeats",
            "is concatenation" => "remove it",
            _ => "write `ε` there for the empty word",
        };
        let help = if text == "+" && side == "right" {
            let (before, after) = self.pattern.split_at(span.start);
            let quotable = self.pattern.len() <= 40 && !self.pattern.contains(char::is_control);
            let fixed = if quotable { format!("{before}^{after}") } else { "^+".to_owned() };
            format!("write `{fixed}` for one or more, or use `regex(\"…\")`")
        } else if text == "?" && self.pattern[..span.start].ends_with('(') {
            "use `regex(\"…\")` for `(?…)` groups and flags, or write `\\?` for the symbol".into()
        } else if text.chars().count() == 1 {
            format!("{fix}, or write `\\{text}` for the symbol")
        } else {
            fix.to_owned()
        };
        self.error(format!("`{text}` {role} here and needs something on its {side}"), help, span)
    }

    fn nothing(&self, what: &str, span: &Span) -> Error {
        self.error(
            format!("{what} could be the empty word or the empty language"),
            "write `ε` for the empty word, or `∅` for the empty language",
            span,
        )
    }

    fn error(&self, message: impl Into<String>, help: impl Into<String>, span: &Span) -> Error {
        Error::new(ErrorKind::Syntax, message, help).at(self.pattern, span.clone())
    }
}

fn spelling(bracket: Bracket) -> (char, char) {
    match bracket {
        Bracket::Round => ('(', ')'),
        Bracket::Set => ('{', '}'),
    }
}
