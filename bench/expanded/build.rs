//! Takes the macro calls from the file that `EXPANSIONS` names. Without it there are none.

use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-env-changed=EXPANSIONS");
    let mut code = String::from("contenders! {} const SETS: &[(&str, Digest)] = &[];");
    if let Ok(path) = env::var("EXPANSIONS") {
        println!("cargo::rerun-if-changed={path}");
        code = fs::read_to_string(path)?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("expansions.rs"), code)?)
}
