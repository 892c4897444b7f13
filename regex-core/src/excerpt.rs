//! Draws a place in a pattern: the text on one line, and carets under it on the next.

use std::fmt::{self, Display, Formatter, Write};
use std::ops::Range;

use unicode_width::UnicodeWidthChar;

/// The most columns of a pattern that are shown.
const WINDOW: usize = 72;
/// The most carets that are drawn.
const CARETS: usize = 24;

/// A character as itself if it takes up room and can be told by sight, and otherwise as an escape.
pub(crate) struct Visible(pub(crate) char);

impl Visible {
    /// Its columns, if it is shown as itself.
    fn plain_width(&self) -> Option<usize> {
        let printable = matches!(self.0, ' '..='~') || self.0.escape_debug().len() == 1;
        self.0.width().filter(|&width| printable && width > 0)
    }

    fn width(&self) -> usize {
        self.plain_width().unwrap_or_else(|| self.0.escape_default().len())
    }
}

impl Display for Visible {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.plain_width() {
            Some(_) => f.write_char(self.0),
            None => self.0.escape_default().fmt(f),
        }
    }
}

/// Two indented lines that point at the bytes `span` of `pattern`.
pub(crate) struct Excerpt<'a> {
    pub(crate) pattern: &'a str,
    pub(crate) span: &'a Range<usize>,
}

impl Display for Excerpt<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { pattern, span } = *self;
        let start = (0..=span.start.min(pattern.len())).rfind(|&i| pattern.is_char_boundary(i));
        let (before, after) = pattern.split_at(start.unwrap_or(0));

        // The place is centred, unless one side leaves room to the other.
        let (_, wanted) = fit(after.chars(), WINDOW / 2);
        let (left, left_width) = fit(before.chars().rev(), WINDOW - wanted);
        let (right, _) = fit(after.chars(), WINDOW - left_width);
        let cut = |shown: usize, side: &str| if shown < side.len() { "..." } else { "" };
        let (lead, trail) = (cut(left, before), cut(right, after));

        write!(f, "  {lead}")?;
        for c in pattern[before.len() - left..before.len() + right].chars() {
            Visible(c).fmt(f)?;
        }
        let marked = after[..right].char_indices().take_while(|(i, _)| before.len() + i < span.end);
        let (_, carets) = fit(marked.map(|(_, c)| c), CARETS);
        let indent = lead.len() + left_width;
        write!(f, "{trail}\n  {:indent$}{}", "", "^".repeat(carets.max(1)))
    }
}

/// The bytes and the columns of as many of `chars` as fit in `room` columns.
fn fit(chars: impl Iterator<Item = char>, room: usize) -> (usize, usize) {
    let (mut bytes, mut columns) = (0, 0);
    for c in chars {
        let width = Visible(c).width();
        if columns + width > room {
            break;
        }
        bytes += c.len_utf8();
        columns += width;
    }
    (bytes, columns)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Expr;

    fn draw(pattern: &str, span: Range<usize>) -> String {
        Excerpt { pattern, span: &span }.to_string()
    }

    #[test]
    fn an_error_is_message_place_and_help() {
        let error = Expr::parse_textbook("(0+1)+", None).unwrap_err();
        let expected = [
            "`+` is union here and needs something on its right",
            "  (0+1)+",
            "       ^",
            "help: write `(0+1)^+` for one or more, or use `regex(\"…\")`",
        ];
        assert_eq!(error.to_string(), expected.join("\n"));
    }

    #[test]
    fn carets_count_columns() {
        assert_eq!(draw("日本ε🦀x", 8..12), "  日本ε🦀x\n       ^^");
        assert_eq!(draw("ab", 2..2), "  ab\n    ^");
    }

    #[test]
    fn what_cannot_be_seen_is_escaped() {
        assert_eq!(
            draw("\t\u{1b}\u{202e}'\n", 6..7),
            "  \\t\\u{1b}\\u{202e}'\\n\n                   ^^"
        );
    }

    #[test]
    fn a_long_pattern_is_cut_around_the_place() {
        for place in [0, 1, 36, 37, 500, 963, 999] {
            let pattern = format!("{}X{}", "a".repeat(place), "b".repeat(999 - place));
            let drawn = draw(&pattern, place..1000);
            let (text, carets) = drawn.split_once('\n').unwrap();
            assert_eq!(text.find('X'), carets.find('^'), "{drawn}");
            assert_eq!(text.trim_matches([' ', '.']).len(), WINDOW, "{drawn}");
            assert_eq!(text.starts_with("  ..."), place > 36, "{drawn}");
            assert_eq!(text.ends_with("..."), place < 964, "{drawn}");
            assert_eq!(carets.trim().len(), CARETS.min(1000 - place), "{drawn}");
        }
    }
}
