//! Rows of cells as a file for a spreadsheet.

/// The rows as RFC 4180 quotes them, after the byte-order mark by which Excel knows UTF-8.
pub fn write(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    // Some spreadsheets cut at `;` or a tab as well.
    let field = |cell: String| match cell.contains([',', '"', ';', '\t', '\r', '\n']) {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell,
    };
    let line = |row: Vec<String>| row.into_iter().map(field).collect::<Vec<_>>().join(",") + "\n";
    ["\u{feff}".to_owned()].into_iter().chain(rows.into_iter().map(line)).collect()
}
