//! Copies the modules of `regex-engine` that some code needs, whole and unedited.

use std::sync::OnceLock;

use regex_engine::source::MODULES;

use super::lints;
use crate::lean::{self, Gather};

/// Some of `MODULES`, by their places in it. A module may be there many times.
pub(super) type Needs = Vec<usize>;

/// The module that `path` leads into, from the engine's root.
fn module_of(path: &str) -> Option<usize> {
    let (folder, rest) = first_segment(path);
    let file = format!("{folder}/{}", first_segment(rest.strip_prefix("::").unwrap_or("")).0);
    MODULES.iter().position(|module| module.0 == file || module.0 == folder)
}

/// The name that `path` starts with, and the rest.
fn first_segment(path: &str) -> (&str, &str) {
    let (bytes, mut end) = (path.as_bytes(), 0);
    while end < bytes.len() && matches!(bytes[end], b'a'..=b'z' | b'0'..=b'9' | b'_') {
        end += 1;
    }
    path.split_at(end)
}

/// The modules that `code` names as `engine::…`.
pub(super) fn named_in(code: &str) -> Needs {
    code.split("engine::").skip(1).filter_map(module_of).list()
}

/// A module as it is copied.
struct Prepared {
    text: String,
    imports: Vec<usize>,
}

/// Macros run unoptimised, so each module's source is searched once for all of a crate's calls.
fn prepared(module: usize) -> &'static Prepared {
    static ALL: [OnceLock<Prepared>; MODULES.len()] = [const { OnceLock::new() }; MODULES.len()];
    ALL[module].get_or_init(|| {
        let (path, source) = MODULES[module];
        let (allow, name) = (lints::allowances(source), path.rsplit('/').next().unwrap_or(path));
        // The caller may have switched the prelude off.
        let text = format!("{allow}pub mod {name} {{\n{source}use ::core::prelude::v1::*;\n}}\n");
        Prepared { text, imports: imports(module).list() }
    })
}

/// The modules that one imports.
fn imports(module: usize) -> impl Iterator<Item = usize> {
    let (name, source) = MODULES[module];
    source.split("use super::").skip(1).map(move |rest| {
        let line = rest.lines().next().unwrap_or_default();
        let path = match (line.strip_prefix("super::"), name.split_once('/')) {
            (Some(from_root), _) => from_root.to_owned(),
            (None, Some((folder, _))) => format!("{folder}::{line}"),
            (None, None) => line.to_owned(),
        };
        module_of(&path).unwrap_or_else(|| panic!("{name} imports `{path}`, which is not listed"))
    })
}

/// `mod engine { … }`, with `needs` and all that they import.
pub(super) fn copy(mut needs: Needs) -> String {
    let mut modules = Vec::new();
    while let Some(module) = needs.pop() {
        if !modules.contains(&module) {
            modules.push(module);
            needs.extend_from_slice(&prepared(module).imports);
        }
    }
    lean::sort_by_key(&mut modules, |&module| MODULES[module].0);
    let folder = |module: usize| MODULES[module].0.split_once('/').map(|path| path.0);
    let mut out = String::from("mod engine {\n");
    for files in modules.chunk_by(|&a, &b| folder(a) == folder(b)) {
        let text = files.iter().map(|&module| prepared(module).text.as_str()).joined("");
        match folder(files[0]) {
            Some(folder) => out += &format!("pub mod {folder} {{\n{text}}}\n"),
            None => out += &text,
        }
    }
    out + "}\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_module_comes_whole_with_what_it_imports_and_no_more() {
        let code = copy(named_in("engine::text::trie::Trie { … }"));
        let copied = MODULES.iter().filter(|module| code.contains(module.1));
        assert_eq!(copied.map(|module| module.0).collect::<Vec<_>>(), ["text/packed", "text/trie"]);
    }

    #[test]
    fn every_module_can_be_copied_into_any_crate() {
        for (module, (name, source)) in MODULES.iter().enumerate() {
            assert!(imports(module).all(|import| import != module));
            for line in source.lines().filter(|line| !line.trim_start().starts_with("//")) {
                let names_a_neighbour = line.contains("super::") && !line.contains("use super::");
                assert!(!names_a_neighbour, "{name}: {line}");
                assert!(!line.contains("crate::") && !line.contains("allow("), "{name}: {line}");
            }
            for after in source.split("#[derive(").skip(1) {
                for derive in after.split_once(')').unwrap().0.split(',').map(str::trim) {
                    assert!(
                        derive.is_empty() || derive.starts_with("::core::"),
                        "{name}: {derive}"
                    );
                }
            }
        }
    }
}
