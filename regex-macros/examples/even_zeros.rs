//! Checks words against `(1+01*0)*`: the binary words with an even number of zeros.
//!
//! ```text
//! cargo run --example even_zeros -- 1001 10
//! cargo run --example even_zeros -- --file words.txt
//! ```

use std::io::{self, Write};
use std::process::ExitCode;

use regex_macros::dfa;

fn main() -> ExitCode {
    let even = dfa!("(1+01*0)*");

    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let words = match &arguments[..] {
        [flag, path] if flag == "--file" => {
            read_words(path.as_ref()).map_err(|error| format!("{}: {error}", path.display()))
        }
        words if words.is_empty() || words.iter().any(|word| word == "--file") => {
            Err("give some words, or `--file PATH` with one word on each line".to_owned())
        }
        words => Ok(words.iter().map(|word| word.to_string_lossy().into_owned()).collect()),
    };
    let words = match words {
        Ok(words) => words,
        Err(message) => {
            eprintln!("error: {message}");
            return ExitCode::from(2);
        }
    };
    for word in words {
        let verdict = if even.accepts(&word) { "accept" } else { "reject" };
        if writeln!(io::stdout(), "{verdict}\t{word}").is_err() {
            break;
        }
    }
    ExitCode::SUCCESS
}

/// The words of a text file, however its editor saved it.
fn read_words(path: &std::path::Path) -> io::Result<Vec<String>> {
    let text = String::from_utf8(std::fs::read(path)?).ok().filter(|text| !text.contains('\0'));
    let text = text.ok_or_else(|| io::Error::other("this is not UTF-8 text; save it as UTF-8"))?;
    Ok(text.trim_start_matches('\u{feff}').split_whitespace().map(str::to_owned).collect())
}
