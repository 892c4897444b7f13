//! Textbook notation to tokens: every spelling of a thing becomes the same token.
//!
//! A spelling that has two readings is refused here, with the way to write each.

use std::ops::Range;

use super::latex;
use crate::{Error, ErrorKind, SymbolSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Symbol(char),
    Epsilon,
    Empty,
    Sigma,
    Union,
    Concat,
    /// A postfix operator: the fewest and the most times.
    Repeat(u32, Option<u32>),
    Open(Bracket),
    Close(Bracket),
    /// A separator directly inside a set, and a symbol anywhere else.
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Set,
}

const STAR: Token = Token::Repeat(0, None);
const PLUS: Token = Token::Repeat(1, None);
const OPTIONAL: Token = Token::Repeat(0, Some(1));

/// `ε`, `ϵ`, `λ` and `Λ` in Unicode's five mathematical styles, as equation editors paste them.
const STYLED_EPSILONS: &str = "𝛆𝜀𝜺𝝴𝞮𝛜𝜖𝝐𝞊𝟄𝛌𝜆𝝀𝝺𝞴𝚲𝛬𝜦𝝠𝞚";

pub(super) const COMMANDS: [(&str, Token); 11] = [
    ("cup", Token::Union),
    ("cdot", Token::Concat),
    ("circ", Token::Concat),
    ("epsilon", Token::Epsilon),
    ("varepsilon", Token::Epsilon),
    ("lambda", Token::Epsilon),
    ("Lambda", Token::Epsilon),
    ("emptyset", Token::Empty),
    ("varnothing", Token::Empty),
    ("phi", Token::Empty),
    ("Sigma", Token::Sigma),
];

/// LaTeX commands that would otherwise pass for `\n`, `\r` or `\t` and some letters.
const NOT_ESCAPES: &str = "ne neg neq newline not notin nu rangle rbrace rbrack rho right \
    rightarrow rm rparen rvert tau text textbf textit textrm textsf texttt theta thinspace tilde \
    times to top tt";

/// What a character means on its own; `None` if it needs a closer look.
fn meaning(c: char) -> Option<Token> {
    Some(match c {
        '+' | '|' | '∪' | '∨' => Token::Union,
        '·' | '⋅' | '∙' | '∘' | '◦' => Token::Concat,
        '*' | '∗' => STAR,
        '⁺' => PLUS,
        '?' => OPTIONAL,
        'ε' | 'ϵ' | 'Ɛ' | 'λ' | 'Λ' => Token::Epsilon,
        '∅' | 'Ø' | 'ø' | 'φ' | 'ϕ' | 'Φ' => Token::Empty,
        'Σ' => Token::Sigma,
        '(' => Token::Open(Bracket::Round),
        ')' => Token::Close(Bracket::Round),
        '{' => Token::Open(Bracket::Set),
        '}' => Token::Close(Bracket::Set),
        ',' => Token::Comma,
        '\\' | '^' | '.' | '[' | ']' | '$' | '∈' => return None,
        _ if superscript(c).is_some() => return None,
        '\u{1D400}'.. if STYLED_EPSILONS.contains(c) => Token::Epsilon,
        _ => Token::Symbol(c),
    })
}

/// Whether `c` needs a backslash to be a symbol wherever it stands.
pub(super) fn is_reserved(c: char) -> bool {
    meaning(c) != Some(Token::Symbol(c))
}

/// The ASCII digit that `c` is the raised form of.
fn superscript(c: char) -> Option<char> {
    match c {
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '⁰' | '⁴'..='⁹' => char::from_digit(c as u32 - '⁰' as u32, 10),
        _ => None,
    }
}

