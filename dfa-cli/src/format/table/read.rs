//! Reads a table. Whatever has two readings is an error that names its line, or, where a saved
//! file may depend on one of them, a warning.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet};

use regex_core::Automaton;

use super::cells::{Key, is_nothing};
use super::columns::{Column, probable_meaning};
use super::header::Header;
use super::marks::Marks;
use super::rows::Row;
use super::states::{self, States};
use super::{legend, markup};
use crate::Error;
use crate::format::{decode, draft::Draft, limits};
use crate::spelling::quote;

const HOW_TO_MARK: &str = "put `->` before the start state, and `*` before each final state";

/// Reads a machine. [`read`](crate::format::read) gives the warnings too.
pub fn parse(bytes: &[u8]) -> Result<Automaton, Error> {
    parse_text(&decode::text(bytes)?).map(|(automaton, _)| automaton)
}

/// The machine and the warnings.
pub(in crate::format) fn parse_text(text: &str) -> Result<(Automaton, Vec<String>), Error> {
    let mut plain = Vec::new();
    for line in markup::plain_lines(text).filter(|line| has_content(&line.1)) {
        limits::check_states(plain.len())?;
        plain.push(line);
    }
    let lines: Vec<_> = plain.iter().map(|(number, line)| (*number, line.as_str())).collect();
    if lines.is_empty() {
        return Err(Error::new("the file holds no table"));
    }
    let (mut header, at) = Header::find(&lines)?;
    let (header_line, below) = (lines[at].0, &lines[at + 1..]);
    let mut rows: Vec<_> =
        below.iter().map(|&(line, text)| Row::cut(line, text, &header)).collect();
    rows.truncate(rows_before_legend(&rows, below, &header));
    rows.iter().try_for_each(|row| row.check(header.columns.len()))?;

    take_marks_from_columns(&mut rows, &mut header)?;
    states::take_marks_from_names(&mut rows);
    let remarks = lines[..at].iter().chain(&below[rows.len()..]);
    take_marks_from_remarks(&mut rows, remarks)?;
    if !rows.iter().any(|row| row.marks.start) {
        let error = Error::new("no row under this header is marked as the start state");
        return Err(error.on_line(header_line).help(HOW_TO_MARK));
    }
    Ok((build(&rows, &header)?, warnings(&rows, &header, header_line)))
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

/// The last lines are a legend if they are worded like one and cannot be rows. A line that begins
/// with a state that some move leads to is a faulty row, unless that state has one already.
fn rows_before_legend(rows: &[Row], lines: &[(usize, &str)], header: &Header) -> usize {
    let worded = lines.iter().rev().take_while(|line| legend::has_keyword(line.1)).count();
    if worded == 0 {
        return rows.len();
    }
    let states = States::new(rows);
    let first = (rows.len() - worded).max(1);
    let mentioned = states::mentioned(&rows[..first]);
    let is_row = |at: usize| {
        let row = &rows[at];
        let fits = |(cell, column): (&Cow<str>, &Column)| {
            let may_answer = column.symbols().is_none() || column.is_f();
            states.targets(cell).is_ok() || (may_answer && Marks::FINAL.answer(cell).is_some())
        };
        // No move need lead to a start state, so its row is known by one cell that is right.
        let is_start = row.marks.start && row.cells.iter().any(|cell| states.number(cell).is_ok());
        let is_first = states.number(&row.name) == Ok(at);
        let is_needed =
            is_first && !is_nothing(&row.name) && mentioned.contains(&states::loose(&row.name));
        let is_whole = row.check(header.columns.len()).is_ok()
            && (is_start || row.cells.iter().zip(&header.columns).all(fits));
        (is_whole || is_needed) && !legend::is_declaration(lines[at].1)
    };
    (first..rows.len()).rfind(|&at| is_row(at)).map_or(first, |last| last + 1)
}

/// Reads columns such as `Final?`. `F` is one of them if its cells are answers and not all states.
fn take_marks_from_columns(rows: &mut [Row], header: &mut Header) -> Result<(), Error> {
    for (at, column) in header.columns.iter_mut().enumerate() {
        if column.is_f() {
            let states = States::new(rows);
            if rows.iter().all(|row| Marks::FINAL.answer(&row.cells[at]).is_some())
                && rows.iter().any(|row| states.targets(&row.cells[at]).is_err())
            {
                *column = Column::Marks(Marks::FINAL);
            }
        }
        let Column::Marks(asked) = *column else { continue };
        for row in rows.iter_mut() {
            row.marks |= asked.answer(&row.cells[at]).ok_or_else(|| {
                Error::new(format!("{} is neither yes nor no", quote(&row.cells[at])))
                    .on_line(row.line)
                    .help("in a column of start or final states, write `yes` or `no`")
            })?;
        }
    }
    Ok(())
}

/// Reads lines such as `F = {q2}`, which must agree with any marks that the rows have.
fn take_marks_from_remarks<'a>(
    rows: &mut [Row],
    remarks: impl Iterator<Item = &'a (usize, &'a str)>,
) -> Result<(), Error> {
    let (states, mut declared) = (States::new(rows), Vec::new());
    for &(line, text) in remarks.filter(|remark| legend::has_keyword(remark.1)) {
        let found = legend::declared(text, |name| states.number(name).ok()).map_err(|word| {
            Error::new(format!("the state {} has no row", quote(word)))
                .on_line(line)
                .help("check its spelling, or put `#` before a remark")
        })?;
        declared.extend(found.into_iter().map(|(row, marks)| (line, row, marks)));
    }
    for kind in ["start", "final"] {
        let has = |marks: Marks| if kind == "start" { marks.start } else { marks.accepting };
        let marked: BTreeSet<_> = (0..rows.len()).filter(|&at| has(rows[at].marks)).collect();
        let mut named = declared.iter().filter(|(_, _, marks)| has(*marks)).peekable();
        if let Some(&&(line, _, _)) = named.peek()
            && !marked.is_empty()
            && marked != named.map(|&(_, row, _)| row).collect()
        {
            let cause = format!("this line and the marks on the rows give different {kind} states");
            return Err(Error::new(cause).on_line(line).help("correct one of them"));
        }
    }
    declared.into_iter().for_each(|(_, row, marks)| rows[row].marks |= marks);
    Ok(())
}

