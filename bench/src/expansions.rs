//! Writes the macro calls that the package `expanded` times.

use std::path::PathBuf;

use common::arguments::Arguments;
use common::report::{AUTO, DROP_IN, SAFE};
use common::sets::{self, Set};
use common::workload::{self, Workload};

/// Returns the path of the file.
pub fn write(tables: &[&str], arguments: &Arguments) -> Result<PathBuf, String> {
    let mut workloads = Vec::new();
    for table in tables.iter().filter(|table| **table != "T") {
        workloads.extend(workload::load(table, arguments)?);
    }
    let (mut items, mut rows) = (String::new(), String::new());
    for (index, Workload { name, pattern, bytes, model, safe, .. }) in workloads.iter().enumerate()
    {
        let (hay, module) = if *bytes { ("bytes", "::bytes") } else { ("text", "") };
        let mut add = |engine: &str, value: String| {
            rows += &format!("{name:?}: {engine:?}, {value}, {hay}, {model:?};\n");
        };
        for backend in [AUTO].into_iter().chain(safe.then_some(SAFE)) {
            let item = format!("Row{index}{backend}");
            items +=
                &format!("struct {item} = {pattern:?}, bytes = {bytes}, backend = {backend:?};\n");
            add(backend, format!("typed {item}"));
        }
        add(DROP_IN, format!("drop_in regex_runtime{module}::regex!({pattern:?})"));
    }
    let mut code = format!("contenders! {{\n{rows}}}\n");
    code += "const SETS: &[(&str, Digest)] = &[\n";
    if tables.contains(&"T") {
        for Set { name, patterns, bytes, .. } in sets::load(arguments)? {
            let set = format!(
                "regex_runtime{}::regex_set!({patterns:?})",
                if bytes { "::bytes" } else { "" }
            );
            code += &format!("({name:?}, |input| sets::digest(&{set}.matches(input.as_ref()))),\n");
        }
    }
    code += "];\n";
    if !items.is_empty() {
        code += &format!("regex_macros::regex! {{\n{items}}}\n");
    }
    let path = common::root().join("target/expansions.rs");
    // Writing the same again would have Cargo build it again.
    if common::read(&path).as_ref() != Ok(&code) {
        common::write(&path, &code)?;
    }
    Ok(path)
}
