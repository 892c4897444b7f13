//! Takes the lexers from the file that `LEXERS` names. Without it there are none.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=LEXERS");
    let mut code = String::from("static LEXERS: &[Lexer] = &[];");
    if let Ok(path) = env::var("LEXERS") {
        println!("cargo::rerun-if-changed={path}");
        code = fs::read_to_string(path)?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("lexers.rs"), code)?)
}
