//! `dfa grade`, against brute force and against whatever a class hands in.

use std::fs;

use fastrand::Rng;

use crate::machine::Machine;
use crate::support::{Folder, all_words};

#[test]
fn verdicts_and_words_are_those_of_brute_force() {
    let (here, mut rng) = (Folder::new("grade-brute"), Rng::with_seed(1));
    fs::create_dir(here.0.join("in")).unwrap();
    let words = all_words("ab", 10);
    let key = |word: &str| word.ends_with('b');
    let mut expected = String::new();
    for number in 0..200 {
        let machine = Machine::random(&mut rng, 2 + number % 2);
        here.write(&format!("in/{number:03}.txt"), &machine.table());
        let first = |verb: &str, wanted: bool| {
            let word = words.iter().find(|w| key(w) == wanted && machine.accepts(w) != wanted);
            word.map(|word| format!("wrongly {verb} \"{word}\""))
        };
        let reasons: Vec<_> =
            first("accepts", false).into_iter().chain(first("rejects", true)).collect();
        let verdict = if reasons.is_empty() { "right" } else { "wrong" };
        expected += &format!("{verdict}\tin/{number:03}.txt\t{}\n", reasons.join("; "));
    }
    let outcome = here.dfa(&["grade", "(a+b)*b", "in"]);
    assert_eq!((outcome.status, &outcome.out), (1, &expected));
    assert!(!outcome.err.contains("grading"), "progress is for a terminal");
}

#[test]
fn every_kind_of_answer_is_read_and_a_dfa_can_be_required() {
    let here = Folder::new("grade-kinds");
    fs::create_dir_all(here.0.join("in/deep")).unwrap();
    for file in ["in/a.jff", "in/b.json", "in/c.csv"] {
        here.ok(&["show", "(a+b)*b", "-o", file]);
    }
    here.ok(&["show", "(a+b)*b", "--stage", "enfa", "-o", "in/d.txt"]);
    here.write("in/deep/e", "\u{feff}\r\n(a*b)(a*b)*\r\n");
    here.write("in/f.txt", "δ a b\n-> p p {p,q}\n* q - -\n");
    here.write("in/.DS_Store", "\0");
    let verdicts = |out: &str| out.lines().map(|line| &line[..5]).collect::<Vec<_>>().join(" ");
    let out = here.ok(&["grade", "in/deep/e", "in", "in/a.jff"]);
    assert_eq!(verdicts(&out), ["right"; 6].join(" "));
    let outcome = here.dfa(&["grade", "in/a.jff", "in", "--require", "dfa"]);
    assert_eq!(
        (outcome.status, &*verdicts(&outcome.out)),
        (1, "right right right not-d not-d not-d")
    );
    assert!(outcome.out.ends_with("state p has more than one move on b; its language is right\n"));
    assert!(outcome.err.contains(".DS_Store is hidden"));
    here.write("pattern.txt", "[ab]*b\n");
    here.ok(&["grade", "--regex", "in/a.jff", "pattern.txt"]);
    here.error(&["grade", "(a", "in"]);
    fs::create_dir(here.0.join("empty")).unwrap();
    assert!(here.error(&["grade", "a", "empty"]).contains("no answers"));
}

#[test]
#[cfg(target_os = "linux")]
fn no_answer_stops_the_rest() {
    use std::os::unix::{ffi::OsStrExt, fs::symlink};

    let here = Folder::new("grade-bad");
    let path = |name: &str| here.0.join("in").join(name);
    fs::create_dir(path("")).unwrap();
    fs::write(path("binary"), [0x89, b'P', 0, 0xFF, 1]).unwrap();
    here.write("in/blow-up", "(a+b)*a(a+b)^{30}");
    here.write("in/bracket", "(a\t+");
    here.write("in/deep", &"(".repeat(100_000));
    here.write("in/empty", "");
    fs::File::create(path("huge")).unwrap().set_len(1 << 30).unwrap();
    symlink("knot", path("knot")).unwrap();
    symlink(".", path("loop")).unwrap();
    assert_eq!(here.run("mkfifo", &["in/pipe"], b"").status, 0);
    here.write("in/tab\tand\nline.json", "{\"a\":");
    fs::write(path("").join(std::ffi::OsStr::from_bytes(b"z\xFF")), "a").unwrap();

    let outcome = here.dfa(&["grade", "a", "in", "gone.jff"]);
    let mut rows: Vec<Vec<_>> =
        outcome.out.lines().map(|line| line.split('\t').collect()).collect();
    assert_eq!((outcome.status, rows.pop().unwrap()), (1, vec!["right", r"in/z\xff", ""]));
    assert_eq!((rows.len(), rows[10][1]), (11, r"in/tab\u{9}and\u{a}line.json"));
    for row in rows {
        assert!(matches!(row[..], ["unreadable", _, reason] if !reason.is_empty()), "{row:?}");
    }
}

#[test]
fn the_spreadsheet_holds_only_text_and_keeps_the_warnings() {
    let here = Folder::new("grade-csv");
    for name in ["007", "1e5", "=A1,B1", "zoë.txt"] {
        here.write(name, "007");
    }
    let out = here.dfa(&["grade", "1e5", "007", "1e5", "=A1,B1", "zoë.txt", "--format", "csv"]).out;
    let rest = r#""wrongly accepts ""007""; wrongly rejects ""1e5""","""007""","""1e5""","#;
    let rows = ["./007", "./1e5", "\"./=A1,B1\"", "zoë.txt"].map(|p| format!("wrong,{p},{rest}\n"));
    let header = "\u{feff}verdict,path,reason,wrongly accepted,wrongly rejected,warnings\n";
    assert_eq!(out, header.to_owned() + &rows.concat());

    let saved = here.ok(&["show", "a", "--format", "jff"]);
    here.write("list.jff", &saved.replace("<read>a<", "<read>a,b<").replace("dfa 1:", ""));
    let outcome = here.dfa(&["grade", "a+b", "list.jff", "--format", "csv"]);
    assert!(outcome.err.starts_with("warning: list.jff: ") && outcome.err.contains("a,b"));
    assert!(outcome.out.contains("right,list.jff,,,,") && outcome.out.contains("a,b"));
}
