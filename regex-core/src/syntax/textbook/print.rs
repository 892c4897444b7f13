//! An expression tree to textbook notation that reads back to the same language.

use std::fmt::{self, Display, Formatter, Write};

use super::lexer::is_reserved;
use crate::Expr;
use crate::excerpt::Visible;
use crate::lean::Gather;
use crate::syntax::spelling::{assertion, class};

/// The largest set that is written as a union of its symbols.
pub(crate) const MAX_LISTED_SYMBOLS: usize = 40;
/// The deepest nesting of repeats that write their body twice, which doubles the text each time.
const MAX_DOUBLINGS: usize = 6;

/// Writes textbook notation, with no more brackets than precedence needs. What the notation lacks
/// (see [`Expr::fits_textbook`]) is spelt as in the `regex` crate, which is for people to read:
/// [`Expr::parse_textbook`] refuses it.
///
/// ```
/// use regex_core::Expr;
///
/// let either = Expr::Union(vec![Expr::symbol('+'), Expr::Epsilon]);
/// assert_eq!(either.star().to_string(), r"(\++ε)*");
/// ```
impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut printer = Printer::default();
        printer.expr(self, Binding::Union)?;
        f.pad(&printer.text)
    }
}

impl Expr {
    /// Whether textbook notation can express this at a reasonable length, so that what `Display`
    /// writes reads back. It cannot with an assertion, a set of more than 40 symbols, or counts such
    /// as `{2,5}` nested more than 6 deep.
    ///
    /// ```
    /// use regex_core::Expr;
    ///
    /// assert!(Expr::parse_regex("[0-9]+")?.fits_textbook());
    /// assert!(!Expr::parse_regex(r"\w+")?.fits_textbook());
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    pub fn fits_textbook(&self) -> bool {
        let mut printer = Printer::default();
        printer.expr(self, Binding::Union).is_ok() && !printer.borrowed
    }
}

/// One symbol, escaped if it would be read as something else or could not be seen.
pub(super) struct Literal(pub(super) char);

impl Display for Literal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            // `\ ` would read back too, but not once a line has been trimmed.
            ' ' => f.write_str(r"\u{20}"),
            symbol if is_reserved(symbol) => write!(f, "\\{symbol}"),
            symbol => Visible(symbol).fmt(f),
        }
    }
}

/// How tightly an operator holds its operands.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd)]
pub(crate) enum Binding {
    Union,
    Concat,
    Postfix,
}

#[derive(Default)]
struct Printer {
    text: String,
    /// Whether the last symbol was `\n`, `\r` or `\t`, which letters could extend to a command.
    after_letter_escape: bool,
    /// How many of the repeats around this place write their body twice.
    doublings: usize,
    /// Whether anything has been written that is not textbook notation.
    borrowed: bool,
}

impl Printer {
    /// Writes `expr` as an operand of an operator that binds as `outer` does.
    fn expr(&mut self, expr: &Expr, outer: Binding) -> fmt::Result {
        match expr {
            Expr::Empty => self.text.write_char('∅'),
            Expr::Epsilon => self.text.write_char('ε'),
            Expr::Symbol(set) if set.len() > MAX_LISTED_SYMBOLS => self.borrow(&class(set)),
            Expr::Symbol(set) => {
                let symbols: Vec<char> = set.chars().list();
                self.join(&symbols, Binding::Union, outer, |this, &symbol, _| this.symbol(symbol))
            }
            Expr::Union(terms) => self.join(terms, Binding::Union, outer, Self::expr),
            Expr::Concat(factors) => self.join(factors, Binding::Concat, outer, Self::expr),
            Expr::Repeat { body, min, max, .. } => self.repeat(body, *min, *max, outer),
            Expr::Look(look) => {
                // Bare, `\b` and the letters after it would look like one command.
                let spelling = assertion(*look);
                let (open, close) = if spelling.starts_with('(') { ("", "") } else { ("(", ")") };
                self.borrow(&format!("{open}{spelling}{close}"))
            }
            Expr::Group(_, inner) => self.expr(inner, outer),
        }
    }

    /// Writes the union or the concatenation of any number of operands.
    fn join<T>(
        &mut self,
        operands: &[T],
        operator: Binding,
        outer: Binding,
        write: impl Fn(&mut Self, &T, Binding) -> fmt::Result,
    ) -> fmt::Result {
        let (identity, separator) =
            if operator == Binding::Union { ('∅', "+") } else { ('ε', "") };
        match operands {
            [] => return self.text.write_char(identity),
            [only] => return write(self, only, outer),
            _ => {}
        }
        let (open, close) = if operator < outer { ("(", ")") } else { ("", "") };
        for (index, operand) in operands.iter().enumerate() {
            self.text.push_str(if index == 0 { open } else { separator });
            write(self, operand, operator)?;
        }
        self.text.write_str(close)
    }

    fn repeat(&mut self, body: &Expr, min: u32, max: Option<u32>, outer: Binding) -> fmt::Result {
        // Each part is `body`, an operator and a power: from 2 to 5 times is `x^{2}x?^{3}`.
        let parts: &[(&str, u32)] = match max {
            None if min == 0 => &[("*", 1)],
            None => &[("⁺", min)],
            Some(max) if max < min => return self.text.write_char('∅'),
            Some(max) if max == min => &[("", min)],
            Some(max) if min == 0 => &[("?", max)],
            Some(max) if self.doublings == MAX_DOUBLINGS => {
                self.expr(body, Binding::Postfix)?;
                return self.borrow(&format!("{{{min},{max}}}"));
            }
            Some(max) => &[("", min), ("?", max - min)],
        };
        self.doublings += parts.len() - 1;
        self.join(parts, Binding::Concat, outer, |this, &(operator, power), outer| {
            if (operator, power) == ("", 1) {
                return this.expr(body, outer);
            }
            this.expr(body, Binding::Postfix)?;
            this.text.push_str(operator);
            if power == 1 { Ok(()) } else { write!(this.text, "^{{{power}}}") }
        })?;
        self.doublings -= parts.len() - 1;
        Ok(())
    }

    fn borrow(&mut self, spelling: &str) -> fmt::Result {
        self.borrowed = true;
        self.text.write_str(spelling)
    }

    fn symbol(&mut self, symbol: char) -> fmt::Result {
        let adjacent = self.after_letter_escape && self.text.ends_with(['n', 'r', 't']);
        if adjacent && symbol.is_ascii_alphabetic() {
            self.text.push(' ');
        }
        self.after_letter_escape = matches!(symbol, '\n' | '\r' | '\t');
        write!(self.text, "{}", Literal(symbol))
    }
}
