//! A folder of one's own in which to run the command.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, thread};

pub struct Folder(pub PathBuf);

#[derive(Debug)]
pub struct Outcome {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Folder {
    pub fn new(name: &str) -> Self {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("command").join(name);
        let _ = fs::remove_dir_all(&path);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.0.join(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).unwrap()
    }

    pub fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, program: &str, arguments: &[&str], input: &[u8]) -> Outcome {
        let child = self.command(program, arguments).spawn();
        let mut child = child.unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
        let mut stdin = child.stdin.take().unwrap();
        let output = thread::scope(|scope| {
            scope.spawn(move || stdin.write_all(input));
            child.wait_with_output().unwrap()
        });
        let [out, err] = [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
        Outcome { status: output.status.code().expect("killed by a signal"), out, err }
    }

    pub fn dfa(&self, arguments: &[&str]) -> Outcome {
        self.run(DFA, arguments, b"")
    }

    /// The output of a command that must succeed.
    #[track_caller]
    pub fn ok(&self, arguments: &[&str]) -> String {
        let outcome = self.dfa(arguments);
        assert_eq!(outcome.status, 0, "{arguments:?}: {outcome:?}");
        outcome.out
    }

    /// The message of a command that must fail, and print no result.
    #[track_caller]
    pub fn error(&self, arguments: &[&str]) -> String {
        let outcome = self.dfa(arguments);
        assert_eq!((outcome.status, &*outcome.out), (2, ""), "{arguments:?}: {outcome:?}");
        outcome.err
    }
}

pub const DFA: &str = env!("CARGO_BIN_EXE_dfa");

/// Every word over `symbols` of at most `max_len` of them, by length and then in order.
pub fn all_words(symbols: &str, max_len: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while words[next].chars().count() < max_len {
        let prefix = words[next].clone();
        words.extend(symbols.chars().map(|symbol| format!("{prefix}{symbol}")));
        next += 1;
    }
    words
}
