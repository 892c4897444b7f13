//! Tables A to C, whose patterns are written here.

mod engines;
mod long_input;
mod samples;
mod search;
mod validation;
mod words;

use common::report::Table;

fn main() -> std::process::ExitCode {
    common::main(|table, arguments| {
        let tables = match table {
            "A" => long_input::measure(&arguments.filter),
            "B" => validation::measure(&arguments.filter),
            "C" => search::measure(&arguments.filter, arguments.haystacks()),
            _ => Err(format!("table {table} is not here: run the package `bench`")),
        };
        Ok(tables?.iter().map(Table::section).collect())
    })
}
