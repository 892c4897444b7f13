//! Operands, exit status, streams and files.

use std::fs;
use std::io::{BufRead, BufReader};

use crate::support::{DFA, Folder, all_words};

const EXPLOSIVE: &str = "(0+1)*1(0+1)^{30}";

#[test]
fn match_and_words_agree_with_a_predicate() {
    let here = Folder::new("predicate");
    let words = all_words("01", 7);
    let even = |word: &&String| word.matches('0').count().is_multiple_of(2);
    let verdict = |word| format!("{}\t{word}\n", if even(&word) { "accept" } else { "reject" });
    let outcome = here.run(DFA, &["match", "(1+01*0)*"], words.join("\n").as_bytes());
    assert_eq!((outcome.status, outcome.out), (1, words.iter().map(verdict).collect()));

    let listed: String = words.iter().filter(even).map(|word| format!("{word}\n")).collect();
    assert_eq!(here.ok(&["words", "(1+01*0)*", "--max-len", "7"]), format!("ε{listed}"));
}

#[test]
fn standard_input_as_people_save_it() {
    let here = Folder::new("input");
    let outcome = here.run(DFA, &["match", "a*"], "\u{feff}aa\r\n\r\nε\r\na".as_bytes());
    assert_eq!(
        (outcome.status, &*outcome.out),
        (0, "accept\taa\naccept\t\naccept\tε\naccept\ta\n")
    );
    let outcome = here.run(DFA, &["match", "--regex", ".*"], b"\xC3\n");
    assert_eq!((outcome.status, &*outcome.out), (1, "reject\t\u{fffd}\n"));
    let outcome = here.run(DFA, &["match", "a"], b"\xFF\xFE\0\0a\0\0\0");
    assert!(outcome.status == 2 && outcome.err.contains("UTF-32"), "{outcome:?}");
}

#[test]
fn every_listed_word_reads_back() {
    let here = Folder::new("read-back");
    let pattern = r"ε|a\r|\n|\u{feff}b| |\\u\{41\}|\\n";
    let listed = here.ok(&["words", "--regex", pattern]);
    let outcome = here.run(DFA, &["match", "--regex", pattern], listed.as_bytes());
    assert_eq!((outcome.status, outcome.out.lines().count()), (0, 7), "{outcome:?}");
}

#[test]
fn words_stops_only_an_infinite_list() {
    let here = Folder::new("default-length");
    let finite = here.dfa(&["words", "(0+1)^8"]);
    assert_eq!((finite.out.lines().count(), &*finite.err), (256, ""));
    let infinite = here.dfa(&["words", "a^{40}a*"]);
    assert_eq!((infinite.status, infinite.out.lines().count()), (0, 100));
    assert!(infinite.err.contains("--max-len"));
    assert_eq!(here.ok(&["words", "∅"]), "");
    let counts = here.ok(&["words", "(0+1)*", "--count", "--max-len", "128"]);
    assert!(counts.ends_with("128\t340282366920938463463374607431768211456\n"));
}

#[test]
fn every_stage_in_every_saved_format_is_the_same_language() {
    let here = Folder::new("stages");
    let pattern = r#"(<+")*\+a?"#;
    for stage in ["enfa", "nfa", "dfa", "min"] {
        for file in ["m.txt", "m.json", "m.jff"] {
            assert_eq!(here.ok(&["show", pattern, "--stage", stage, "-o", file]), "");
            assert_eq!(here.ok(&["equiv", file, pattern]), "equivalent\n");
        }
        for method in ["kleene", "arden", "eliminate"] {
            let expression = here.ok(&["to-regex", "m.json", "--method", method]);
            assert_eq!(here.ok(&["equiv", &expression, pattern]), "equivalent\n");
        }
    }
    assert_eq!(here.dfa(&["equiv", "m.txt", "a"]).status, 1);
}

