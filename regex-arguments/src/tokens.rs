//! Reading and writing tokens.
//!
//! The macros read little and write text, so this stands in for `syn` and `quote`, which would
//! lengthen every user's first build.

use proc_macro::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use regex_core::lean::Gather;

use crate::literal::Value;

/// Tokens for text that the macros wrote. The compiler's lexer is optimised, and a macro is not.
pub fn lex(text: &str) -> TokenStream {
    text.parse().expect("generated code is made of tokens")
}

/// `parts`, one after another. Unlike `collect`, it is compiled only once.
pub fn join(parts: &[TokenStream]) -> TokenStream {
    parts.iter().cloned().collect()
}

/// Adds `parts` to the end of `tokens`.
pub fn append(tokens: &mut TokenStream, parts: &[TokenStream]) {
    tokens.extend(parts.iter().cloned());
}

/// `head`, and then `inside` between delimiters.
pub fn enclose(head: &str, delimiter: Delimiter, inside: TokenStream) -> TokenStream {
    join(&[lex(head), TokenTree::from(Group::new(delimiter, inside)).into()])
}

/// A place in a list of tokens. A method that looks for something takes it only if it is there.
///
/// A `macro_rules!` variable arrives in a group with no delimiters. One of a single token is read
/// as that token, and a longer one by `group(Delimiter::None)`.
#[derive(Clone)]
pub struct Cursor {
    /// The next token is the last.
    reversed: Vec<TokenTree>,
    /// Where to show an error about something missing.
    end: Span,
}

/// What a list holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    Type,
    Expression,
}

impl Cursor {
    pub fn new(tokens: TokenStream) -> Self {
        let mut reversed = tokens.into_iter().filter_map(unwrap).list();
        reversed.reverse();
        Self { reversed, end: Span::call_site() }
    }

    pub fn is_empty(&self) -> bool {
        self.reversed.is_empty()
    }

    /// The place of the next token, or of the end.
    pub fn span(&self) -> Span {
        self.peek(0).map_or(self.end, TokenTree::span)
    }

    pub fn peek(&self, ahead: usize) -> Option<&TokenTree> {
        self.reversed.iter().rev().nth(ahead)
    }

    pub fn is_punct(&self, ahead: usize, mark: char) -> bool {
        matches!(self.peek(ahead), Some(TokenTree::Punct(punct)) if punct.as_char() == mark)
    }

    pub fn is_word(&self, ahead: usize, word: &str) -> bool {
        matches!(self.peek(ahead), Some(TokenTree::Ident(ident)) if ident.to_string() == word)
    }

