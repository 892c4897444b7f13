//! The generated struct's documentation: its pattern and, when small, its transition table.

use unicode_width::UnicodeWidthStr;

use crate::codegen::item::verbatim;
use crate::dfa::DEAD;
use crate::lean::Gather;
use crate::{Dfa, SymbolSet};

const MOST_ROWS: usize = 16;
const MOST_COLUMNS: usize = 10;
const MOST_RANGES: usize = 4;

pub(super) fn describe(dfa: &Dfa, pattern: &str) -> Vec<String> {
    let mut docs = vec![" The minimal DFA for".to_owned()];
    docs.append(&mut verbatim(pattern));
    if let Some(table) = transition_table(dfa) {
        docs.append(&mut verbatim(&table));
    }
    docs
}

fn transition_table(dfa: &Dfa) -> Option<String> {
    let table = &dfa.table;
    if !(1..=MOST_ROWS).contains(&dfa.state_count()) || table.classes.len() > MOST_COLUMNS {
        return None;
    }
    let mut columns = vec![vec![String::new()]];
    for state in dfa.states() {
        let start = if Some(state) == dfa.start() { '→' } else { ' ' };
        let star = if dfa.is_accepting(state) { '*' } else { ' ' };
        columns[0].push(format!("{start}{star}Q{}", state.index()));
    }
    for (class, set) in table.classes.sets().iter().enumerate() {
        let targets = table.column(class);
        if targets.iter().any(|&to| to != DEAD) {
            let cell = |&to: &u32| if to == DEAD { "-".to_owned() } else { format!("Q{to}") };
            columns.push([heading(set)].into_iter().chain(targets.iter().map(cell)).list());
        }
    }
    let line = |row: usize| {
        let cells = columns.iter().map(|column| {
            let width = column.iter().map(|cell| cell.width()).largest();
            format!("{}{}", column[row], " ".repeat(width + 2 - column[row].width()))
        });
        cells.collect::<String>().trim_end().to_owned()
    };
    Some((0..=dfa.state_count()).map(line).joined("\n"))
}

fn heading(set: &SymbolSet) -> String {
    let show = |symbol: &char| match symbol {
        ' ' => "␣".to_owned(),
        '"' | '\'' => symbol.to_string(),
        _ => symbol.escape_debug().to_string(),
    };
    let ranges = set.ranges().take(MOST_RANGES).map(|range| match range.start() == range.end() {
        true => show(range.start()),
        false => format!("{}-{}", show(range.start()), show(range.end())),
    });
    let more = if set.codes().len() > MOST_RANGES { "…" } else { "" };
    let text = ranges.collect::<String>() + more;
    if set.len() == 1 { text } else { format!("[{text}]") }
}
