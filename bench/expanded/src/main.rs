//! Tables E, S and T, through expansions of the typed macro and of the drop-in. The package `bench`
//! writes the macro calls, since most of the patterns come from files.

use std::process::ExitCode;

use common::model::Contender;
use common::sets;
use common::workload::{self, Workload};

type Make = fn() -> Contender<'static>;
type Digest = fn(&str) -> u64;

/// Lists each engine under the name of its row.
macro_rules! contenders {
    ($($row:literal: $name:expr, $api:ident $regex:expr, $hay:ident, $model:ident;)*) => {
        const CONTENDERS: &[(&str, Make)] = &[$(($row, || contenders!(@$api $name, $regex, $hay, $model))),*];
    };
    // The typed macro has no storage for groups to reuse.
    (@typed $name:expr, $regex:expr, $hay:ident, Captures) => {
        Contender::new($name, |input| {
            input.sum(input.$hay, |hay| {
                let all = $regex.captures_iter(hay);
                all.map(|groups| std::hint::black_box(&groups).iter().flatten().count()).sum()
            })
        })
    };
    (@$api:ident $($arguments:tt)*) => { common::contender!($($arguments)*) };
}

include!(concat!(env!("OUT_DIR"), "/expansions.rs"));

fn main() -> ExitCode {
    common::main(|table, arguments| {
        if table == "T" {
            let rows = |set: &sets::Set| match SETS.iter().find(|(name, _)| *name == set.name) {
                Some((_, ours)) => set.rows(ours),
                None => Err(format!("{} is not built in: run the package `bench`", set.name)),
            };
            return Ok(vec![sets::section(arguments, rows)?]);
        }
        let row = |workload: &Workload| {
            let ours = CONTENDERS.iter().filter(|(row, _)| *row == workload.name);
            let ours: Vec<_> = ours.map(|(_, make)| make()).collect();
            if ours.is_empty() {
                return Err(format!("{} is not built in: run the package `bench`", workload.name));
            }
            workload.row(table, ours)
        };
        let rows = workload::load(table, arguments)?.iter().map(row).collect::<Result<_, _>>()?;
        Ok(vec![workload::section(table, rows)])
    })
}