/// Some row is a start state. Several are reached by ε-moves from an added one.
fn build(rows: &[Row], header: &Header) -> Result<Automaton, Error> {
    let (mut draft, states) = (Draft::default(), States::new(rows));
    for row in rows {
        let key = Key::parse(&row.name).map_err(|error| error.on_line(row.line))?;
        let first = states.number(&row.name)?;
        if draft.add_state(key.name, row.marks.accepting)? != first {
            let (name, first) = (quote(&row.name), rows[first].line);
            return Err(Error::new(format!("{name} already has a row, on line {first}"))
                .on_line(row.line)
                .help("give each state one row, and write several targets as `{p,q}`"));
        }
    }
    let columns: Vec<_> = header.columns.iter().map(Column::symbols).collect();
    for (from, row) in rows.iter().enumerate() {
        for (cell, symbols) in row.cells.iter().zip(&columns) {
            let Some(symbols) = symbols else { continue };
            for to in states.targets(cell).map_err(|error| error.on_line(row.line))? {
                draft.add_move(from, symbols.as_ref(), to)?;
            }
        }
    }
    columns.into_iter().flatten().flatten().for_each(|symbols| draft.declare(symbols));

    let starts: Vec<_> = (0..rows.len()).filter(|&at| rows[at].marks.start).collect();
    if let [only] = starts[..] {
        return Ok(draft.finish(only));
    }
    let mut name = String::from("start");
    while states.number(&name).is_ok() {
        name.push('\'');
    }
    let start = draft.add_state(name, false)?;
    starts.into_iter().try_for_each(|to| draft.add_move(start, None, to))?;
    Ok(draft.finish(start))
}

fn warnings(rows: &[Row], header: &Header, line: usize) -> Vec<String> {
    let mut warnings = Vec::new();
    for column in &header.columns {
        if let Column::Doubtful(symbol) = *column
            && let Some(meant) = probable_meaning(symbol)
        {
            let meaning = if meant == 'ε' { "the empty word" } else { "the plain letter" };
            warnings.push(format!(
                "line {line}: the column `{symbol}` is read as a symbol of its own; \
                 write `{meant}` for {meaning}, or `\\{symbol}` for this symbol"
            ));
        }
    }
    if !rows.iter().any(|row| row.marks.accepting) {
        let mut warning =
            "no state is final, so no word is accepted; put `*` before each final state".to_owned();
        if header.columns.iter().any(Column::is_f) {
            warning += ". The column `F` is read as a symbol; head it `final` if it marks them";
        }
        warnings.push(warning);
    }
    warnings
}
