//! The tables of the working, as HTML.

use super::html::escape;
use crate::working::Table;

/// A table under its title.
pub(super) fn titled(table: &Table) -> String {
    format!(
        "<div class=\"working\"><h3>{}</h3>\n{}</div>\n",
        escape(&table.title),
        grid(table, None)
    )
}

/// The rows of `table`. If there is a `machine`, row `i` stands for its state `i`, and lights up
/// with it.
pub(super) fn grid(table: &Table, machine: Option<&str>) -> String {
    if table.rows.is_empty() {
        return String::new();
    }
    let cells = |tag: &str, texts: &[String]| -> String {
        texts.iter().map(|text| format!("<{tag}>{}</{tag}>", escape(text))).collect()
    };
    let body = table.rows.iter().enumerate().map(|(index, row)| {
        let (name, rest) = row.split_at(1);
        let state = machine.map(|_| format!(" data-state=\"{index}\"")).unwrap_or_default();
        format!("<tr{state}>{}{}</tr>\n", cells("th", name), cells("td", rest))
    });
    format!(
        "<div class=\"scroll\"><table{}>\n<thead><tr>{}</tr></thead>\n<tbody>\n{}</tbody></table></div>\n",
        machine.map(|name| format!(" data-machine=\"{name}\"")).unwrap_or_default(),
        cells("th", &table.headings),
        body.collect::<String>()
    )
}

pub(super) fn closures(table: &Table) -> String {
    let item = |(state, row): (usize, &Vec<String>)| {
        format!("<li data-state=\"{state}\">{}</li>\n", escape(&row.concat()))
    };
    let items: String = table.rows.iter().enumerate().map(item).collect();
    format!(
        "<div class=\"scroll\"><ul class=\"closures\" data-machine=\"enfa\">\n{items}</ul></div>"
    )
}

/// A row of `table` as a card: its first three cells head `picture`, and its last follows.
pub(super) fn piece(row: &[String], picture: &str) -> String {
    let [number, expr, case, .., moves] = row else { return String::new() };
    let [number, expr, case, moves] = [number, expr, case, moves].map(|text| escape(text));
    format!(
        "<div class=\"piece\"><h3>{number} <code>{expr}</code> <small>{case}</small></h3>\n\
         {picture}<p>new moves: {moves}</p></div>\n"
    )
}
