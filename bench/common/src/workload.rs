//! Tables E and S as data, and the measuring of a row, however our engines are linked.

use std::hint::black_box;

use serde_json::Value;

use crate::arguments::Arguments;
use crate::harness::{Job, race};
use crate::model::{self, Contender, Input, Model};
use crate::page::Section;
use crate::report::{AUTO, HYPERSCAN, REGEX, Row, SAFE, Table, Unit};
use crate::{haystacks, slow_searches};

/// The least speed asked on any row, as a multiple of the `regex` crate's.
const FLOOR: f64 = 0.8;

pub struct Workload {
    pub name: String,
    pub pattern: String,
    pub bytes: bool,
    pub model: Model,
    pub by_line: bool,
    /// Whether the `safe` backend is measured too.
    pub safe: bool,
    pub(crate) haystack: Haystack,
    /// The answer, if it is known beforehand.
    pub(crate) answer: Option<usize>,
}

/// Made only if its row is measured.
pub(crate) type Haystack = Box<dyn Fn() -> Result<Vec<u8>, String>>;

/// The rows of table E or S that `--only` admits.
pub fn load(table: &str, arguments: &Arguments) -> Result<Vec<Workload>, String> {
    let mut workloads = match &arguments.rebar {
        Some(file) if table == "E" => {
            let records = crate::read_records(file)?;
            let single = records.iter().filter(|record| record["patterns"][1].is_null());
            let workloads: Option<_> = single.map(|record| from_rebar(record, arguments)).collect();
            workloads.ok_or(format!("{}: a line is no workload of rebar", file.display()))?
        }
        _ => slow_searches::all(arguments.haystacks())?,
    };
    workloads.retain(|workload| arguments.filter.admits(&workload.name));
    Ok(workloads)
}

fn from_rebar(record: &Value, arguments: &Arguments) -> Option<Workload> {
    let (model, by_line) = match record["model"].as_str()? {
        "count" => (Model::Count, false),
        "count-spans" => (Model::Spans, false),
        "count-captures" => (Model::Captures, false),
        "grep" => (Model::IsMatch, true),
        "grep-captures" => (Model::Captures, true),
        _ => return None,
    };
    let (source, folder) = (record["haystack"].clone(), arguments.haystacks().to_owned());
    let haystack = move || {
        let text = match ["text", "file", "stand_in"].map(|key| source[key].as_str()) {
            [Some(text), ..] => text.into(),
            [_, Some(file), _] => crate::read(&folder.join(file))?,
            [.., Some("rust")] => haystacks::rust()?,
            [.., Some("python")] => haystacks::python()?,
            _ => return Err(format!("{source} is no haystack")),
        };
        let lines = source["lines"].as_u64().map_or(usize::MAX, |lines| lines as usize);
        Ok(text.split_inclusive('\n').take(lines).collect::<String>().into_bytes())
    };
    let pattern = record["patterns"][0].as_str()?;
    Some(Workload {
        name: record["name"].as_str()?.into(),
        pattern: pattern.into(),
        bytes: pattern.contains("(?-u)"),
        model,
        by_line,
        safe: false,
        haystack: Box::new(haystack),
        answer: record["count"].as_u64().map(|count| count as usize),
    })
}

impl Workload {
    /// Checks the answers of our engines, and times them beside the peers of `table`.
    pub fn row(&self, table: &str, mut contenders: Vec<Contender>) -> Result<Row, String> {
        let haystack = (self.haystack)()?;
        let input = Input::new(&haystack, self.by_line);
        let regex = model::regex(&self.pattern, self.bytes, self.model)?;
        let answer = self.answer.unwrap_or_else(|| (regex.run)(&input));
        contenders.push(regex);
        if table == "E" {
            contenders.extend(model::hyperscan(&self.pattern, self.model));
        }
        for Contender { name, run } in &contenders {
            let found = run(&input);
            // It finds our matches, and those that overlap them.
            let may_exceed = *name == HYPERSCAN && self.model != Model::IsMatch && answer > 0;
            if found < answer || found > answer && !may_exceed {
                return Err(format!("{}: {name} answers {found}, not {answer}", self.name));
            }
        }
        let jobs: Vec<_> =
            contenders.iter().map(|it| Job::new(it.name, || (it.run)(black_box(&input)))).collect();
        let floors =
            [(AUTO, FLOOR)].into_iter().chain(self.safe.then_some((SAFE, FLOOR))).collect();
        let name = format!("{} ({answer})", self.name);
        Ok(Row { name, bytes: haystack.len(), seconds: race(&jobs), floors })
    }
}

pub fn section(table: &str, rows: Vec<Row>) -> Section {
    let (title, mean_floors) = match table {
        "E" => ("E. The curated workloads of rebar", vec![(REGEX, 3.0), (HYPERSCAN, 1.5)]),
        _ => ("E. Searches that are easily slow", Vec::new()),
    };
    Table { mean_floors, ..Table::new(title, Unit::GigabytesPerSecond, rows) }.section()
}
