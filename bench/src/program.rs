//! A scratch crate, built by Cargo with the default profiles and timed.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::process::Command;

use common::harness::Filter;

const REBUILDS: usize = 3;
const CLEAN_BUILDS: usize = 2;

pub const REGEX: &str = "regex = \"1.13\"";

pub struct Program {
    folder: PathBuf,
    /// Only some rows are wanted, and soon.
    hurried: bool,
}

pub struct Cost {
    pub seconds: f64,
    pub cpu_seconds: f64,
    pub peak_kilobytes: f64,
}

/// The dependency line for our macros.
pub fn macros() -> String {
    format!("regex-macros = {{ path = {:?} }}", common::root().join("../regex-macros"))
}

/// The dependency line for the drop-in, under the name of the crate that it replaces.
pub fn drop_in() -> String {
    let path = common::root().join("../regex-runtime");
    format!(
        r#"regex = {{ package = "regex-runtime", path = {path:?}, features = ["search", "std"] }}"#
    )
}

/// A `main` that prints `test` of its argument `word`.
pub fn main_with(test: &str) -> String {
    format!(
        "fn main() {{ let word = std::env::args().nth(1).unwrap_or_default(); let word = word.as_str();
            println!(\"{{}}\", {test}); }}"
    )
}

impl Program {
    pub fn new(
        name: &str,
        dependency: &str,
        source: &str,
        filter: &Filter,
    ) -> Result<Self, String> {
        let folder = common::root().join("target/programs").join(name);
        let package = "[package]\nname = \"program\"\nedition = \"2024\"\n[workspace]";
        common::write(
            &folder.join("Cargo.toml"),
            &format!("{package}\n[dependencies]\n{dependency}\n"),
        )?;
        common::write(&folder.join("src/main.rs"), source)?;
        let program = Self { folder, hurried: !filter.text.is_empty() };
        program.run(env!("CARGO"), &["fetch"])?;
        Ok(program)
    }

    pub fn clean_build(&self, build: &[&str]) -> Result<Cost, String> {
        self.best_of(CLEAN_BUILDS, &["clean"], build)
    }

    /// Builds the crate from nothing, but not its dependencies.
    pub fn rebuild(&self, command: &str) -> Result<Cost, String> {
        let main = self.folder.join("src/main.rs");
        let source = common::read(&main)?;
        common::write(&main, "fn main() {}")?;
        self.run(env!("CARGO"), &[command])?;
        common::write(&main, &source)?;
        self.best_of(REBUILDS, &["clean", "--package", "program"], &[command])
    }

    /// The bytes of the release build, stripped.
    pub fn stripped_size(&self) -> Result<f64, String> {
        self.run(env!("CARGO"), &["build", "--release"])?;
        self.run("strip", &["-o", "stripped", "target/release/program"])?;
        let file = fs::metadata(self.folder.join("stripped"));
        Ok(file.map_err(|error| error.to_string())?.len() as f64)
    }

    /// The release build for another target.
    pub fn built_for(&self, target: &str) -> Result<PathBuf, String> {
        self.run(env!("CARGO"), &["build", "--release", "--target", target])?;
        Ok(self.folder.join("target").join(target).join("release/program"))
    }

    /// A peer's figure, which our changes cannot move. A hurried run takes an earlier run's.
    pub fn remembered(
        &self,
        what: &str,
        measure: impl Fn(&Self) -> Result<f64, String>,
    ) -> Result<f64, String> {
        let mut source = DefaultHasher::new();
        common::read(&self.folder.join("src/main.rs"))?.hash(&mut source);
        let path = self.folder.join(format!("{what}-{:x}", source.finish()));
        let earlier = common::read(&path).ok().and_then(|text| text.parse().ok());
        if let Some(figure) = earlier.filter(|_| self.hurried) {
            return Ok(figure);
        }
        let figure = measure(self)?;
        common::write(&path, &figure.to_string())?;
        Ok(figure)
    }

    fn best_of(&self, times: usize, clean: &[&str], build: &[&str]) -> Result<Cost, String> {
        let mut best =
            Cost { seconds: f64::INFINITY, cpu_seconds: f64::INFINITY, peak_kilobytes: 0.0 };
        for _ in 0..if self.hurried { 1 } else { times } {
            self.run(env!("CARGO"), clean)?;
            let timed = ["--format=%e %U %S %M", env!("CARGO"), "--offline"];
            let log = self.run("time", &[&timed, build].concat())?;
            let figures = log.lines().last().unwrap_or_default().split(' ').flat_map(str::parse);
            let [seconds, user, system, peak] = figures.collect::<Vec<f64>>()[..] else {
                return Err("`time` is not GNU time".into());
            };
            best.seconds = best.seconds.min(seconds);
            best.cpu_seconds = best.cpu_seconds.min(user + system);
            best.peak_kilobytes = peak;
        }
        Ok(best)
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
