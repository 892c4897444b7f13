//! Finds the rows that a cell names, and the marks that only the cells tell from a name.

use std::collections::{HashMap, HashSet};

use super::cells::{Key, Separator, is_nothing};
use super::marks::Marks;
use super::rows::Row;
use crate::Error;
use crate::spelling::quote;

pub(super) struct States<'a> {
    rows: &'a [Row<'a>],
    numbers: HashMap<Key, usize>,
    /// By [`loose`] name: the row, unless there are several.
    loosely: HashMap<String, Option<usize>>,
}

impl<'a> States<'a> {
    /// Where two rows have one name, it means the first. A malformed name means none.
    pub(super) fn new(rows: &'a [Row<'a>]) -> Self {
        let (mut numbers, mut loosely) = (HashMap::new(), HashMap::new());
        for (number, row) in rows.iter().enumerate() {
            if let Ok(key) = Key::parse(&row.name) {
                numbers.entry(key).or_insert(number);
            }
            loosely.entry(loose(&row.name)).and_modify(|row| *row = None).or_insert(Some(number));
        }
        Self { rows, numbers, loosely }
    }

    /// The states in `cell`. A table made by the subset construction has rows named `{p,q}` or `∅`,
    /// and a cell spelled like such a row means that one state.
    pub(super) fn targets(&self, cell: &str) -> Result<Vec<usize>, Error> {
        let row = self.number(cell).ok().filter(|&row| !self.rows[row].name.starts_with('"'));
        let members: Result<Vec<_>, _> =
            members(cell).into_iter().map(|name| self.number(name)).collect();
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

    /// A cell may repeat the marks of a row, and set its subscripts differently.
    pub(super) fn number(&self, name: &str) -> Result<usize, Error> {
        let respelled = || {
            let mut marks = Marks::NONE;
            let bare = marks.take(name);
            let circled = in_circle(bare);
            marks.accepting |= circled.is_some();
            let number = (*self.loosely.get(&loose(circled.unwrap_or(bare)))?)?;
            marks |= self.rows[number].marks;
            (marks == self.rows[number].marks && !is_nothing(bare)).then_some(number)
        };
        self.numbers.get(&Key::parse(name)?).copied().or_else(respelled).ok_or_else(|| {
            Error::new(format!("the state {} has no row", quote(name)))
                .help("check its spelling, add a row for it, or write `-` for no move")
        })
    }
}

/// The names in `cell`, taken as a set.
fn members(cell: &str) -> Vec<&str> {
    let braced = cell.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let list = braced.unwrap_or(cell).trim();
    if is_nothing(list) { Vec::new() } else { Separator::Each(',').split(list) }
}

/// Every name that a cell of `rows` may be using.
pub(super) fn mentioned(rows: &[Row]) -> HashSet<String> {
    let cells = rows.iter().flat_map(|row| &row.cells);
    cells.flat_map(|cell| members(cell).into_iter().chain([&**cell])).map(loose).collect()
}

/// One spelling for `q0`, `q_0`, `q_{0}` and `q₀`.
pub(super) fn loose(name: &str) -> String {
    let level = |symbol| match symbol {
        '₀'..='₉' => char::from_digit(symbol as u32 - '₀' as u32, 10),
        '_' | ' ' => None,
        _ => Some(symbol),
    };
    let subscript = name.strip_suffix('}').and_then(|rest| rest.split_once("_{"));
    let (base, subscript) = subscript.unwrap_or((name, ""));
    base.chars().chain(subscript.chars()).filter_map(level).collect()
}

/// The `q` of `(q)` or `((q))`. A pair such as `(p,q)` is a name.
fn in_circle(name: &str) -> Option<&str> {
    let inside = name.strip_prefix('(')?.strip_suffix(')')?.trim_matches(['(', ')', ' ']);
    (!inside.is_empty() && !inside.contains(',')).then_some(inside)
}

/// In a table with no final state, takes `(q)`, `qF` or `+q` for one, where that cannot be a name.
pub(super) fn take_marks_from_names(rows: &mut [Row]) {
    fn lettered(name: &str) -> Option<&str> {
        name.strip_suffix('F').or_else(|| name.strip_suffix("(F)")).map(str::trim)
    }
    fn signed(name: &str) -> Option<&str> {
        name.strip_prefix('+').or_else(|| name.strip_suffix('+')).map(str::trim)
    }
    if rows.iter().any(|row| row.marks.accepting) {
        return;
    }
    let mentioned = mentioned(rows);
    let names: HashSet<_> = rows.iter().map(|row| loose(&row.name)).collect();
    // Beside a double circle, a single one is no mark. Nor is a circle round every state.
    let doubled =
        rows.iter().any(|row| row.name.starts_with("((") && in_circle(&row.name).is_some());
    let is_mark = |name: &str| name.starts_with(if doubled { "((" } else { "(" });
    let circles_mark = rows.iter().any(|row| !is_mark(&row.name));
    for unmark in [in_circle, lettered, signed] {
        let bare = |row: &Row| {
            let is_name = match in_circle(&row.name) {
                Some(_) => !(circles_mark && is_mark(&row.name)),
                None => mentioned.contains(&loose(&row.name)),
            };
            let bare = unmark(&row.name).filter(|bare| !is_name && !is_nothing(bare))?;
            (!names.contains(&loose(bare))).then(|| bare.to_owned())
        };
        let is_proof = |row: &Row| {
            let circled = in_circle(&row.name).is_some();
            bare(row).is_some_and(|bare| circled || mentioned.contains(&loose(&bare)))
        };
        if rows.iter().any(is_proof) {
            for row in rows.iter_mut() {
                if let Some(name) = bare(row) {
                    (row.name, row.marks.accepting) = (name, true);
                }
            }
            return;
        }
    }
}
