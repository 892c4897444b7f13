//! Where text goes: results to standard output or to a file, and all else to standard error.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::{env, process};

use crate::args::Destination;
use crate::failure::{Failure, Result};

/// The parameters of an ANSI colour.
#[derive(Clone, Copy)]
pub(crate) struct Colour(&'static str);

pub(crate) const RED: Colour = Colour("1;31");
pub(crate) const GREEN: Colour = Colour("1;32");
const YELLOW: Colour = Colour("1;33");
const CYAN: Colour = Colour("1;36");

impl Colour {
    /// `text` in this colour if `stream` is a terminal that wants colour, and otherwise plain.
    pub(crate) fn paint(self, text: &str, stream: &impl IsTerminal) -> String {
        let refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || env::var_os("TERM").is_none_or(|terminal| terminal == "dumb");
        if stream.is_terminal() && !refused {
            format!("\x1b[{}m{text}\x1b[0m", self.0)
        } else {
            text.to_owned()
        }
    }
}

pub(crate) fn error(message: &str) {
    report(RED, "error:", message);
}

pub(crate) fn warning(message: &str) {
    report(YELLOW, "warning:", message);
}

/// Runs `task`, and prints the warnings that it gathers, whether or not it succeeds.
pub(crate) fn warned<T>(task: impl FnOnce(&mut Vec<String>) -> T) -> T {
    let mut warnings = Vec::new();
    let outcome = task(&mut warnings);
    warnings.iter().for_each(|message| warning(message));
    outcome
}

pub(crate) fn note(message: &str) {
    report(CYAN, "note:", message);
}

fn report(colour: Colour, label: &str, message: &str) {
    let label_shown = colour.paint(label, &io::stderr());
    let message = message.replace('\n', &format!("\n{} ", " ".repeat(label.len())));
    // If standard error is closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{label_shown} {message}");
}

pub(crate) fn print(text: &str) -> Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())?;
    Ok(out.flush()?)
}

impl Destination {
    /// Prints `working`, which is never part of a file, and writes `text`.
    pub(crate) fn write_after(&self, working: &str, text: &str) -> Result<()> {
        if self.output.as_ref().is_some_and(|path| path.as_os_str() != "-") {
            // The file comes first, since a closed pipe ends the command.
            return self.write(text).and_then(|()| print(working));
        }
        print(&format!("{working}{}{text}", if working.is_empty() { "" } else { "\n" }))
    }

    pub(crate) fn write(&self, text: &str) -> Result<()> {
        let Some(path) = self.output.as_ref().filter(|path| path.as_os_str() != "-") else {
            return print(text);
        };
        replace(path, text).map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            _ => Failure::Error(format!("cannot write {}: {error}", path.display())),
        })
    }
}

/// Writes beside `path` and then renames, so that the file is either as it was or complete.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    let path = match &existing {
        // A device or a pipe must not be replaced.
        Some(existing) if !existing.is_file() => return fs::write(path, text),
        Some(existing) if existing.permissions().readonly() => {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
        }
        Some(_) => fs::canonicalize(path)?,
        None => path.to_owned(),
    };
    let draft = path.with_file_name(format!(".dfa-{}.tmp", process::id()));
    let fill = |mut file: File| {
        if let Some(existing) = existing {
            file.set_permissions(existing.permissions())?;
        }
        file.write_all(text.as_bytes())?;
        file.sync_all()
    };
    let written = fill(File::create_new(&draft)?).and_then(|()| fs::rename(&draft, &path));
    written.inspect_err(|_| _ = fs::remove_file(&draft))
}
