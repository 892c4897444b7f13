//! Runs the console examples of the manual and the README, and compares what they print.
#![cfg(unix)]

use std::fs;
use std::path::Path;

use crate::support::{DFA, Folder};

/// Each `$` line runs in a shell, except `cat FILE`, which makes that file from what it shows.
fn check(name: &str, page: &str) {
    let here = Folder::new(name);
    let bin = Path::new(DFA).parent().unwrap().to_str().unwrap();
    let blocks = page.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
    let examples: Vec<_> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    assert!(!examples.is_empty());
    for example in examples {
        let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
        if let Some(file) = line.strip_prefix("cat ") {
            fs::create_dir_all(here.0.join(file).parent().unwrap()).unwrap();
            here.write(file, shown);
            continue;
        }
        let script = format!("PATH=\"$0:$PATH\"; exec 2>&1; {line}");
        let outcome = here.run("sh", &["-c", &script, bin], b"");
        assert_eq!(outcome.out.trim_end(), shown.trim_end(), "$ {line}");
    }
}

#[test]
fn the_manual_is_true() {
    check("manual", include_str!("../../../docs/command.md"));
}

#[test]
fn the_page_for_teachers_is_true() {
    check("teachers", include_str!("../../../docs/teachers.md"));
}

#[test]
fn the_readme_is_true() {
    check("readme", include_str!("../../../README.md"));
}
