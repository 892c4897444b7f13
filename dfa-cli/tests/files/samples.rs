//! The files in `samples/` stand for those that users have saved. They must load for good: add to
//! them, and never change one.

use std::path::Path;

use dfa_cli::format::{self, Content, Labels, jflap, json, table};
use regex_core::Automaton;

use crate::support::assert_refused;

/// The machine in every sample.
fn expected() -> Automaton {
    let mut machine = Automaton::new("p");
    let (p, q) = (machine.start(), machine.add_state("fin é"));
    machine.add_move(p, Some("ab".chars().collect()), p);
    machine.add_move(p, Some('b'.into()), q);
    machine.add_move(q, None, p);
    machine.declare_symbols(&'c'.into());
    machine.set_accepting(q, true);
    machine
}

#[test]
fn every_saved_version_loads() {
    for name in ["table-1.txt", "json-1.json", "written-1.jff", "jflap-4.jff", "jflap-8.jflap"] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/files/samples").join(name);
        let loaded = format::read(&path, Labels::Meant).unwrap();
        let Content::Automaton(mut machine) = loaded.content else { panic!("{name}") };
        if name == "jflap-4.jff" {
            machine.declare_symbols(&'c'.into());
        }
        assert_eq!((machine, loaded.warnings), (expected(), vec![]), "{name}");
    }
    assert_refused(format::read(Path::new("missing.jff"), Labels::Meant), "missing.jff: ");
}

#[test]
fn the_samples_in_the_manual_load() {
    let manual = include_str!("../../../docs/file-formats.md");
    let block = |fence| manual.split(fence).nth(1).unwrap().split("```").next().unwrap().as_bytes();
    let ends_in_01 = table::parse(block("```text\n")).unwrap().to_nfa();
    assert!(ends_in_01.accepts("1101") && !ends_in_01.accepts("110"));
    let digits = json::parse(block("```json\n")).unwrap().to_nfa();
    assert!(digits.accepts("42") && !digits.accepts("4x"));
}

#[test]
fn the_content_decides_the_format_before_the_extension() {
    let table = format!("<b>Title</b>\n{}", include_str!("samples/table-1.txt"));
    let files = [
        ("renamed-json.jff", include_str!("samples/json-1.json")),
        ("renamed-jflap.json", include_str!("samples/written-1.jff")),
        ("titled-table.txt", &table),
    ];
    for (name, text) in files {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::write(&path, text).unwrap();
        assert_eq!(format::read(&path, Labels::Meant), Ok(expected().into()), "{name}");
    }
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    let mut files = vec![marked.clone().into_bytes(), format!("```text\n{text}```\n").into_bytes()];
    for text in [text, &marked] {
        files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    files.extend(["\r\n", "\r", "\n\n"].map(|end| text.replace('\n', end).into_bytes()));
    files
}

#[test]
fn every_format_may_have_any_encoding_and_line_end() {
    for bytes in encodings(include_str!("samples/table-1.txt")) {
        assert_eq!(table::parse(&bytes), Ok(expected()));
    }
    for bytes in encodings(include_str!("samples/json-1.json")) {
        assert_eq!(json::parse(&bytes), Ok(expected()));
    }
    for bytes in encodings(include_str!("samples/written-1.jff")) {
        assert_eq!(jflap::parse(&bytes, Labels::Meant), Ok(expected().into()));
    }
}

#[test]
fn a_code_page_is_read_only_if_it_is_declared() {
    let latin = |name| {
        let text = include_str!("samples/written-1.jff").replace("UTF-8", name);
        let bytes: Vec<u8> = text.chars().map(|symbol| symbol.try_into().unwrap()).collect();
        jflap::parse(&bytes, Labels::Meant)
    };
    assert_eq!(latin("ISO-8859-1"), Ok(expected().into()));
    assert_refused(latin("UTF-8"), "line 11: the text is not valid UTF-8");
    assert_refused(latin("runes"), "the encoding `runes` is unknown");
}

#[test]
fn what_is_not_a_small_text_is_refused() {
    assert_refused(table::parse(b" \n"), "empty");
    assert_refused(table::parse(b"PK\x03\x04\x14\0\x06 a workbook"), "not a text file");
    assert_refused(table::parse(b"\xFF\xFE\0\0a\0\0\0"), "UTF-32");
    assert_refused(table::parse(&vec![b' '; (16 << 20) + 1]), "larger than 16 MiB");
}
