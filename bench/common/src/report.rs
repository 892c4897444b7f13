//! Times as plain data, and the tables of speeds and ratios that are made from them.

use crate::page::{Section, number, verdict};

pub const AUTO: &str = "auto";
pub const SAFE: &str = "safe";
pub const MATCH: &str = "match";
pub const DROP_IN: &str = "drop-in";
pub const REGEX: &str = "regex";
pub const HYPERSCAN: &str = "Hyperscan";
/// Not a matcher: the speed at which the input can be read at all.
pub const CEILING: &str = "memchr";

/// The corner of a table of ratios, and the start of the sentence with their mean.
pub(crate) const RATIOS: &str = "times `regex`'s speed";
pub(crate) const MEAN: &str = "Geometric mean of `auto` over ";
const DROP_IN_SHARE: &str = "drop-in over auto";
/// The least speed asked of the drop-in, as a share of the typed macro's.
const DROP_IN_FLOOR: f64 = 0.8;

pub(crate) fn is_peer(engine: &str) -> bool {
    ![AUTO, SAFE, MATCH, DROP_IN, DROP_IN_SHARE, CEILING].contains(&engine)
}

pub struct Table {
    pub title: &'static str,
    pub unit: Unit,
    pub rows: Vec<Row>,
    /// The least geometric mean asked of the default backend's speed over that of some peers.
    pub mean_floors: Vec<(&'static str, f64)>,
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

    /// The default backend's speed over the `regex` crate's.
    pub fn ratio(&self) -> f64 {
        self.speedup(AUTO, REGEX).expect("both run on every row")
    }

    pub fn figure(&self, engine: &str, unit: Unit) -> Option<f64> {
        self.time(engine).map(|seconds| match unit {
            Unit::GigabytesPerSecond => self.bytes as f64 / seconds / 1e9,
            Unit::Nanoseconds => seconds * 1e9,
        })
    }

    /// The cells under [`VERDICTS`].
    fn verdicts(&self) -> [String; 2] {
        let floors = self.floors.iter().map(|&(engine, floor)| {
            format!("{engine} ≥ {floor}: {}", verdict(self.speedup(engine, REGEX) >= Some(floor)))
        });
        let drop_in = self.speedup(DROP_IN, AUTO).map(|share| {
            format!("{DROP_IN} ≥ {DROP_IN_FLOOR} of {AUTO}: {}", verdict(share >= DROP_IN_FLOOR))
        });
        let peers = self.seconds.iter().filter(|(name, _)| is_peer(name));
        let peer = peers.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(REGEX, |&(name, _)| name);
        let lead = self.speedup(AUTO, peer);
        [
            floors.chain(drop_in).collect::<Vec<_>>().join("; "),
            format!("{} ({}× {peer})", verdict(lead >= Some(1.0)), number(lead)),
        ]
    }
}

const VERDICTS: [&str; 2] = ["floor met", "no slower than any peer"];

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

impl Table {
    pub fn new(title: &'static str, unit: Unit, rows: Vec<Row>) -> Self {
        Self { title, unit, rows, mean_floors: Vec::new(), worst: None }
    }

    pub fn with_mean_floor(self, floor: f64) -> Self {
        Self { mean_floors: vec![(REGEX, floor)], ..self }
    }

    fn shown(&self) -> Vec<&Row> {
        let mut rows: Vec<_> = self.rows.iter().collect();
        if let Some(count) = self.worst {
            rows.sort_by(|a, b| a.ratio().total_cmp(&b.ratio()));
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

    pub fn section(&self) -> Section {
        let (mut section, mut engines) = (Section::new(self.title), self.engines());
        let unit = match self.unit {
            Unit::GigabytesPerSecond => "GB/s",
            Unit::Nanoseconds => "ns",
        };
        let speeds = self.cells(|row| {
            engines.iter().map(|engine| number(row.figure(engine, self.unit))).collect()
        });
        section.grid(&[&[unit], &engines[..]].concat(), 0, &speeds);
        if self.mean_floors.is_empty() && self.rows.iter().all(|row| row.floors.is_empty()) {
            return section;
        }
        engines.retain(|engine| ![REGEX, CEILING].contains(engine));
        let share = engines.contains(&DROP_IN).then_some(DROP_IN_SHARE);
        let ratios = self.cells(|row| {
            let ratios = engines.iter().map(|engine| row.speedup(engine, REGEX));
            let ratios = ratios.chain(share.map(|_| row.speedup(DROP_IN, AUTO)));
            ratios.map(number).chain(row.verdicts()).collect()
        });
        let header = [&[RATIOS], &engines[..], share.as_slice(), &VERDICTS].concat();
        section.grid(&header, VERDICTS.len(), &ratios);
        self.sum_up(&mut section);
        section
    }

    fn cells(&self, figures: impl Fn(&Row) -> Vec<String>) -> Vec<Vec<String>> {
        self.shown().iter().map(|row| [vec![row.name.clone()], figures(row)].concat()).collect()
    }

    fn speedups(&self, engine: &str, over: &str) -> Vec<f64> {
        self.rows.iter().filter_map(|row| row.speedup(engine, over)).collect()
    }

    fn sum_up(&self, section: &mut Section) {
        let worst = self.rows.iter().min_by(|a, b| a.ratio().total_cmp(&b.ratio()));
        let Some(worst) = worst.filter(|_| !self.mean_floors.is_empty()) else { return };
        for &(peer, floor) in &self.mean_floors {
            let ratios = self.speedups(AUTO, peer);
            if !ratios.is_empty() {
                let beside = if peer == REGEX { String::new() } else { format!(", beside {peer}") };
                let text = format!("{MEAN}{} rows{beside}", ratios.len());
                section.figure(&text, geometric_mean(&ratios), Some(floor));
            }
        }
        let slower = self.rows.iter().filter(|row| row.ratio() < 1.0).count();
        let text = format!("Rows slower than `regex`: {slower}. The worst row is {}", worst.name);
        section.figure(&text, worst.ratio(), worst.floors.first().map(|floor| floor.1));
        let shares = self.speedups(DROP_IN, AUTO);
        if let Some(least) = shares.iter().copied().min_by(f64::total_cmp) {
            let mean = number(Some(geometric_mean(&shares)));
            let text = format!("The drop-in over `auto`, geometric mean: {mean}. At worst");
            section.figure(&text, least, Some(DROP_IN_FLOOR));
        }
    }
}
