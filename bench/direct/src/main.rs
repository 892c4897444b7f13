//! Plans run directly, with no compiler in between: the survey, and tables E, S and T for tuning.
//! Without a pattern's constants folded into its loops, this can be slower than the typed macro.

mod engine;
mod patterns;
mod sets;
mod survey;

use common::arguments::Arguments;
use common::page::Section;
use common::report::{AUTO, SAFE};
use common::workload;
use regex_core::codegen::Backend;
use regex_core::run::Arena;

fn main() -> std::process::ExitCode {
    common::main(|table, arguments| match table {
        "E" | "S" => Ok(vec![workloads(table, arguments)?]),
        "T" => Ok(vec![common::sets::section(arguments, sets::rows)?]),
        "G" => Ok(vec![survey::measure(arguments)?]),
        _ => Err(format!("table {table} is not here: run the package `bench`")),
    })
}

fn workloads(table: &str, arguments: &Arguments) -> Result<Section, String> {
    let (mut rows, mut refusals) = (Vec::new(), Vec::new());
    for workload in workload::load(table, arguments)? {
        let (arena, plan) = (Arena::new(), engine::plan(&workload.pattern, workload.bytes));
        match &plan {
            Ok(plan) => {
                let safe = workload.safe.then_some((SAFE, Backend::Safe));
                let ours =
                    [(AUTO, Backend::Auto)].into_iter().chain(safe).map(|(name, backend)| {
                        engine::contender(
                            name,
                            plan.link(backend, &arena),
                            plan.tags(),
                            workload.model,
                        )
                    });
                rows.push(workload.row(table, ours.collect())?);
            }
            Err(error) => refusals.push(format!("**Refused:** {}: {error}", workload.name)),
        }
    }
    let mut section = workload::section(table, rows);
    refusals.iter().for_each(|refusal| section.note(refusal));
    Ok(section)
}
