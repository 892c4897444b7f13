//! Results as plain data, and their rendering as Markdown.

use std::fmt;

use crate::engines::{AUTO, CEILING, OURS, REGEX};

pub struct Table {
    pub title: &'static str,
    pub unit: Unit,
    pub rows: Vec<Row>,
    /// The least geometric mean asked of the default backend's speed over the `regex` crate's.
    pub mean_floor: Option<f64>,
    /// Show only so many rows: those on which we do worst.
    pub worst: Option<usize>,
}

#[derive(Clone, Copy)]
pub enum Unit {
    GigabytesPerSecond,
    Nanoseconds,
}

pub struct Row {
    pub name: String,
    /// The size of the input.
    pub bytes: usize,
    /// The time that each engine took.
    pub seconds: Vec<(&'static str, f64)>,
    /// The least speed asked of some of our engines, as a multiple of the `regex` crate's.
    pub floors: Vec<(&'static str, f64)>,
}

impl Row {
    fn time(&self, engine: &str) -> Option<f64> {
        self.seconds.iter().find(|(name, _)| *name == engine).map(|&(_, seconds)| seconds)
    }

    pub fn speedup(&self, engine: &str, over: &str) -> Option<f64> {
        Some(self.time(over)? / self.time(engine)?)
    }

    pub fn fastest_peer(&self) -> Option<&'static str> {
        let peers =
            self.seconds.iter().filter(|(name, _)| !OURS.contains(name) && *name != CEILING);
        peers.min_by(|a, b| a.1.total_cmp(&b.1)).map(|&(name, _)| name)
    }

    fn figure(&self, engine: &str, unit: Unit) -> Option<f64> {
        self.time(engine).map(|seconds| match unit {
            Unit::GigabytesPerSecond => self.bytes as f64 / seconds / 1e9,
            Unit::Nanoseconds => seconds * 1e9,
        })
    }

    /// The cells under [`VERDICTS`].
    fn verdicts(&self) -> Vec<String> {
        let met = |ratio: Option<f64>, floor| {
            if ratio.is_some_and(|ratio| ratio >= floor) { "yes" } else { "**no**" }
        };
        let floors = self.floors.iter().map(|&(engine, floor)| {
            format!("{engine} ≥ {floor}: {}", met(self.speedup(engine, REGEX), floor))
        });
        let peer = self.fastest_peer().unwrap_or(REGEX);
        let lead = self.speedup(AUTO, peer);
        vec![
            floors.collect::<Vec<_>>().join("; "),
            format!("{} ({}× {peer})", met(lead, 1.0), number(lead)),
        ]
    }
}

const VERDICTS: [&str; 2] = ["floor met", "no slower than any peer"];

impl Table {
    pub fn new(title: &'static str, unit: Unit, rows: Vec<Row>) -> Self {
        Self { title, unit, rows, mean_floor: None, worst: None }
    }

    pub fn with_mean_floor(self, floor: f64) -> Self {
        Self { mean_floor: Some(floor), ..self }
    }

    pub fn has_floors(&self) -> bool {
        self.mean_floor.is_some() || self.rows.iter().any(|row| !row.floors.is_empty())
    }

    /// The geometric mean of the default backend's speed over the `regex` crate's.
    pub fn mean(&self) -> f64 {
        let logs = self.rows.iter().filter_map(|row| row.speedup(AUTO, REGEX)).map(f64::ln);
        (logs.sum::<f64>() / self.rows.len() as f64).exp()
    }

    pub fn shown(&self) -> Vec<&Row> {
        let mut rows: Vec<_> = self.rows.iter().collect();
        if let Some(count) = self.worst {
            let speedup = |row: &Row| row.speedup(AUTO, REGEX).unwrap_or(0.0);
            rows.sort_by(|a, b| speedup(a).total_cmp(&speedup(b)));
            rows.truncate(count);
        }
        rows
    }

    /// Every engine that ran on some row.
    fn engines(&self) -> Vec<&'static str> {
        let mut engines = Vec::new();
        for (engine, _) in self.rows.iter().flat_map(|row| &row.seconds) {
            if !engines.contains(engine) {
                engines.push(*engine);
            }
        }
        engines
    }

    fn grid(
        &self,
        f: &mut fmt::Formatter,
        corner: &str,
        columns: &[&str],
        cells: impl Fn(&Row) -> Vec<String>,
    ) -> fmt::Result {
        writeln!(f, "\n| {corner} | {} |", columns.join(" | "))?;
        writeln!(f, "|---|{}", "--:|".repeat(columns.len()))?;
        for row in self.shown() {
            writeln!(f, "| {} | {} |", row.name.replace('|', "\\|"), cells(row).join(" | "))?;
        }
        Ok(())
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "### {}", self.title)?;
        let mut engines = self.engines();
        let unit = match self.unit {
            Unit::GigabytesPerSecond => "GB/s",
            Unit::Nanoseconds => "ns",
        };
        self.grid(f, unit, &engines, |row| {
            engines.iter().map(|engine| number(row.figure(engine, self.unit))).collect()
        })?;
        if !self.has_floors() {
            return Ok(());
        }
        engines.retain(|engine| ![REGEX, CEILING].contains(engine));
        self.grid(f, "times `regex`'s speed", &[&engines[..], &VERDICTS].concat(), |row| {
            let ratios = engines.iter().map(|engine| number(row.speedup(engine, REGEX)));
            ratios.chain(row.verdicts()).collect()
        })?;
        let Some(floor) = self.mean_floor else { return Ok(()) };
        let mean = self.mean();
        let verdict = if mean >= floor { "met" } else { "**not met**" };
        let slower = self.rows.iter().filter(|row| row.speedup(AUTO, REGEX) < Some(1.0)).count();
        let (rows, mean) = (self.rows.len(), number(Some(mean)));
        writeln!(
            f,
            "\nGeometric mean of `auto` over {rows} rows: {mean} (floor {floor}: {verdict}). Rows slower than `regex`: {slower}."
        )
    }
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
