//! Finds the header of a table under whatever title it has, and reads its columns.

use regex_core::SymbolSet;

use super::cells::{Marks, Separator};
use crate::Error;
use crate::spelling::{is_epsilon, parse_class, parse_range, parse_symbol, quote};

/// Single characters that may head the column of states.
const CORNERS: [&str; 10] = ["δ", "𝛿", "Δ", "∆", "Q", "q", "S", "d", "\\", "/"];

pub(super) struct Header {
    pub(super) separator: Separator,
    /// The symbols of each column, or `None` for ε.
    pub(super) columns: Vec<Option<SymbolSet>>,
    /// Whether a word stands before the columns.
    worded: bool,
}

impl Header {
    /// The header and its place in `lines`, which have their line numbers and are not empty.
    pub(super) fn find(lines: &[(usize, &str)]) -> Result<(Self, usize), Error> {
        let read = |at: usize| Self::read(lines[at].1, lines.get(at + 1).map_or("", |line| line.1));
        // On the first line, a lone `>` is a symbol.
        let is_symbol = |at: usize| at == 0 && lines[0].1.split_whitespace().next() == Some(">");
        let start = (0..lines.len()).find(|&at| marks(lines[at].1).start && !is_symbol(at));
        let end = start.unwrap_or(lines.len());
        for at in 0..end {
            let Some(header) = read(at) else { continue };
            // `Exercise 1` looks like a header, until the real one follows.
            let is_title = header.worded && header.columns.len() == 1 && at + 1 < end && {
                let line = lines[at + 1].1;
                !marks(line).accepting
                    && read(at + 1).is_some_and(|next| {
                        next.columns.len() > 1
                            || line.contains('δ')
                            || column(line.trim()).is_some()
                    })
            };
            if !is_title {
                header.check_overlap().map_err(|error| error.on_line(lines[at].0))?;
                return Ok((header, at));
            }
        }
        let (number, line) = lines[start.map_or(0, |at| at.saturating_sub(1))];
        let cause =
            format!("expected a header of input symbols by now, not {}", quote(line.trim()));
        Err(Error::new(cause).on_line(number).help(
            "a table begins with a line such as `δ 0 1`; each column is one symbol, `ε`, \
             or a class such as `[a-z]`",
        ))
    }

    fn read(line: &str, first_row: &str) -> Option<Self> {
        Separator::ALL.into_iter().find_map(|separator| {
            let cells = separator.cells(line);
            if separator != Separator::Spaces && cells.len() < 2 {
                return None;
            }
            let mut row = separator.cells(first_row);
            // `δ a ; b` has the symbol `;`, unless the rows are cut by it too.
            if separator != Separator::Spaces
                && separator != Separator::Each('\t')
                && row.len() == 1
                && !first_row.is_empty()
            {
                return None;
            }
            // A rule may follow the states alone, as in `δ | 0 1`.
            let spaced = |cell: &&str| Separator::Spaces.split(cell).len() > 1;
            let mut cells: Vec<&str> = cells.iter().map(|cell| &**cell).collect();
            cells.retain(|cell| !cell.is_empty());
            if let Some(last) = cells.pop_if(|last| spaced(&&**last)) {
                cells.extend(Separator::Spaces.split(last));
                row = Separator::Spaces.cells(first_row);
            }
            row.retain(|cell| !matches!(Marks::default().take(cell), "" | "|" | "│"));

            let first = *cells.first()?;
            let worded = column(first).is_none() && !CORNERS.contains(&first);
            let corner = match cells.get(1) {
                Some(second) if worded && second.to_lowercase().starts_with("state") => 2,
                _ if worded => 1,
                _ => usize::from(CORNERS.contains(&first) && row.len() <= cells.len()),
            };
            let columns: Vec<_> =
                cells[corner..].iter().map(|c| column(c)).collect::<Option<_>>()?;
            (!columns.is_empty() || first == "δ").then_some(Self { separator, columns, worded })
        })
    }

    fn check_overlap(&self) -> Result<(), Error> {
        let mut ranges: Vec<_> = self.columns.iter().flatten().flat_map(|s| s.ranges()).collect();
        ranges.sort_by_key(|range| *range.start());
        let repeated = match ranges.windows(2).find(|pair| pair[1].start() <= pair[0].end()) {
            Some(pair) => *pair[1].start(),
            None if self.columns.iter().filter(|column| column.is_none()).count() > 1 => 'ε',
            None => return Ok(()),
        };
        Err(Error::new(format!("{} heads two columns", quote(&repeated.to_string())))
            .help("give each symbol one column, and write several targets as `{p,q}`"))
    }
}

/// The marks at the head of `line`, however its cells are separated.
fn marks(line: &str) -> Marks {
    let mut marks = Marks::default();
    let mut pieces = line.split(|c: char| c.is_whitespace() || "|│;,\"".contains(c));
    pieces.find(|piece| !marks.take(piece).is_empty());
    marks
}

/// The symbols that `cell` heads, or `Some(None)` for ε.
fn column(cell: &str) -> Option<Option<SymbolSet>> {
    if is_epsilon(cell) {
        return Some(None);
    }
    let symbols = |text: &str| {
        let symbol = parse_symbol(text).filter(|_| !is_epsilon(text));
        symbol.map(SymbolSet::from).or_else(|| parse_class(text)).or_else(|| parse_range(text))
    };
    symbols(cell).map(Some)
}
