//! A scratch crate, built by Cargo with the default profiles and timed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

const REBUILDS: usize = 3;
const CLEAN_BUILDS: usize = 2;

pub struct Program {
    folder: PathBuf,
}

pub struct Cost {
    pub seconds: f64,
    pub peak_kilobytes: u64,
}

impl Program {
    /// The dependency line for our macros.
    pub fn ours() -> String {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../regex-macros");
        format!("regex-macros = {{ path = {path:?} }}")
    }

    pub fn new(name: &str, dependency: &str) -> Result<Self, String> {
        let program = Self {
            folder: Path::new(env!("CARGO_MANIFEST_DIR")).join("target/programs").join(name),
        };
        let package = "[package]\nname = \"program\"\nedition = \"2024\"\n[workspace]";
        program.write("Cargo.toml", &format!("{package}\n[dependencies]\n{dependency}\n"))?;
        program.write("src/main.rs", "fn main() {}")?;
        program.run(env!("CARGO"), &["fetch"])?;
        Ok(program)
    }

    pub fn clean_release_build(&self, source: &str) -> Result<Cost, String> {
        self.write("src/main.rs", source)?;
        self.best_of(CLEAN_BUILDS, &["clean"], &["build", "--release"])
    }

    /// Builds the crate from nothing, but not its dependencies.
    pub fn rebuild(&self, command: &str, source: &str) -> Result<Cost, String> {
        self.write("src/main.rs", source)?;
        self.run(env!("CARGO"), &[command])?;
        self.best_of(REBUILDS, &["clean", "--package", "program"], &[command])
    }

    pub fn stripped_size(&self) -> Result<u64, String> {
        self.run("strip", &["-o", "stripped", "target/release/program"])?;
        Ok(fs::metadata(self.folder.join("stripped")).map_err(|error| error.to_string())?.len())
    }

    fn best_of(&self, times: usize, clean: &[&str], build: &[&str]) -> Result<Cost, String> {
        let mut best = Cost { seconds: f64::INFINITY, peak_kilobytes: 0 };
        for _ in 0..times {
            self.run(env!("CARGO"), clean)?;
            let start = Instant::now();
            let log =
                self.run("time", &[&["--format=%M", env!("CARGO"), "--offline"], build].concat())?;
            best.seconds = best.seconds.min(start.elapsed().as_secs_f64());
            let peak = log.lines().last().and_then(|line| line.parse().ok());
            best.peak_kilobytes = peak.ok_or("`time` is not GNU time")?;
        }
        Ok(best)
    }

    fn write(&self, name: &str, text: &str) -> Result<(), String> {
        fs::create_dir_all(self.folder.join("src"))
            .and_then(|()| fs::write(self.folder.join(name), text))
            .map_err(|error| format!("{}: {error}", self.folder.display()))
    }

    /// The command's standard error.
    fn run(&self, command: &str, arguments: &[&str]) -> Result<String, String> {
        let output = Command::new(command)
            .args(arguments)
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", self.folder.join("target"))
            .output()
            .map_err(|error| format!("table D needs `{command}`: {error}"))?;
        let log = String::from_utf8_lossy(&output.stderr).into_owned();
        if output.status.success() { Ok(log) } else { Err(format!("`{command}` failed:\n{log}")) }
    }
}
