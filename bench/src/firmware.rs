//! Table W: the flash, RAM and stack of small programs for thumbv6m, over an empty one.

use std::path::PathBuf;
use std::process::{Command, Stdio};

use common::harness::Filter;
use common::page::{Section, number};
use common::report::{AUTO, DROP_IN, MATCH, SAFE};

use crate::firmware_jobs::{Job, jobs};
use crate::program::macros;

const TARGET: &str = "thumbv6m-none-eabi";
const QEMU: &str = "qemu-arm-static";
/// Cargo's `opt-level`s for size.
const LEVELS: [&str; 2] = ["s", "z"];

/// A crate with a binary for each program.
struct Firmware {
    folder: PathBuf,
    /// The file of variables that `.ci/toolchain` has written.
    environment: String,
}

/// Bytes of flash, of static RAM and of stack.
type Sizes = [usize; 3];

pub fn measure(filter: &Filter) -> Result<Section, String> {
    let mut section = Section::new("W. Firmware for thumbv6m");
    let (empty, jobs) = (Job::empty(), jobs());
    let mut programs = Vec::new();
    for job in &jobs {
        for engine in [AUTO, SAFE, MATCH, DROP_IN] {
            let row = format!("{}, `{engine}`", job.name);
            if let Some(source) = job.source(engine).filter(|_| filter.admits(&row)) {
                programs.push((
                    row,
                    format!("{}-{engine}", job.name.replace(' ', "-")),
                    source,
                    job,
                ));
            }
        }
    }
    if programs.is_empty() {
        return Ok(section);
    }
    let firmware = Firmware::new()?;
    for level in LEVELS {
        let base = firmware.sizes(empty.name, empty.work, &empty, level)?;
        let mut rows = Vec::new();
        for (row, binary, source, job) in &programs {
            let sizes = firmware.sizes(binary, source, job, level)?;
            let mut cells = vec![row.clone()];
            cells.extend(sizes.iter().zip(base).map(|(size, base)| (size - base).to_string()));
            cells.push(number(Some(firmware.pace(binary, &job.inputs[0].0)?)));
            rows.push(cells);
        }
        let corner = format!("`opt-level = {level:?}`");
        section.grid(&[&corner, "flash", "static RAM", "stack", "instructions a byte"], 0, &rows);
    }
    Ok(section)
}

impl Firmware {
    fn new() -> Result<Self, String> {
        let folder = common::root().join("target/programs/firmware");
        let (macros, runtime) = (macros(), common::root().join("../regex-runtime"));
        let manifest = format!(
            "[package]\nname = \"firmware\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{macros}\n\
             regex-runtime = {{ path = {runtime:?}, features = [\"search\"] }}\n\
             [profile.release]\nlto = true\ncodegen-units = 1\npanic = \"abort\"\n"
        );
        common::write(&folder.join("Cargo.toml"), &manifest)?;
        let toolchain = Command::new(common::root().join("../.ci/toolchain"))
            .stderr(Stdio::inherit())
            .output()
            .map_err(|error| format!("table W needs `.ci/toolchain`: {error}"))?;
        if !toolchain.status.success() {
            return Err("`.ci/toolchain` failed".into());
        }
        Ok(Self { folder, environment: String::from_utf8_lossy(&toolchain.stdout).trim().into() })
    }

    /// Builds a program, and runs it on each of the job's inputs.
    fn sizes(&self, binary: &str, source: &str, job: &Job, level: &str) -> Result<Sizes, String> {
        let start = common::root().join("firmware/start.rs");
        let source =
            format!("#![no_std]\n#![no_main]\n#[path = {start:?}]\nmod start;\n{source}\n");
        common::write(&self.folder.join(format!("src/bin/{binary}.rs")), &source)?;
        let build = ["build", "-Zbuild-std=core", "--target", TARGET, "--release"];
        let level = format!("profile.release.opt-level = {level:?}");
        self.run(env!("CARGO"), &[&build[..], &["--config", &level, "--bin", binary]].concat())?;

        let file = format!("target/{TARGET}/release/{binary}");
        let listing = String::from_utf8_lossy(&self.run("size", &[&file])?).into_owned();
        let figures: Vec<usize> = listing.split_whitespace().flat_map(str::parse).collect();
        let [text, data, bss, ..] = figures[..] else {
            return Err(format!("`size` printed no sizes:\n{listing}"));
        };
        let mut stack = 0;
        for (input, expected) in &job.inputs {
            let output = self.run(QEMU, &[&file, input])?;
            let ([depth, answer], []) = output.as_chunks() else {
                return Err(format!("{binary} wrote {} bytes, not two words", output.len()));
            };
            let answer = u32::from_le_bytes(*answer);
            if answer != *expected {
                return Err(format!("{binary} gave {answer}, not {expected}, for {input:?}"));
            }
            stack = stack.max(u32::from_le_bytes(*depth) as usize);
        }
        // Flash holds the first values of `data` too.
        Ok([text + data, data + bss, stack])
    }

    /// The instructions that the program last built takes for each byte of `input`.
    fn pace(&self, binary: &str, input: &str) -> Result<f64, String> {
        let file = format!("target/{TARGET}/release/{binary}");
        self.run(QEMU, &["-singlestep", "-d", "exec,nochain", "-D", "trace", &file, input])?;
        let trace = common::read(&self.folder.join("trace"))?;
        let steps = trace.lines().filter(|line| !line.ends_with(" _start")).count();
        Ok(steps as f64 / input.len() as f64)
    }

    /// The standard output of a command that is run with the tools for other targets.
    fn run(&self, command: &str, arguments: &[&str]) -> Result<Vec<u8>, String> {
        let output = Command::new("bash")
            .args(["-c", r#". "$0" && PATH=$PATH:$CROSS_TOOLCHAIN/root/usr/bin exec "$@""#])
            .args([&self.environment, command])
            .args(arguments)
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", self.folder.join("target"))
            .env("RUSTC_BOOTSTRAP", "1")
            .output()
            .map_err(|error| format!("table W needs `bash`: {error}"))?;
        if !output.status.success() {
            let log = String::from_utf8_lossy(&output.stderr);
            return Err(format!("`{command} {}` failed:\n{log}", arguments[0]));
        }
        Ok(output.stdout)
    }
}
