//! Markdown, for the terminal and for the published page. Our own floors go only to the terminal.

use std::path::Path;

use crate::arguments::Arguments;
use crate::chart;

const RESULTS: &str = "## Results\n";

/// A heading and what stands under it.
pub struct Section {
    title: String,
    with_floors: String,
    published: String,
}

impl Section {
    pub fn new(title: &str) -> Self {
        Self { title: title.into(), with_floors: String::new(), published: String::new() }
    }

    /// Adds a table, unless it has no rows. Its last `verdicts` columns are not published.
    pub fn grid(&mut self, header: &[&str], verdicts: usize, rows: &[Vec<String>]) {
        if rows.is_empty() {
            return;
        }
        for (out, hidden) in [(&mut self.with_floors, 0), (&mut self.published, verdicts)] {
            let width = header.len() - hidden;
            *out += &format!("\n| {} |\n", header[..width].join(" | "));
            *out += &format!("|---|{}\n", "--:|".repeat(width - 1));
            for row in rows {
                let cells: Vec<_> =
                    row[..width].iter().map(|cell| cell.replace('|', "\\|")).collect();
                *out += &format!("| {} |\n", cells.join(" | "));
            }
        }
    }

    /// Adds a sentence that ends in a figure, which has to reach `floor`.
    pub fn figure(&mut self, text: &str, value: f64, floor: Option<f64>) {
        let text = format!("\n{text}: {}", number(Some(value)));
        let verdict = floor.map(|floor| format!(" (≥ {floor}: {})", verdict(value >= floor)));
        self.with_floors += &format!("{text}{}.\n", verdict.unwrap_or_default());
        self.published += &format!("{text}.\n");
    }

    pub fn note(&mut self, text: &str) {
        for out in [&mut self.with_floors, &mut self.published] {
            *out += &format!("\n{text}\n");
        }
    }
}

pub fn verdict(met: bool) -> &'static str {
    if met { "yes" } else { "**no**" }
}

/// About three significant digits, or a dash for an engine that did not run.
pub fn number(value: Option<f64>) -> String {
    match value {
        None => "–".into(),
        Some(value @ 100.0..) => format!("{value:.0}"),
        Some(value @ 10.0..) => format!("{value:.1}"),
        Some(value @ 0.1..) => format!("{value:.2}"),
        Some(value) => format!("{value:.3}"),
    }
}

/// The first `most` characters of a pattern, as code.
pub fn excerpt(pattern: &str, most: usize) -> String {
    let start: String =
        pattern.chars().take(most).filter(|&c| c != '`' && !c.is_control()).collect();
    format!("`{start}{}`", if start.len() < pattern.len() { "…" } else { "" })
}

/// Prints the sections that are not empty, and publishes them if asked to. Were there any?
pub fn show(sections: &[Section], arguments: &Arguments) -> Result<bool, String> {
    let mut any = false;
    for section in sections.iter().filter(|section| !section.with_floors.is_empty()) {
        println!("### {}\n{}", section.title, section.with_floors);
        if let Some(page) = &arguments.page {
            publish(page, section)?;
        }
        any = true;
    }
    Ok(any)
}

/// Replaces the section with the same title, or adds it after the others of its table.
fn publish(page: &Path, section: &Section) -> Result<(), String> {
    let old = crate::read(page)?;
    let (prose, results) = old.split_once(RESULTS).unwrap_or((&old, ""));
    let new = format!("{}\n{}", section.title, section.published);
    let mut sections: Vec<&str> = results.split("\n### ").skip(1).collect();
    match sections.iter_mut().find(|old| old.lines().next() == Some(&section.title)) {
        Some(old) => *old = &new,
        None => sections.push(&new),
    }
    sections.sort_by_key(|text| text.chars().next());
    let results: String = sections.iter().map(|text| format!("\n### {text}")).collect();
    crate::write(&page.with_extension("svg"), &chart::svg(&sections))?;
    crate::write(page, &format!("{prose}{RESULTS}{results}"))
}
