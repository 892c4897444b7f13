//! Writes a table for a spreadsheet, in which no cell may look like a formula or a number.

use regex_core::Automaton;

use super::write::rows;
use crate::Error;
use crate::format::{csv, limits};

/// Writes a machine.
pub fn write_csv(automaton: &Automaton) -> Result<String, Error> {
    let mut rows = rows(automaton, stays_text)?;
    for heading in &mut rows[0] {
        if heading.starts_with(['=', '+', '-', '@', '\'']) {
            heading.insert(0, '\\');
        }
    }
    for row in &mut rows[1..] {
        if let Some(rest) = row[0].strip_prefix("->") {
            row[0] = format!("→ {}", rest.trim_start());
        }
        row[0] = row[0].trim_start().to_owned();
        row.iter_mut().filter(|cell| *cell == "-").for_each(|cell| *cell = "∅".to_owned());
    }
    // With no alphabet there is one column, and nothing else would show that commas separate.
    rows.iter_mut().filter(|row| row.len() == 1).for_each(|row| row.push(String::new()));
    // An escaped quote, once doubled, would be taken for the end of its cell.
    let spell = |cell: &String| {
        let pieces: Vec<_> = cell.split(r"\\").map(|s| s.replace("\\\"", r"\u{22}")).collect();
        pieces.join(r"\\")
    };
    let text = csv::write(rows.iter().map(|row| row.iter().map(spell).collect()));
    limits::check_written(text.len())?;
    Ok(text)
}

/// Whether a spreadsheet leaves `name` as it is, unlike `007`, `true` and `mar1`.
fn stays_text(name: &str) -> bool {
    const VALUES: [&str; 14] = [
        "true", "false", "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct",
        "nov", "dec",
    ];
    let lower = name.to_lowercase();
    name.starts_with(char::is_alphabetic) && !VALUES.iter().any(|value| lower.starts_with(value))
}
