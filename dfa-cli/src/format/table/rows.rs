//! One row of a table: its marks, its state and its cells.

use std::borrow::Cow;

use super::cells::Separator;
use super::header::Header;
use super::marks::Marks;
use crate::Error;
use crate::spelling::quote;

pub(super) struct Row<'a> {
    pub(super) line: usize,
    pub(super) marks: Marks,
    pub(super) name: String,
    pub(super) cells: Vec<Cow<'a, str>>,
    /// Whether the name has a star on each side.
    between_stars: bool,
}

impl<'a> Row<'a> {
    /// Cuts a line into as many cells as the header has, if that can be done.
    pub(super) fn cut(line: usize, text: &'a str, header: &Header) -> Self {
        let width = header.columns.len();
        let mut cells = header.separator.cells(text);
        let is_gap = |at: &usize| header.gaps.binary_search(at).is_ok();
        if header.gaps.iter().all(|&at| cells.get(at).is_some_and(|cell| cell.is_empty())) {
            cells = (0..).zip(cells).filter(|(at, _)| !is_gap(at)).map(|(_, cell)| cell).collect();
        }
        let row = Self::from_cells(line, cells, width);
        // Tabs and rules may only be there to line cells up, and then none is empty.
        if row.cells.len() != width && header.separator != Separator::Spaces {
            let pieces = header.separator.split(text).into_iter();
            let cells = pieces.flat_map(|piece| Separator::Spaces.cells(piece));
            let spaced = Self::from_cells(line, cells.collect(), width);
            if spaced.cells.len() == width {
                return spaced;
            }
        }
        row
    }

    pub(super) fn check(&self, width: usize) -> Result<(), Error> {
        if self.name.is_empty() {
            return Err(Error::new("the row has marks but no state").on_line(self.line));
        }
        if self.between_stars {
            let name = quote(&format!("*{}*", self.name));
            return Err(Error::new(format!("{name} may be a final state, or a name in italics"))
                .on_line(self.line)
                .help("write one `*` for a final state, and none for another"));
        }
        if self.cells.len() != width {
            let (name, count) = (quote(&self.name), self.cells.len());
            let cells = if count == 1 { "cell" } else { "cells" };
            let cause = format!("the row of {name} has {count} {cells}, and the header {width}");
            return Err(Error::new(cause).on_line(self.line).help(
                "write `-` for no move, `{p,q}` for several, quotes round a name with spaces, \
                 and `#` before a remark",
            ));
        }
        Ok(())
    }

    /// The name is the first cell that holds more than marks. Cells beyond `width` may be marks
    /// too: a word before the name, or a sign after it or at the end.
    fn from_cells(line: usize, mut cells: Vec<Cow<'a, str>>, width: usize) -> Self {
        let (mut marks, mut name, mut used) = (Marks::NONE, String::new(), 0);
        let filled = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        while name.is_empty() && used < cells.len() {
            name = marks.take(&cells[used]).to_owned();
            used += 1;
            if filled > used + width
                && Marks::from_signs(&cells[filled - 1]).is_none()
                && let Some(more) = Marks::from_words(&name)
            {
                marks |= more;
                name.clear();
            }
        }
        while filled > used + width
            && let Some(more) = Marks::from_signs(&cells[used])
        {
            marks |= more;
            used += 1;
        }
        let starred = format!("*{name}*");
        let between_stars = cells.drain(..used).any(|cell| cell.ends_with(&starred));
        while let Some(last) = cells.last().filter(|_| cells.len() > width) {
            match Marks::from_signs(last) {
                Some(more) => marks |= more,
                None if last.is_empty() => {}
                None => break,
            }
            cells.pop();
        }
        Self { line, marks, name, cells, between_stars }
    }
}
