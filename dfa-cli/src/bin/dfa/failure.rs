//! Why a command stopped, in the command's own terms.

use std::{fmt, io};

pub(crate) type Result<T> = std::result::Result<T, Failure>;

#[derive(Clone, Debug)]
pub(crate) enum Failure {
    /// The cause, and perhaps a line of help.
    Error(String),
    /// The reader of standard output has gone, which is no fault.
    ClosedPipe,
}

impl Failure {
    pub(crate) fn new(cause: impl fmt::Display, help: &str) -> Self {
        Self::Error(format!("{cause}\nhelp: {help}"))
    }
}

/// How the core's help lines name the macros' options, and what to say here instead.
const PHRASES: [(&str, &str); 4] = [
    ("`max_states = ", "`--max-states "),
    ("`alphabet = \"01\"`", "`--alphabet 01`"),
    ("`regex(\"…\")`", "`--regex`"),
    ("add the option `bytes = true`, or keep", "words are text, so keep"),
];

impl From<regex_core::Error> for Failure {
    fn from(error: regex_core::Error) -> Self {
        let text = error.to_string();
        let Some((cause, help)) = text.rsplit_once("\nhelp: ") else { return Self::Error(text) };
        // What only a macro can do is no help here.
        if help.contains("`dfa!`") || help.contains("`regex!`") {
            return Self::new(cause, "write the pattern without it");
        }
        let help = PHRASES.iter().fold(help.to_owned(), |help, (from, to)| help.replace(from, to));
        Self::new(cause, &help)
    }
}

impl From<dfa_cli::Error> for Failure {
    fn from(error: dfa_cli::Error) -> Self {
        Self::Error(error.to_string())
    }
}

/// A failure to write to standard output. Other reads and writes name their file themselves.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Error(format!("cannot write to standard output: {error}")),
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Error(message) => f.write_str(message),
            Self::ClosedPipe => f.write_str("standard output is closed"),
        }
    }
}
