//! Writes a `regex!` call for each line of the file that `REAL_PATTERNS` names.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=REAL_PATTERNS");
    let mut data = String::new();
    if let Ok(path) = env::var("REAL_PATTERNS") {
        println!("cargo::rerun-if-changed={path}");
        data = fs::read_to_string(path)?;
    }
    let mut code = String::from("&[\n");
    for line in data.lines() {
        let case: serde_json::Value = serde_json::from_str(line)?;
        let text = |value: &serde_json::Value| {
            value.as_str().map(str::to_owned).ok_or("expected a string")
        };
        let pattern = match text(&case["pattern"])? {
            pattern if case["mode"] == "full" => format!("^(?:{pattern})$"),
            pattern => pattern,
        };
        let inputs = case["inputs"].as_array().ok_or("expected `inputs`")?;
        let inputs = inputs.iter().map(text).collect::<Result<Vec<_>, _>>()?;
        writeln!(
            code,
            "Case {{ pattern: {pattern:?}, inputs: &{inputs:?}, count: |inputs| {{
                let machine = regex_macros::regex!({pattern:?});
                inputs.iter().map(|input| machine.find_iter(input).count()).sum()
            }} }},"
        )?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("cases.rs"), code + "]")?)
}
