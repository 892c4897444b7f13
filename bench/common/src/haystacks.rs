//! Source code as text to search. It stands in for haystacks of rebar that are too large to keep.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Locked dependencies of the benchmark, with about 4 MB of source.
const CRATES: [&str; 4] = ["regex-automata", "aho-corasick", "memchr", "regex"];

/// What Cargo says of the benchmark's packages and their dependencies.
pub fn metadata() -> Result<serde_json::Value, String> {
    let mut cargo = Command::new(env!("CARGO"));
    let metadata =
        output(cargo.args(["metadata", "--format-version=1"]).current_dir(crate::root()))?;
    serde_json::from_str(&metadata).map_err(|error| error.to_string())
}

pub fn rust() -> Result<String, String> {
    let metadata = metadata()?;
    let source = |name: &&str| {
        let mut packages = metadata["packages"].as_array().into_iter().flatten();
        let package = packages.find(|package| package["name"] == *name);
        let manifest = package.and_then(|package| package["manifest_path"].as_str());
        let manifest = manifest.ok_or(format!("`{name}` is no dependency of the benchmark"))?;
        join(&Path::new(manifest).with_file_name("src"), "rs", true)
    };
    CRATES.iter().map(source).collect()
}

/// The modules at the top of the standard library: about 4 MB.
pub fn python() -> Result<String, String> {
    let script = "import sysconfig; print(sysconfig.get_path('stdlib'))";
    join(Path::new(output(Command::new("python3").args(["-c", script]))?.trim()), "py", false)
}

fn output(command: &mut Command) -> Result<String, String> {
    let name = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(|error| format!("a haystack needs `{name}`: {error}"))?;
    if !output.status.success() {
        return Err(format!("`{name}` failed:\n{}", String::from_utf8_lossy(&output.stderr)));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// The files of a folder that have this extension, in order of name.
fn join(folder: &Path, extension: &str, descend: bool) -> Result<String, String> {
    let entries = fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    let mut text = String::new();
    for path in paths {
        if descend && path.is_dir() {
            text += &join(&path, extension, descend)?;
        } else if path.extension().is_some_and(|found| found == extension) {
            text += &crate::read(&path)?;
        }
    }
    Ok(text)
}