pub(super) struct Lexer<'a> {
    pattern: &'a str,
    alphabet: Option<&'a SymbolSet>,
    /// Whether `\{…\}` is a set, as in LaTeX.
    latex_sets: bool,
    /// Where the current token starts.
    start: usize,
    /// Where reading goes on.
    end: usize,
    /// Whether the previous token ended an operand.
    after_operand: bool,
    /// Whether a `\{` has come without its `\}` so far.
    in_escaped_braces: bool,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(pattern: &'a str, alphabet: Option<&'a SymbolSet>) -> Self {
        let declared = alphabet.is_some_and(|set| set.contains('{') && set.contains('}'));
        let latex_sets = !declared && latex::has_sets(pattern);
        Self {
            pattern,
            alphabet,
            latex_sets,
            start: 0,
            end: 0,
            after_operand: false,
            in_escaped_braces: false,
        }
    }

    /// The next token and its bytes, or `None` at the end.
    pub(super) fn next_token(&mut self) -> Result<Option<(Token, Range<usize>)>, Error> {
        let spaced = self.skip_space();
        self.start = self.end;
        let Some(c) = self.bump() else { return Ok(None) };
        self.check_context(c, spaced)?;
        let token = match meaning(c) {
            Some(Token::Epsilon)
                if STYLED_EPSILONS.contains(c) && self.alphabet.is_some_and(|a| a.contains(c)) =>
            {
                Token::Symbol(c)
            }
            Some(token) => token,
            None if c == '\\' => self.escape()?,
            None if c == '^' => self.exponent()?,
            None if superscript(c).is_some() => {
                self.take_while(|c| superscript(c).is_some());
                self.power(&self.text().chars().filter_map(superscript).collect::<String>())?
            }
            None => return Err(self.foreign(c)),
        };
        self.after_operand =
            !matches!(token, Token::Union | Token::Concat | Token::Open(_) | Token::Comma);
        Ok(Some((token, self.start..self.end)))
    }

    /// Refuses a character that is plain elsewhere but has two readings here.
    fn check_context(&mut self, c: char, spaced: bool) -> Result<(), Error> {
        match c {
            'U' if spaced && self.rest().starts_with(char::is_whitespace) => Err(self.error(
                "a `U` between spaces could be union or the symbol `U`",
                "write `+` or `∪` for union, or drop the spaces for the symbol",
            )),
            '{' if self.after_operand && !spaced => self.check_not_a_count(),
            ',' if self.in_escaped_braces && self.closes_escaped_braces() => Err(self.error(
                r"`\{…,…\}` could be a set, as in LaTeX, or the symbols `{`, `,` and `}`",
                r"write `{…,…}` for a set, or `\,` for the symbol",
            )),
            _ => Ok(()),
        }
    }

    /// Whether a `\}` is the next closing brace. Looks ahead once for each `\{`, and no further
    /// than the next brace, so that lexing stays linear.
    fn closes_escaped_braces(&mut self) -> bool {
        self.in_escaped_braces = false;
        let rest = self.rest();
        rest.find(['{', '}']).is_some_and(|brace| rest[..=brace].ends_with(r"\}"))
    }

    /// After an operand and `{`: refuses what other dialects read as a repeat count.
    fn check_not_a_count(&mut self) -> Result<(), Error> {
        let resume = self.end;
        let inside = self.take_while(|c| c.is_ascii_digit() || c == ',' || c == ' ');
        let commas = inside.matches(',').count();
        if !(self.eat("}") && commas <= 1 && inside.contains(|c: char| c.is_ascii_digit())) {
            self.end = resume;
            return Ok(());
        }
        let braces = self.quote();
        let count = match commas {
            0 => format!("write `^{braces}` for a power"),
            _ => "use `regex(\"…\")` for a range of counts".to_owned(),
        };
        Err(self.error(
            format!("`{braces}` directly after an operand could be a repeat count or a set"),
            format!("{count}, or put `·` before `{braces}` for a set"),
        ))
    }

    /// The error for a character that means something in another notation.
    fn foreign(&self, c: char) -> Error {
        let (message, help) = match c {
            '.' => (
                "`.` could be concatenation, any symbol, or a full stop",
                r"write `·` or nothing to concatenate, `Σ` for any symbol, or `\.` for a full stop",
            ),
            '$' => (
                "`$` could be an anchor, a LaTeX delimiter, or a dollar sign",
                r"leave it out, as a pattern always covers the whole input, or write `\$` for the symbol",
            ),
            '∈' => (
                "`∈` means \"is an element of\", though it looks like `ε`",
                r"write `ε` for the empty word, or `\∈` for the symbol",
            ),
            _ => {
                return self.error(
                    format!("`{c}` could belong to a character class or a group, or be a symbol"),
                    format!(
                        "use `regex(\"…\")` for classes, `(…)` to group, or `\\{c}` for the symbol"
                    ),
                );
            }
        };
        self.error(message, help)
    }

    /// Reads what follows a backslash.
    fn escape(&mut self) -> Result<Token, Error> {
        let Some(first) = self.bump() else {
            return Err(self.error(r"the pattern ends in a lone `\`", r"write `\\` for the symbol"));
        };
        match first {
            '{' if self.latex_sets => return Ok(Token::Open(Bracket::Set)),
            '}' if self.latex_sets => return Ok(Token::Close(Bracket::Set)),
            ',' | ';' | ':' | '!' | ' ' if self.latex_sets => {
                return Err(self.error(
                    format!(r"`\{first}` could be a space, as in LaTeX, or a symbol"),
                    format!("leave it out, or write `{}` for the symbol", first.escape_unicode()),
                ));
            }
            _ => {}
        }
        if !first.is_ascii_alphanumeric() {
            if matches!(first, '{' | '}') {
                self.in_escaped_braces = first == '{';
            }
            return Ok(Token::Symbol(first));
        }
        if first.is_ascii_digit() {
            return Err(self.error(
                format!(r"`\{first}` is not an escape, and there are no back-references"),
                format!(r"write `{first}` for the digit, or `\u{{…}}` for a character by its code"),
            ));
        }
        let after_first = self.end;
        self.take_while(|c| c.is_ascii_alphabetic());
        let name = &self.text()[1..];
        if let Some(&(_, token)) = COMMANDS.iter().find(|command| command.0 == name) {
            return Ok(token);
        }
        match (name, first) {
            ("u", _) => self.code_point(),
            ("left", _) => self.sized_bracket("(", r"\{").map(Token::Open),
            ("right", _) => self.sized_bracket(")", r"\}").map(Token::Close),
            (_, 'n' | 'r' | 't')
                if name.len() == 1 || !NOT_ESCAPES.split(' ').any(|n| n == name) =>
            {
                self.end = after_first;
                Ok(Token::Symbol(match first {
                    'n' => '\n',
                    'r' => '\r',
                    _ => '\t',
                }))
            }
            _ => Err(self.unknown_command(name, first)),
        }
    }

    fn unknown_command(&self, name: &str, first: char) -> Error {
        let command = self.quote();
        let known = COMMANDS.iter().find(|command| name.starts_with(command.0));
        let help = match (name, known) {
            ("d" | "D" | "w" | "W" | "s" | "S" | "p" | "P" | "b" | "B" | "A" | "z", _) => {
                return self.error(
                    format!("`{command}` belongs to the `regex` crate's syntax, not to textbook notation"),
                    "use `regex(\"…\")`, or list the symbols, as in `(0+1+2)`",
                );
            }
            ("ast" | "star", _) => format!("write `^{command}` or `*` for the star"),
            ("mid" | "vee" | "lor", _) => r"write `+` or `\cup` for union".to_owned(),
            ("cdots" | "ldots" | "dots", _) => "write out what the dots stand for".to_owned(),
            (_, Some((known, _))) => format!(r"put a space after `\{known}` to end its name"),
            _ if matches!(first, 'n' | 'r' | 't') => format!(
                r"leave this LaTeX command out, or write `\{first} {}` for `\{first}` and then letters",
                &name[1..]
            ),
            _ => r#"write the symbol itself, or `\\` for a backslash, or use `regex("…")`"#
                .to_owned(),
        };
        self.error(format!("`{command}` is not a command of textbook notation"), help)
    }

    /// Reads the bracket after `\left` or `\right`.
    fn sized_bracket(&mut self, round: &str, set: &str) -> Result<Bracket, Error> {
        let (command, resume) = (self.text(), self.end);
        self.skip_space();
        if self.eat(round) {
            return Ok(Bracket::Round);
        }
        if self.eat(set) {
            return Ok(Bracket::Set);
        }
        self.end = resume;
        Err(self.error(
            format!("`{command}` needs a bracket after it"),
            format!("write `{command}{round}` or `{command}{set}`"),
        ))
    }

    /// Reads the `{…}` after `\u`.
    fn code_point(&mut self) -> Result<Token, Error> {
        let opened = self.eat("{");
        let digits = self.take_while(|c| c.is_ascii_hexdigit());
        if !(opened && self.eat("}")) || digits.is_empty() {
            return Err(self.error(
                r"`\u` needs hexadecimal digits in braces",
                r"write, say, `\u{e9}` for `é`",
            ));
        }
        let symbol = u32::from_str_radix(digits, 16).ok().and_then(char::from_u32);
        symbol.map(Token::Symbol).ok_or_else(|| {
            self.error(
                format!("`{}` is not a Unicode character", self.quote()),
                "use a code up to 10FFFF, outside the surrogates D800 to DFFF",
            )
        })
    }

    /// Reads what follows a `^`.
    fn exponent(&mut self) -> Result<Token, Error> {
        let after_caret = self.end;
        self.skip_space();
        let braced = self.eat("{");
        self.skip_space();
        let digits = self.take_while(|c| c.is_ascii_digit());
        if !braced && digits.len() > 1 {
            let power = self.quote();
            let (first, others) = power[1..].split_at(1);
            return Err(self.error(
                format!("`{power}` could be one power, or the power {first} and then `{others}`"),
                format!("write `^{{{first}{others}}}` or `^{{{first}}}{others}`"),
            ));
        }
        let operator = if digits.is_empty() { self.raised_operator() } else { None };
        let closed = !braced || {
            self.skip_space();
            self.eat("}")
        };
        match operator {
            Some(token) if closed => Ok(token),
            None if closed && !digits.is_empty() => self.power(digits),
            _ => {
                let brace = self.pattern[after_caret..].find('}').filter(|_| braced);
                self.end = after_caret + brace.map_or(0, |brace| brace + 1);
                Err(self.bad_exponent(braced && brace.is_none()))
            }
        }
    }

    fn raised_operator(&mut self) -> Option<Token> {
        match self.bump()? {
            '*' | '∗' => Some(STAR),
            '+' => Some(PLUS),
            '?' => Some(OPTIONAL),
            '\\' => {
                let name = self.take_while(|c| c.is_ascii_alphabetic());
                matches!(name, "star" | "ast").then_some(STAR)
            }
            _ => None,
        }
    }

    fn bad_exponent(&self, unclosed: bool) -> Error {
        if !self.after_operand {
            self.error(
                "`^` raises to a power here and needs something on its left",
                r"leave an anchor out, as a pattern always covers the whole input, or write `\^` for the symbol",
            )
        } else if unclosed {
            self.error("this `^{` is never closed", "end the exponent with `}`, as in `^{12}`")
        } else if self.text().contains(',') {
            self.error(
                "an exponent is one number, not a range",
                "write, say, `a^2 a?` for two or three, or use `regex(\"…\")`",
            )
        } else {
            self.error(
                "`^` needs a number, `*`, `+` or `?` as its exponent",
                r"write, say, `^3`, `^{12}` or `^*`, or `\^` for the symbol",
            )
        }
    }

    fn power(&self, digits: &str) -> Result<Token, Error> {
        digits.parse().map(|times| Token::Repeat(times, Some(times))).map_err(|_| {
            let message = format!("this power is above the limit of {}", u32::MAX);
            Error::new(ErrorKind::Limit, message, "use a smaller power: this limit is fixed")
                .at(self.pattern, self.start..self.end)
        })
    }

    fn rest(&self) -> &'a str {
        &self.pattern[self.end..]
    }

    /// The current token so far.
    fn text(&self) -> &'a str {
        &self.pattern[self.start..self.end]
    }

    /// The current token so far, on one line and short enough for a message.
    fn quote(&self) -> String {
        let mut chars = self.text().chars().filter(|c| !c.is_whitespace());
        let quoted: String = chars.by_ref().take(24).collect();
        quoted + chars.next().map_or("", |_| "…")
    }

    fn bump(&mut self) -> Option<char> {
        let c = self.rest().chars().next()?;
        self.end += c.len_utf8();
        Some(c)
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        if found {
            self.end += text.len();
        }
        found
    }

    fn take_while(&mut self, wanted: fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.end += length;
        &rest[..length]
    }

    /// Skips white space, and says whether there was any.
    fn skip_space(&mut self) -> bool {
        !self.take_while(char::is_whitespace).is_empty()
    }

    fn error(&self, message: impl Into<String>, help: impl Into<String>) -> Error {
        Error::new(ErrorKind::Syntax, message, help).at(self.pattern, self.start..self.end)
    }
}
