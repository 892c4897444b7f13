//! Writes a `regex!` item for each line of the file that `REAL_PATTERNS` names, if its pattern
//! contains `REAL_PATTERNS_ONLY`.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

/// The items of a block share their engines, and the blocks are compiled side by side.
const BLOCK: usize = 64;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=REAL_PATTERNS");
    println!("cargo::rerun-if-env-changed=REAL_PATTERNS_ONLY");
    let only = env::var("REAL_PATTERNS_ONLY").unwrap_or_default();
    let mut data = String::new();
    if let Ok(path) = env::var("REAL_PATTERNS") {
        println!("cargo::rerun-if-changed={path}");
        data = fs::read_to_string(path)?;
    }
    let mut entries = Vec::new();
    for (line, number) in data.lines().zip(1..) {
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
        if pattern.contains(&only) {
            let case = format!(
                "super::Case {{ line: {number}, pattern: {pattern:?}, inputs: &{inputs:?}, count: |inputs| {{
                    inputs.iter().map(|input| Line{number}.find_iter(input).count()).sum()
                }} }},\n"
            );
            entries.push((format!("struct Line{number} = {pattern:?};\n"), case));
        }
    }
    let (mut code, mut blocks) = (String::new(), String::new());
    for (index, block) in entries.chunks(BLOCK).enumerate() {
        let (items, cases): (String, String) = block.iter().cloned().unzip();
        code += &format!(
            "mod block{index} {{
                regex_macros::regex! {{ {items} }}
                pub const CASES: &[super::Case] = &[{cases}];
            }}\n"
        );
        blocks += &format!("block{index}::CASES, ");
    }
    code += &format!("const BLOCKS: &[&[Case]] = &[{blocks}];");
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("cases.rs"), code)?)
}
