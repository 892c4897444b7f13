//! Finds the header of a table under whatever title it has, and reads its columns.

use regex_core::SymbolSet;

use super::cells::Separator;
use super::columns::{Column, is_wording};
use super::legend;
use super::marks::Marks;
use crate::Error;
use crate::spelling::quote;

/// Single characters that may head the column of states.
const CORNERS: [&str; 15] =
    ["δ", "∂", "Σ", "𝑄", "M", "T", "𝛿", "Δ", "∆", "Q", "q", "S", "d", "\\", "/"];

pub(super) struct Header {
    pub(super) separator: Separator,
    pub(super) columns: Vec<Column>,
    /// The places of its empty cells after the first that is not, as a spreadsheet's spacers are.
    pub(super) gaps: Vec<usize>,
    /// Whether a word stands before the columns.
    worded: bool,
}

impl Header {
    /// The header and its place in `lines`, which have their line numbers and are not empty.
    pub(super) fn find(lines: &[(usize, &str)]) -> Result<(Self, usize), Error> {
        let read = |at: usize| Self::read(lines[at].1, lines.get(at + 1).map_or("", |line| line.1));
        // On the first line, a lone `>` is a symbol.
        let is_symbol = |at: usize| at == 0 && lines[0].1.split_whitespace().next() == Some(">");
        // `-> = start state` is a key to the marks.
        let is_key =
            |line: &str| legend::has_keyword(line) && line.replace("=>", "").contains(['=', ':']);
        let is_start =
            |at: usize| marks(lines[at].1).start && !is_symbol(at) && !is_key(lines[at].1);
        let start = (0..lines.len()).find(|&at| is_start(at));
        let end = start.unwrap_or(lines.len());
        for at in (0..end).filter(|&at| !legend::is_declaration(lines[at].1)) {
            let Some(header) = read(at) else { continue };
            // `Exercise 1` looks like a header, until the real one follows.
            let is_short = header.moves().count() == 1 || lines[at].1.contains(": ");
            // So does the definition `q0 = p`.
            let equals = Column::Moves(Some('='.into()));
            if header.worded
                && header.columns.len() == 2
                && header.columns[0] == equals
                && at + 1 < end
                && !marks(lines[at + 1].1).accepting
                && lines[at + 1].1.contains(['=', 'δ'])
            {
                continue;
            }
            let is_title = header.worded && is_short && at + 1 < end && {
                let line = lines[at + 1].1;
                !marks(line).accepting
                    && read(at + 1).is_some_and(|next| {
                        next.columns.len() > 1
                            || line.contains('δ')
                            || Column::bare(line.trim()).is_some()
                    })
            };
            if !is_title {
                header.check_overlap().map_err(|error| error.on_line(lines[at].0))?;
                return Ok((header, at));
            }
        }
        let (number, line) = lines[start.map_or(0, |at| at.saturating_sub(1))];
        let mut cause =
            format!("expected a header of input symbols by now, not {}", quote(line.trim()));
        if let Some(cell) = stray_heading(line) {
            cause += &format!(": {} is not one symbol", quote(&cell));
        }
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
            let is_name = |cell: &str| !matches!(Marks::default().take(cell), "" | "|" | "│");
            // Where cells may be empty, a heading to the right of the names is no corner.
            let beside_names = separator != Separator::Spaces
                && cells.iter().position(|cell| !cell.is_empty())
                    > row.iter().position(|cell| is_name(cell));
            let from_first = cells.iter().enumerate().skip_while(|(_, cell)| cell.is_empty());
            let mut gaps: Vec<_> =
                from_first.filter(|(_, cell)| cell.is_empty()).map(|(at, _)| at).collect();
            let filled = cells.iter().rposition(|cell| !cell.is_empty());
            gaps.retain(|&at| Some(at) < filled);
            let has_lists = !matches!(separator, Separator::Spaces | Separator::Each(','));
            let column = |cell: &str| {
                Column::parse(cell).or_else(|| Column::list(cell).filter(|_| has_lists))
            };
            // A rule may follow the states alone, as in `δ | 0 1`.
            let spaced =
                |cell: &str| Separator::Spaces.split(cell).len() > 1 && column(cell).is_none();
            let mut cells: Vec<&str> = cells.iter().map(|cell| &**cell).collect();
            cells.retain(|cell| !cell.is_empty());
            if let Some(last) = cells.pop_if(|last| spaced(last)) {
                cells.extend(Separator::Spaces.split(last));
                row = Separator::Spaces.cells(first_row);
            }
            row.retain(|cell| is_name(cell));

            let first = *cells.first()?;
            let is_moves = column(first).is_some_and(|column| column.symbols().is_some());
            let worded = !is_moves && !CORNERS.contains(&first);
            // `Input 0  Input 1`, or the second word of `Present state`.
            let rest = cells[1..].iter().filter(|cell| !is_wording(cell));
            let mut columns: Vec<_> = rest.map(|cell| column(cell)).collect::<Option<_>>()?;
            // `δ(q,a)` may head the states or the moves on `a`.
            let may_be_corner = CORNERS.contains(&first) || Column::bare(first).is_none();
            let is_corner = may_be_corner && row.len() <= columns.len() + 1;
            if is_moves && (!is_corner || (beside_names && first != "δ" && !first_row.is_empty()))
            {
                columns.insert(0, column(first)?);
            }
            let header = Self { separator, columns, gaps, worded };
            (header.moves().next().is_some() || first == "δ").then_some(header)
        })
    }

    /// The symbols of each column of moves, or `None` for ε.
    fn moves(&self) -> impl Iterator<Item = Option<SymbolSet>> {
        self.columns.iter().filter_map(Column::symbols)
    }

    fn check_overlap(&self) -> Result<(), Error> {
        let sets: Vec<_> = self.moves().flatten().collect();
        let mut ranges: Vec<_> = sets.iter().flat_map(SymbolSet::ranges).collect();
        ranges.sort_by_key(|range| *range.start());
        let repeated = match ranges.windows(2).find(|pair| pair[1].start() <= pair[0].end()) {
            Some(pair) => *pair[1].start(),
            None if self.moves().filter(Option::is_none).count() > 1 => 'ε',
            None => return Ok(()),
        };
        Err(Error::new(format!("{} heads two columns", quote(&repeated.to_string())))
            .help("give each symbol one column, and write several targets as `{p,q}`"))
    }
}

/// The first cell that keeps `line` from being a header, if others could head a column.
fn stray_heading(line: &str) -> Option<String> {
    let cells =
        Separator::ALL.into_iter().map(|cut| cut.cells(line)).find(|cells| cells.len() > 1)?;
    let headings = cells.iter().filter(|cell| !cell.is_empty() && !is_wording(cell));
    let (columns, strays): (Vec<_>, Vec<_>) =
        headings.partition(|cell| Column::parse(cell).is_some());
    let corner = cells.iter().find(|cell| !cell.is_empty());
    let stray = strays.into_iter().find(|&cell| Some(cell) != corner)?;
    (!columns.is_empty()).then(|| stray.to_string())
}

/// The marks at the head of `line`, however its cells are separated.
fn marks(line: &str) -> Marks {
    let mut marks = Marks::default();
    let mut pieces = line.split(|c: char| c.is_whitespace() || "|│;,\"".contains(c));
    pieces.find(|piece| !marks.take(piece).is_empty());
    marks
}