    pub fn is_group(&self, ahead: usize, delimiter: Delimiter) -> bool {
        matches!(self.peek(ahead), Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
    }

    pub fn punct(&mut self, mark: char) -> bool {
        self.is_punct(0, mark) && self.next().is_some()
    }

    pub fn word(&mut self, word: &str) -> bool {
        self.is_word(0, word) && self.next().is_some()
    }

    /// An identifier or a keyword.
    pub fn ident(&mut self) -> Option<Ident> {
        let Some(TokenTree::Ident(ident)) = self.peek(0).cloned() else { return None };
        self.next();
        Some(ident)
    }

    /// A literal, `true` or `false`.
    pub fn literal(&mut self) -> Option<Value> {
        let value = match self.peek(0)? {
            TokenTree::Literal(literal) => Value::read(&literal.to_string()),
            TokenTree::Ident(word) => Value::Bool(word.to_string().parse().ok()?),
            _ => return None,
        };
        self.next();
        Some(value)
    }

    /// The inside of a group.
    pub fn group(&mut self, delimiter: Delimiter) -> Option<Self> {
        self.is_group(0, delimiter).then(|| self.any_group())?
    }

    /// The inside of a group, whatever its delimiters.
    pub fn any_group(&mut self) -> Option<Self> {
        let Some(TokenTree::Group(group)) = self.peek(0) else { return None };
        let inside = Self { end: group.span_close(), ..Self::new(group.stream()) };
        self.next();
        Some(inside)
    }

    /// The names in a path such as `::core::concat`; none if no path is next.
    pub fn path(&mut self) -> Vec<String> {
        let mut names = Vec::new();
        loop {
            if self.is_punct(0, ':') && self.is_punct(1, ':') {
                self.nth(1);
            } else if !names.is_empty() {
                return names;
            }
            match self.ident() {
                Some(name) => names.push(name.to_string()),
                None => return names,
            }
        }
    }

    /// `pub`, `pub(…)` or nothing.
    pub fn visibility(&mut self) -> TokenStream {
        if self.is_word(0, "pub") {
            let length = 1 + usize::from(self.is_group(1, Delimiter::Parenthesis));
            return self.take(length).collect();
        }
        match self.peek(0) {
            Some(TokenTree::Group(group))
                if group.delimiter() == Delimiter::None
                    && Self::new(group.stream()).is_word(0, "pub") =>
            {
                self.any_group().map(Iterator::collect).unwrap_or_default()
            }
            _ => TokenStream::new(),
        }
    }

    /// The tokens up to the next comma of a list of types or expressions, which is dropped.
    ///
    /// Angle brackets and a closure's bars are not groups, so the commas in them have to be passed
    /// over. In an expression, a `<` is a bracket only where a path or a return type has it.
    pub fn entry(&mut self, of: Entry) -> Self {
        let (mut taken, mut end) = (Vec::new(), self.end);
        let (mut depth, mut in_type, mut in_bars) = (0_usize, of == Entry::Type, false);
        // The last two tokens, if they were marks. An entry starts as a value does.
        let mut before = [' ', '='];
        for tree in self.by_ref() {
            let mark = match &tree {
                TokenTree::Punct(punct) => punct.as_char(),
                TokenTree::Ident(word) if word.to_string() == "move" => '=',
                _ => ' ',
            };
            match (before, mark) {
                (_, ',') if depth == 0 && !in_bars => {
                    end = tree.span();
                    break;
                }
                ([_, '='], '|') => in_bars = true,
                (_, '|') => in_bars = false,
                ([_, '-'], '>') => in_type = true,
                (_, '>') => depth = depth.saturating_sub(1),
                ([':', ':'] | [_, '='], '<') => depth += 1,
                (_, '<') if in_type || in_bars || depth > 0 => depth += 1,
                _ => {}
            }
            before = [before[1], mark];
            taken.push(tree);
        }
        taken.reverse();
        Self { reversed: taken, end }
    }

    /// All the entries of such a list, but for empty ones.
    pub fn entries(mut self, of: Entry) -> impl Iterator<Item = Self> {
        let all = std::iter::from_fn(move || (!self.is_empty()).then(|| self.entry(of)));
        all.filter(|entry| !entry.is_empty())
    }

    /// The stretches between one `separator` and the next, but for empty ones.
    pub fn split(self, separator: char) -> Vec<Self> {
        let separates =
            |tree: &TokenTree| matches!(tree, TokenTree::Punct(p) if p.as_char() == separator);
        let parts = self.reversed.rsplit(separates).filter(|part| !part.is_empty());
        parts.map(|part| Self { reversed: part.to_vec(), end: self.end }).list()
    }
}

impl Iterator for Cursor {
    type Item = TokenTree;

    fn next(&mut self) -> Option<TokenTree> {
        self.reversed.pop()
    }
}

/// The token in a group that has no delimiters and no other token; nothing, if that is empty.
fn unwrap(tree: TokenTree) -> Option<TokenTree> {
    match &tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let mut inside = group.stream().into_iter();
            let first = inside.next()?;
            if inside.next().is_none() { unwrap(first) } else { Some(tree) }
        }
        _ => Some(tree),
    }
}