#[test]
fn simplify_prints_what_reads_back() {
    let here = Folder::new("simplify");
    assert_eq!(here.ok(&["simplify", "Σ*", "--alphabet", "abc"]), "Σ*\n");
    let bounded = here.ok(&["simplify", "--regex", r"^(a|b|a)\b$"]);
    assert_eq!(here.ok(&["equiv", "--regex", bounded.trim(), "[ab]"]), "equivalent\n");
}

#[test]
fn a_missing_file_is_not_an_expression() {
    let here = Folder::new("missing");
    for path in ["gone.jff", "GONE.TXT", "my file.json", "machines/even", "./even"] {
        assert!(here.error(&["show", path]).contains("there is no file"), "{path}");
    }
    assert!(here.error(&["match", "--regex", "gone.txt", "a"]).contains("there is no file"));
    here.ok(&["match", "--regex", r".*\.txt", "a.txt"]);
    here.ok(&["match", r"a\/b", "a/b"]);
    here.write("ab", "");
    here.ok(&["match", "ab", "ab"]);
}

#[test]
fn errors_name_flags_and_not_macro_options() {
    let here = Folder::new("flags");
    let cases: [(&[&str], &str); 9] = [
        (&["show", "Σ*"], "`--alphabet 01`"),
        (&["show", "(0+1)+"], "`--regex`"),
        (&["show", "[a-z]"], "`--regex`"),
        (&["show", EXPLOSIVE], "`--max-states 100000`"),
        (&["show", "abc", "--max-states", "2"], "`--max-states 4`"),
        (&["show", "abc", "--max-states", "2", "--stage", "dfa"], "`--max-states 4`"),
        (&["show", "--regex", "(?=a)b"], "look-ahead"),
        (&["show", "--regex", r"(a)\1"], "back-references"),
        (&["show", "--regex", r"(?-u:\xFF)"], "Unicode mode"),
    ];
    for (arguments, wanted) in cases {
        let message = here.error(arguments);
        assert!(message.contains(wanted), "{message}");
        assert!(![" = ", "regex(", "!`", "\x1b"].iter().any(|s| message.contains(s)), "{message}");
    }
}

#[test]
fn a_failure_leaves_the_output_as_it_was() {
    let here = Folder::new("output");
    here.write("kept.svg", "before");
    here.error(&["show", "a^{5000}", "-o", "kept.svg"]);
    assert_eq!(here.read("kept.svg"), "before");
    assert!(here.error(&["show", "a", "-o", "no/folder.txt"]).contains("no/folder.txt"));
    here.error(&["show", "a", "-o", "."]);
    here.ok(&["show", "a", "-o", "kept.svg"]);
    assert!(here.read("kept.svg").contains("<svg"));
    assert_eq!(fs::read_dir(&here.0).unwrap().count(), 1);
}

#[test]
fn a_closed_pipe_is_quiet() {
    let here = Folder::new("pipe");
    let mut child = here.command(DFA, &["words", "(a+b)^{60}"]).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "a".repeat(60));
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]));
}

#[test]
fn a_part_too_large_becomes_a_note() {
    let here = Folder::new("notes");
    assert!(!here.ok(&["explain", "(a+b)*abb"]).contains("Too large"));
    let page = here.ok(&["explain", EXPLOSIVE]);
    assert!(page.contains("Too large to show: the DFA grows") && page.contains("E(0)"));
}

#[test]
fn help_has_examples_that_run_and_completions_name_the_flags() {
    let here = Folder::new("help");
    for name in [
        "match", "show", "explain", "equiv", "to-regex", "simplify", "words", "emit", "grade",
        "apply",
    ] {
        let help = here.ok(&[name, "--help"]);
        let example = help.split("Examples:\n").nth(1).unwrap().lines().next().unwrap();
        here.ok(&["show", "a", "-o", "machine.jff"]);
        let arguments: Vec<_> = example.split_whitespace().map(|a| a.trim_matches('\'')).collect();
        assert!(here.dfa(&arguments[1..]).status < 2, "{example}");
    }
    for shell in ["bash", "zsh", "fish"] {
        assert!(here.ok(&["completions", shell]).contains("max-states"));
    }
    assert!(here.error(&[]).contains("Usage"));
}
