//! What is written reads back to an equal machine, and a damaged file never panics.

use dfa_cli::format::{Labels, jflap, json, table};
use fastrand::Rng;
use regex_core::Automaton;

use crate::support::{assert_refused, awkward, minimal, thompson};

fn check_table_and_json(machine: &Automaton) {
    let text = table::write(machine).unwrap();
    assert_eq!(table::parse(text.as_bytes()).as_ref(), Ok(machine), "\n{text}");
    let text = table::write_csv(machine).unwrap();
    assert_eq!(table::parse(text.as_bytes()).as_ref(), Ok(machine), "\n{text}");
    let text = json::write(machine).unwrap();
    assert_eq!(json::parse(text.as_bytes()).as_ref(), Ok(machine), "\n{text}");
}

#[test]
fn tables_and_json_hold_any_machine() {
    let mut rng = Rng::with_seed(1);
    for round in 0..2000 {
        check_table_and_json(&awkward(&mut rng, round % 2 == 0));
    }
    for pattern in [r"\w+@\pL\d", "(?s).", "[^a]b", "[a&&b]", ""] {
        check_table_and_json(&minimal(&thompson(pattern)));
        check_table_and_json(&Automaton::from(&thompson(pattern)));
    }
}

#[test]
fn jflap_holds_any_machine_that_xml_can() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let machine = awkward(&mut rng, false);
        let text = jflap::write(&machine).unwrap();
        assert_eq!(jflap::parse(text.as_bytes(), Labels::Meant), Ok(machine.into()), "\n{text}");
    }
    assert_refused(
        jflap::write(&minimal(&thompson(r"\x00"))),
        r"cannot hold the character `\u{0}`",
    );
    assert_refused(jflap::write(&Automaton::new("\u{1b}")), "cannot hold the character");
    assert_refused(jflap::write(&minimal(&thompson("."))), "a transition for each symbol");
}

#[test]
fn a_damaged_file_is_refused_or_is_some_machine() {
    let (mut rng, mut refused) = (Rng::with_seed(3), 0);
    for round in 0..1500 {
        let write = [table::write, json::write, jflap::write][round % 3];
        let mut text: Vec<char> = write(&awkward(&mut rng, false)).unwrap().chars().collect();
        for _ in 0..rng.usize(1..4) {
            let (at, other) = (rng.usize(..text.len()), text[rng.usize(..text.len())]);
            if rng.bool() { text.insert(at, other) } else { _ = text.remove(at) }
        }
        let bytes = String::from_iter(text).into_bytes();
        let loaded = jflap::parse(&bytes, Labels::Meant);
        match table::parse(&bytes).or_else(|_| json::parse(&bytes)) {
            Ok(machine) => check_table_and_json(&machine),
            Err(_) => refused += usize::from(loaded.is_err()),
        }
    }
    assert!((500..1500).contains(&refused), "{refused}");
}
