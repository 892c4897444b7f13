//! An expression tree to textbook notation that reads back to the same language.

use std::fmt::{self, Display, Formatter, Write};

use super::lexer::is_reserved;
use crate::Expr;
use crate::excerpt::Visible;

/// Writes textbook notation, with no more brackets than precedence needs.
///
/// ```
/// use regex_core::Expr;
///
/// let either = Expr::Union(vec![Expr::symbol('+'), Expr::Epsilon]);
/// assert_eq!(either.star().to_string(), r"(\++ε)*");
/// ```
impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut printer = Printer { text: String::new(), after_letter_escape: false };
        printer.expr(self, Binding::Union)?;
        f.pad(&printer.text)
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
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concat,
    Postfix,
}

struct Printer {
    text: String,
    /// Whether the last symbol was `\n`, `\r` or `\t`, which letters could extend to a command.
    after_letter_escape: bool,
}

impl Printer {
    /// Writes `expr` as an operand of an operator that binds as `outer` does.
    fn expr(&mut self, expr: &Expr, outer: Binding) -> fmt::Result {
        match expr {
            Expr::Empty => self.text.write_char('∅'),
            Expr::Epsilon => self.text.write_char('ε'),
            Expr::Symbol(set) => {
                let symbols: Vec<char> = set.chars().collect();
                self.join(&symbols, Binding::Union, outer, |this, &symbol, _| this.symbol(symbol))
            }
            Expr::Union(terms) => self.join(terms, Binding::Union, outer, Self::expr),
            Expr::Concat(factors) => self.join(factors, Binding::Concat, outer, Self::expr),
            Expr::Repeat { body, min, max, .. } => self.repeat(body, *min, *max, outer),
            Expr::Look(look) => write!(self.text, "{look:?}"),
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
            Some(max) => &[("", min), ("?", max - min)],
        };
        self.join(parts, Binding::Concat, outer, |this, &(operator, power), outer| {
            if (operator, power) == ("", 1) {
                return this.expr(body, outer);
            }
            this.expr(body, Binding::Postfix)?;
            this.text.push_str(operator);
            if power == 1 { Ok(()) } else { write!(this.text, "^{{{power}}}") }
        })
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
