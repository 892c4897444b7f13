//! The command line.

use std::path::{Path, PathBuf};

use crate::harness::Filter;

pub const USAGE: &str = "\
usage: bench [TABLE...] [OPTION...]

Tables (by default, every one whose data is given):
  A  whole-input matching of 1 MiB, and early rejection
  B  validation of many short inputs
  C  searching and captures; needs --haystacks
  P  searching with real patterns; needs --patterns
  D  cost to a build; needs GNU time and strip, and --rust-patterns for the drop-in's rows
  E  rebar's curated workloads; needs --rebar, --haystacks and python3
  F  lexers, and the build of one; needs --rebar, --haystacks and GNU time
  S  searches that are easily slow; needs --haystacks
  T  sets of patterns; needs --patterns, --rebar, --haystacks and python3
  G  a survey of generated patterns; needs --haystacks
  N  instructions executed on aarch64; only if named; needs --haystacks and .ci/toolchain's variables
  W  flash, RAM and stack on thumbv6m; only if named, as it fetches tools with .ci/toolchain

Options:
  --haystacks FOLDER    the folder with en-sampled.txt and the other haystacks
  --patterns FILE       real-patterns.jsonl
  --rust-patterns FILE  rust-patterns.jsonl
  --rebar FILE          rebar-curated.jsonl
  --only TEXT           measure only the rows whose name contains TEXT. Table D then builds once,
                        and takes the `regex` crate's costs from an earlier run if there was one
  --direct              run the plans of E, S and T directly, without building expansions
  --publish PAGE        replace the measured tables under `## Results` in PAGE, and draw the chart

Options of the survey:
  --count N             how many patterns (3000)
  --seed N              which patterns (0)
  --worst N             how many of the slowest to list (20)
  --pattern PATTERN     time this one instead, on every text and in every model

Build with `--features hyperscan` to add Hyperscan to the peers.";

#[derive(Default)]
pub struct Arguments {
    pub tables: Vec<String>,
    /// Everything but the tables, as it was given.
    pub options: Vec<String>,
    pub filter: Filter,
    pub haystacks: Option<PathBuf>,
    pub patterns: Option<PathBuf>,
    pub rust_patterns: Option<PathBuf>,
    pub rebar: Option<PathBuf>,
    pub direct: bool,
    pub page: Option<PathBuf>,
    pub count: usize,
    pub seed: usize,
    pub worst: usize,
    pub pattern: Option<String>,
}

impl Arguments {
    pub fn parse() -> Result<Self, String> {
        let mut parsed = Self { count: 3000, worst: 20, ..Self::default() };
        let mut args = std::env::args().skip(1);
        while let Some(arg) = args.next() {
            let upper = arg.to_ascii_uppercase();
            if ["A", "B", "C", "P", "D", "E", "F", "S", "T", "G", "N", "W"]
                .contains(&upper.as_str())
            {
                parsed.tables.push(upper);
                continue;
            }
            parsed.options.push(arg.clone());
            let mut value = || {
                let value = args.next().ok_or(format!("`{arg}` needs a value"))?;
                parsed.options.push(value.clone());
                Ok::<_, String>(value)
            };
            let number = |text: String| text.parse().map_err(|_| format!("`{arg}` needs a number"));
            match arg.as_str() {
                "--only" => parsed.filter.text = value()?,
                "--haystacks" => parsed.haystacks = Some(value()?.into()),
                "--patterns" => parsed.patterns = Some(value()?.into()),
                "--rust-patterns" => parsed.rust_patterns = Some(value()?.into()),
                "--rebar" => parsed.rebar = Some(value()?.into()),
                "--direct" => parsed.direct = true,
                "--publish" => parsed.page = Some(value()?.into()),
                "--count" => parsed.count = number(value()?)?,
                "--seed" => parsed.seed = number(value()?)?,
                "--worst" => parsed.worst = number(value()?)?,
                "--pattern" => parsed.pattern = Some(value()?),
                _ => return Err(format!("`{arg}` is no table or option\n\n{USAGE}")),
            }
        }
        if parsed.tables.is_empty() {
            parsed.tables = parsed.default_tables();
        }
        parsed.check()?;
        Ok(parsed)
    }

    fn default_tables(&self) -> Vec<String> {
        let (texts, all) = (self.haystacks.is_some(), self.filter.text.is_empty());
        let given = [
            ("A", !self.direct),
            ("B", !self.direct),
            ("C", !self.direct && texts),
            ("P", !self.direct && self.patterns.is_some()),
            ("D", !self.direct && (all || self.rust_patterns.is_some())),
            ("E", self.rebar.is_some()),
            ("F", !self.direct && self.rebar.is_some()),
            ("S", texts || self.direct),
            ("T", self.rebar.is_some() && self.patterns.is_some()),
            ("G", !self.direct && texts && all),
        ];
        let wanted = |&(table, given): &(&str, bool)| match self.pattern {
            Some(_) => table == "G",
            None => given,
        };
        given.into_iter().filter(wanted).map(|(table, _)| table.into()).collect()
    }

    /// Finds what is missing before anything is built.
    fn check(&self) -> Result<(), String> {
        if cfg!(debug_assertions) {
            return Err("a debug build says nothing about speed: add `--release`".into());
        }
        let is_partial = self.direct || self.pattern.is_some() || !self.filter.text.is_empty();
        if self.page.is_some() && is_partial {
            return Err(
                "only whole tables are published: drop `--only`, `--direct` and `--pattern`".into(),
            );
        }
        let needs = [
            ("CEFSTGN", "--haystacks FOLDER", &self.haystacks),
            ("PT", "--patterns FILE", &self.patterns),
            ("EFT", "--rebar FILE", &self.rebar),
        ];
        for (tables, option, path) in needs {
            match (self.tables.iter().find(|table| tables.contains(*table)), path) {
                (Some(table), None) => return Err(format!("table {table} needs `{option}`")),
                (Some(_), Some(path)) if !path.exists() => {
                    return Err(format!("{}: no such file or folder", path.display()));
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub fn haystacks(&self) -> &Path {
        self.haystacks.as_deref().expect("checked for the tables that need it")
    }
}
