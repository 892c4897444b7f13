//! Lists the `TODO` and `FIXME` notes in files, or in standard input if none is named.
//!
//! ```sh
//! cargo run --example grep -- src/*.rs
//! ```
//!
//! As with `grep`, the exit status is 0 if something was found, 1 if not, and 2 on an error.

use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

regex_macros::regex! {
    /// As in `TODO(ada): prove it`. It is over bytes, so a file need not be UTF-8.
    struct Note = r"\b(?<kind>TODO|FIXME)(?:\((?<owner>\w+)\))?: *(?<text>(?-u:[^\r\n])*)",
        bytes = true;
}

/// Prints the notes in `input`, and tells whether there were any.
fn list(name: &str, input: impl BufRead) -> io::Result<bool> {
    let (mut out, mut found) = (io::stdout().lock(), false);
    for (line, number) in input.split(b'\n').zip(1_u64..) {
        if let Some(note) = Note.captures(&line?) {
            // Only `owner` can be missing from a match, so only it is an `Option`.
            let fields = [note.kind, note.owner.unwrap_or(b"-"), note.text];
            write!(out, "{name}:{number}\t")?;
            out.write_all(&fields.join(&b'\t'))?;
            writeln!(out)?;
            found = true;
        }
    }
    Ok(found)
}

fn main() -> ExitCode {
    let mut paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    if paths.is_empty() {
        paths.push("-".into());
    }
    let (mut found, mut failed) = (false, false);
    for path in paths {
        let name = path.to_string_lossy();
        let listed = match &*name {
            "-" => list(&name, io::stdin().lock()),
            _ => File::open(&path).and_then(|file| list(&name, BufReader::new(file))),
        };
        match listed {
            Ok(any) => found |= any,
            // The reader, `head` say, has all that it wants.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
            Err(error) => {
                eprintln!("{name}: {error}");
                failed = true;
            }
        }
    }
    ExitCode::from(if failed { 2 } else { u8::from(!found) })
}
