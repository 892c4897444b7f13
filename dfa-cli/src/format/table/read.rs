//! Reads the rows of a table. Whatever has two readings is an error that names its line.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use regex_core::Automaton;

use super::cells::{Key, Marks, Separator, is_nothing};
use super::header::Header;
use crate::Error;
use crate::format::{decode, draft::Draft, limits};
use crate::spelling::quote;

struct Row<'a> {
    line: usize,
    marks: Marks,
    name: String,
    cells: Vec<Cow<'a, str>>,
}

/// Reads a machine.
pub fn parse(bytes: &[u8]) -> Result<Automaton, Error> {
    parse_text(&decode::text(bytes)?)
}

pub(in crate::format) fn parse_text(text: &str) -> Result<Automaton, Error> {
    let lines: Vec<_> = (1..).zip(text.lines()).filter(|line| has_content(line.1)).collect();
    if lines.is_empty() {
        return Err(Error::new("the file holds no table"));
    }
    limits::check_states(lines.len() - 1)?;
    let (header, at) = Header::find(&lines)?;
    let row = |&(line, text)| Row::read(line, text, &header).map_err(|error| error.on_line(line));
    let rows: Vec<Row> = lines[at + 1..].iter().map(row).collect::<Result<_, _>>()?;

    let mut draft = Draft::default();
    let mut states = States { rows: &rows, numbers: HashMap::new() };
    for row in &rows {
        let key = Key::parse(&row.name).map_err(|error| error.on_line(row.line))?;
        let number = draft.add_state(key.name.clone(), row.marks.accepting)?;
        if let Some(first) = states.numbers.insert(key, number) {
            let (name, first) = (quote(&row.name), rows[first].line);
            return Err(Error::new(format!("{name} already has a row, on line {first}"))
                .on_line(row.line)
                .help("give each state one row, and write several targets as `{p,q}`"));
        }
    }
    for (from, row) in rows.iter().enumerate() {
        for (cell, symbols) in row.cells.iter().zip(&header.columns) {
            for to in states.targets(cell).map_err(|error| error.on_line(row.line))? {
                draft.add_move(from, symbols.as_ref(), to)?;
            }
        }
    }
    header.columns.into_iter().flatten().for_each(|symbols| draft.declare(symbols));

    let mut starts = rows.iter().enumerate().filter(|(_, row)| row.marks.start);
    match (starts.next(), starts.next()) {
        (Some((start, _)), None) => Ok(draft.finish(start)),
        (Some((_, first)), Some((_, second))) => {
            Err(Error::new(format!("a second start state; the first is on line {}", first.line))
                .on_line(second.line)
                .help("keep one `->`, or add a new start state with ε-moves to both"))
        }
        (None, _) => Err(Error::new("no row under this header is marked as the start state")
            .on_line(lines[at].0)
            .help("put `->` before the start state, and `*` before each final state")),
    }
}

/// False for a blank line, a ruled line, a spreadsheet's empty row or hint, and a comment.
fn has_content(line: &str) -> bool {
    let is_filler =
        |c: char| c.is_whitespace() || "-=+|:;,".contains(c) || ('─'..='╿').contains(&c);
    let line = line.trim();
    // `+ -` is a header, though a rule is made of the same characters.
    let is_header = || {
        let mut seen = HashSet::new();
        line.split_whitespace().all(|word| word.len() == 1 && seen.insert(word)) && seen.len() > 1
    };
    let is_rule = line.split("\"\"").flat_map(str::chars).all(is_filler) && !is_header();
    !(is_rule || line.starts_with('#') || line.starts_with("sep="))
}

impl<'a> Row<'a> {
    fn read(line: usize, text: &'a str, header: &Header) -> Result<Self, Error> {
        let width = header.columns.len();
        let mut row = Self::from_cells(line, header.separator.cells(text));
        while row.cells.len() > width && row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        // Tabs and rules may only be there to line cells up, and then none is empty.
        if row.cells.len() != width && header.separator != Separator::Spaces {
            let pieces = header.separator.split(text).into_iter();
            let cells = pieces.flat_map(|piece| Separator::Spaces.cells(piece));
            let spaced = Self::from_cells(line, cells.collect());
            if spaced.cells.len() == width {
                row = spaced;
            }
        }
        if row.name.is_empty() {
            return Err(Error::new("the row has marks but no state"));
        }
        if row.cells.len() != width {
            let (name, count) = (quote(&row.name), row.cells.len());
            let cells = if count == 1 { "cell" } else { "cells" };
            let cause = format!("the row of {name} has {count} {cells}, and the header {width}");
            return Err(Error::new(cause).help(
                "write `-` for no move, `{p,q}` for several, and quotes round a name with spaces",
            ));
        }
        Ok(row)
    }

    /// The name is the first cell that holds more than marks.
    fn from_cells(line: usize, cells: Vec<Cow<'a, str>>) -> Self {
        let (mut marks, mut cells) = (Marks::default(), cells.into_iter());
        let name = cells.by_ref().map(|cell| marks.take(&cell).to_owned()).find(|n| !n.is_empty());
        Self { line, marks, name: name.unwrap_or_default(), cells: cells.collect() }
    }
}

struct States<'a> {
    rows: &'a [Row<'a>],
    numbers: HashMap<Key, usize>,
}

impl States<'_> {
    /// The states in `cell`. A table made by the subset construction has rows named `{p,q}` or `∅`,
    /// and a cell spelled like such a row means that one state.
    fn targets(&self, cell: &str) -> Result<Vec<usize>, Error> {
        let row = self.number(cell).ok().filter(|&row| !self.rows[row].name.starts_with('"'));
        let members = self.members(cell);
        match (row, members) {
            (Some(row), Ok(members)) if !members.is_empty() && members != [row] => {
                let (cell, line) = (quote(cell), self.rows[row].line);
                let cause = format!("{cell} may be the state on line {line}, or a set of states");
                Err(Error::new(cause).help("put that state's name in quotes wherever it is meant"))
            }
            (Some(row), _) => Ok(vec![row]),
            (None, members) => members,
        }
    }

    fn members(&self, cell: &str) -> Result<Vec<usize>, Error> {
        let braced = cell.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let list = braced.unwrap_or(cell).trim();
        if is_nothing(list) {
            return Ok(Vec::new());
        }
        Separator::Each(',').split(list).into_iter().map(|name| self.number(name)).collect()
    }

    fn number(&self, name: &str) -> Result<usize, Error> {
        self.numbers.get(&Key::parse(name)?).copied().ok_or_else(|| {
            Error::new(format!("the state {} has no row", quote(name)))
                .help("check its spelling, add a row for it, or write `-` for no move")
        })
    }
}
