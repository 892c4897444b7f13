//! The traits and adapters, over generated machines.

use std::collections::{BTreeSet, HashSet};
use std::io::{self, ErrorKind, Read};
use std::process::Command;
use std::sync::Arc;

use regex_macros::dfa;
use regex_runtime::{Machine, Run, Valid, accepts_reader, check};

dfa! {
    struct Few = regex("aé|aéè🦀|èa"), runtime = true;
    struct Lower = regex("[a-zé]+"), runtime = true;
    struct Nothing = "∅", runtime = true;
    struct Prefix = regex("(?s-u)abc.*"), bytes = true, runtime = true;
}

/// A reader that gives these results in turn, and must not be asked for more.
struct Script<'s>(std::slice::Iter<'s, Result<&'s [u8], ErrorKind>>);

impl Read for Script<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (*self.0.next().expect("a read after the answer was known"))?.read(buffer)
    }
}

fn play(machine: &dyn Machine, script: &[Result<&[u8], ErrorKind>]) -> Result<bool, ErrorKind> {
    let mut reader = Script(script.iter());
    let answer = accepts_reader(machine, &mut reader).map_err(|error| error.kind());
    assert_eq!(reader.0.len(), 0, "stopped too early");
    answer
}

#[test]
fn the_traits_give_the_machine_s_answers() {
    let machine: &dyn Machine = &Lower;
    assert!(machine.accepts("é") && !machine.accepts_bytes(b"\xC3"));
    assert_eq!(machine.longest_prefix("aé1"), Some(3));
    assert_eq!((machine.state_count(), machine.pattern()), (2, "[a-zé]+"));

    fn fork(machine: impl Machine) -> [bool; 2] {
        let mut run = machine.run();
        run.feed(b"a");
        let before = run.clone();
        run.feed(b"1");
        [before.is_accepting(), run.is_dead()]
    }
    assert_eq!(fork(Lower), [true, true]);
}

#[test]
fn the_offset_is_that_of_the_first_hopeless_character() {
    let words = ["aé", "aéè🦀", "èa"];
    let mut inputs = vec![String::new()];
    for _ in 0..6 {
        for input in &inputs {
            let hopeless = input.char_indices().find(|&(at, symbol)| {
                !words.iter().any(|word| word.starts_with(&input[..at + symbol.len_utf8()]))
            });
            let expected =
                if words.contains(&input.as_str()) { Ok(()) } else { Err(hopeless.map(|c| c.0)) };
            assert_eq!(check(&Few, input).map_err(|error| error.offset()), expected, "{input}");
        }
        let longer = |input: &String| ['a', 'é', 'è', '🦀'].map(|c| format!("{input}{c}"));
        inputs = inputs.iter().flat_map(longer).collect();
    }
    assert_eq!(check(&Nothing, "").unwrap_err().offset(), Some(0));
    assert_eq!(check(&Few, "a").unwrap_err().to_string(), "the input ends too early");
    assert_eq!(check(&Few, "èè").unwrap_err().to_string(), "the input stops matching at byte 2");
}

#[test]
fn every_way_to_make_a_valid_string_checks_it() {
    for (text, valid) in [("aé", true), ("aB", false), ("", false)] {
        let json = format!("{text:?}");
        let made = [
            Valid::<Lower, _>::new(Arc::<str>::from(text)).is_ok(),
            Valid::<Lower, &str>::try_from(text).is_ok(),
            Valid::<Lower, String>::try_from(text.to_owned()).is_ok(),
            text.parse::<Valid<Lower, Box<str>>>().is_ok(),
            serde_json::from_str::<Valid<Lower, &str>>(&json).is_ok(),
            serde_json::from_str::<Valid<Lower, String>>(&json).is_ok(),
        ];
        assert_eq!(made, [valid; 6], "{text}");
    }
    let error = serde_json::from_str::<Valid<Lower, String>>("\"aB\"").unwrap_err();
    assert!(error.to_string().contains("at byte 1"), "{error}");
}

#[test]
fn a_valid_string_acts_as_its_text() {
    let [b, ab] = ["b", "ab"].map(|text| text.parse::<Valid<Lower, String>>().unwrap());
    assert_eq!(format!("{ab:>3} {ab:?}"), " ab \"ab\"");
    assert_eq!(serde_json::to_string(&ab).unwrap(), "\"ab\"");
    assert!(ab < b && ab != b);
    assert!(HashSet::from([ab.clone()]).contains("ab"));
    assert!(BTreeSet::from([b, ab.clone()]).contains("b"));
    assert_eq!(String::from(ab), "ab");
}

#[test]
fn a_reader_may_be_cut_or_interrupted_anywhere() {
    let interrupted = Err(ErrorKind::Interrupted);
    assert_eq!(play(&Lower, &[Ok(b"a\xC3"), interrupted, Ok(b"\xA9"), Ok(b"")]), Ok(true));
    assert_eq!(play(&Lower, &[Ok(b"a\xC3"), Ok(b"")]), Ok(false));
    assert_eq!(play(&Lower, &[Ok(b"a"), Err(ErrorKind::TimedOut)]), Err(ErrorKind::TimedOut));
    let long = || io::repeat(b'a').take(1 << 20);
    assert!(accepts_reader(&Lower, long()).unwrap());
    assert!(!accepts_reader(&Lower, long().chain(&b"!"[..])).unwrap());
}

#[test]
fn reading_stops_once_the_answer_is_known() {
    assert_eq!(play(&Nothing, &[]), Ok(false));
    assert_eq!(play(&Lower, &[Ok(b"a"), Ok(b"\xE2")]), Ok(false));
    assert_eq!(play(&Prefix, &[Ok(b"ab"), Ok(b"d")]), Ok(false));
    let plain = dfa!(regex("(?s-u)abc.*"), bytes = true, runtime = true, backend = "match");
    let large = dfa!(regex("(?s-u)abc.*|x{300}"), bytes = true, runtime = true);
    for machine in [&Prefix as &dyn Machine, &plain, &large] {
        assert_eq!(play(machine, &[Ok(b"ab"), Ok(b"c")]), Ok(true));
        assert_eq!(play(machine, &[Ok(&[&b"abc"[..], &[0xFF; 500]].concat())]), Ok(true));
    }
    assert_eq!(play(&dfa!(!regex("[a&&b]"), bytes = true, runtime = true), &[]), Ok(true));
}

#[test]
fn reading_goes_on_while_some_byte_could_spoil_it() {
    let text = dfa!(regex("(?s)abc.*"), runtime = true);
    assert_eq!(play(&text, &[Ok(b"abc"), Ok(b"\xFF")]), Ok(false));
    let line = dfa!(regex("(?-u)abc.*"), bytes = true, runtime = true);
    assert_eq!(play(&line, &[Ok(b"abc\xFF"), Ok(b"\n")]), Ok(false));
}

/// The packages that are built for a user of `package`, itself included.
fn built_for(package: &str) -> Vec<String> {
    let output = Command::new(env!("CARGO"))
        .args(["tree", "--offline", "--edges=normal,build", "--prefix=none", "-p", package])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let tree = String::from_utf8(output.stdout).unwrap();
    tree.lines().filter_map(|line| line.split(' ').next()).map(str::to_owned).collect()
}

#[test]
fn nothing_is_built_unless_asked_for() {
    let packages = built_for("regex-macros");
    assert!(packages.contains(&"regex-core".to_owned()));
    assert!(!packages.contains(&"regex-runtime".to_owned()));
    assert!(!packages.contains(&"regex-runtime-macros".to_owned()));
    assert_eq!(built_for("regex-runtime"), ["regex-runtime", "regex-engine"]);
}
