//! The one shape that all working takes, and that shape as text. The page writes it as HTML.

use unicode_width::UnicodeWidthStr;

use super::too_large;
use crate::failure::Result;

/// The most bytes in the cells of one table.
const MOST_BYTES: usize = 2_000_000;
/// A cell wider than this sticks out of its column, rather than push every other row apart.
const MOST_PADDING: usize = 60;

#[derive(Default)]
pub(crate) struct Table {
    pub(crate) title: String,
    /// There may be none.
    pub(crate) headings: Vec<String>,
    pub(crate) rows: Vec<Vec<String>>,
    bytes: usize,
}

impl Table {
    pub(super) fn new(title: impl Into<String>, headings: &[&str]) -> Self {
        let headings = headings.iter().map(|&heading| heading.to_owned()).collect();
        Self { title: title.into(), headings, ..Self::default() }
    }

    pub(super) fn push(&mut self, row: Vec<String>) -> Result<()> {
        self.bytes += row.iter().map(String::len).sum::<usize>();
        if self.bytes > MOST_BYTES {
            return Err(too_large(MOST_BYTES, "bytes"));
        }
        self.rows.push(row);
        Ok(())
    }

    /// The title, and under it the rows, indented and in columns at least two spaces apart.
    pub(crate) fn text(&self) -> String {
        let headings = Some(&self.headings).filter(|row| !row.is_empty() && !self.rows.is_empty());
        let rows = || headings.into_iter().chain(&self.rows);
        let mut widths = vec![0; rows().map(Vec::len).max().unwrap_or(0)];
        for (column, cell) in rows().flat_map(|row| row.iter().enumerate()) {
            widths[column] = widths[column].max(cell.width().min(MOST_PADDING));
        }
        let mut text = format!("{}\n", self.title);
        for row in rows() {
            let mut padding = 0;
            for (cell, width) in row.iter().zip(&widths) {
                text.extend([&" ".repeat(2 + padding), cell.as_str()]);
                padding = width.saturating_sub(cell.width());
            }
            text.push('\n');
        }
        text
    }
}
