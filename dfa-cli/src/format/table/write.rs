//! Writes a table with its columns lined up.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use regex_core::{Automaton, SymbolSet};
use unicode_width::UnicodeWidthStr;

use super::cells::is_nothing;
use super::columns::probable_meaning;
use crate::Error;
use crate::format::{classes, limits};
use crate::spelling::{EPSILONS, class, escape};

/// An alphabet of up to this many symbols gets a column for each.
const MAX_SINGLE_COLUMNS: usize = 12;
/// A wider cell, such as a Unicode class, does not widen its column.
const MAX_PADDING: usize = 40;

/// Writes a machine.
pub fn write(automaton: &Automaton) -> Result<String, Error> {
    line_up(&rows(automaton, |_| true)?)
}

/// The header and a row for each state. A name is quoted unless it is plain and `may_be_bare`.
pub(super) fn rows(
    automaton: &Automaton,
    may_be_bare: fn(&str) -> bool,
) -> Result<Vec<Vec<String>>, Error> {
    limits::check_machine(automaton)?;
    let mut moves = automaton.states().flat_map(|state| automaton.moves(state));
    let classes = match automaton.alphabet() {
        few if few.len() <= MAX_SINGLE_COLUMNS => few.chars().map(SymbolSet::from).collect(),
        _ => classes(automaton)?,
    };
    let epsilon = moves.any(|(symbols, _)| symbols.is_none());
    let width = classes.len() + usize::from(epsilon);
    limits::check_written(3 * width * automaton.state_count())?;

    // A class is inside a set or outside it, so its first symbol stands for it.
    let firsts: Vec<char> = classes.iter().filter_map(|class| class.chars().next()).collect();
    let columns_of = |range: RangeInclusive<char>| {
        firsts.partition_point(|c| c < range.start())..firsts.partition_point(|c| c <= range.end())
    };
    let names = names(automaton, may_be_bare);
    let headings = classes.iter().map(heading).chain(epsilon.then(|| "ε".to_owned()));
    let mut rows = vec![["δ".to_owned()].into_iter().chain(headings).collect::<Vec<_>>()];
    let (mut bytes, mut ranges) = (0, 0);
    let sizes: Vec<usize> = classes.iter().map(|class| class.ranges().count()).collect();
    for state in automaton.states() {
        let mut cells = vec![Vec::new(); width];
        for (symbols, to) in automaton.moves(state) {
            let columns: Vec<usize> = match symbols {
                Some(set) => set.ranges().flat_map(columns_of).collect(),
                None => vec![width - 1],
            };
            for column in columns {
                cells[column].push(names[to.index()].as_str());
                bytes += names[to.index()].len();
                ranges += sizes.get(column).unwrap_or(&1);
            }
            limits::check_written(bytes).and(limits::check_ranges(ranges))?;
        }
        let start = if state == automaton.start() { "->" } else { "  " };
        let accepting = if automaton.is_accepting(state) { '*' } else { ' ' };
        let head = format!("{start} {accepting} {}", names[state.index()]);
        rows.push([head].into_iter().chain(cells.iter().map(|targets| cell(targets))).collect());
    }
    Ok(rows)
}

fn heading(symbols: &SymbolSet) -> String {
    match symbols.len() {
        1 if symbols.chars().any(|symbol| probable_meaning(symbol).is_some()) => {
            ['\\'].into_iter().chain(symbols.chars()).collect()
        }
        1 => escape(symbols.chars(), &format!("\\\"{{}}[](),;|│ {EPSILONS}")),
        _ => class(symbols),
    }
}

/// Each state's name, quoted unless it is plain, and numbered if it is empty or repeated.
fn names(automaton: &Automaton, may_be_bare: fn(&str) -> bool) -> Vec<String> {
    let mut copies = HashMap::new();
    let spell = |state| {
        let name = automaton.name(state);
        let copy = *copies.entry(name).and_modify(|copy| *copy += 1).or_insert(1);
        let escaped = escape(name.chars(), "\\\"");
        let plain = name.chars().all(|c| c.is_alphanumeric() || "_.'′".contains(c));
        match copy {
            1 if plain && may_be_bare(name) && escaped == name && !is_nothing(name) => escaped,
            1 if !name.is_empty() => format!("\"{escaped}\""),
            _ => format!("\"{escaped}\"#{copy}"),
        }
    };
    automaton.states().map(spell).collect()
}

fn cell(targets: &[&str]) -> String {
    match targets {
        [] => "-".to_owned(),
        [only] => (*only).to_owned(),
        _ => format!("{{{}}}", targets.join(",")),
    }
}

fn line_up(rows: &[Vec<String>]) -> Result<String, Error> {
    let widest = |column: usize| {
        rows.iter().map(|row| row[column].width()).max().unwrap_or(0).min(MAX_PADDING)
    };
    let widths: Vec<usize> = (0..rows[0].len()).map(widest).collect();
    let mut text = String::new();
    for row in rows {
        for (cell, width) in row.iter().zip(&widths) {
            text += cell;
            text += &" ".repeat(width.saturating_sub(cell.width()) + 2);
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
        limits::check_written(text.len())?;
    }
    Ok(text)
}
