//! `dfa apply`, and the flags that it shares with `dfa show`.

use dfa_cli::format::table;
use fastrand::Rng;

use crate::machine::Machine;
use crate::support::{Folder, all_words};

#[test]
fn every_operation_at_every_stage_is_that_of_brute_force() {
    let (here, mut rng) = (Folder::new("apply-brute"), Rng::with_seed(2));
    for round in 0..24 {
        let [x, y] = [3, 2].map(|states| Machine::random(&mut rng, states));
        here.write("x.txt", &x.table());
        here.write("y.txt", &y.table());
        let (stage, complete) = (["enfa", "nfa", "dfa", "min"][round % 4], round % 8 >= 4);
        for operation in ["complement", "reverse", "intersection", "union", "difference"] {
            let mut arguments = vec!["apply", "--stage", stage, operation, "x.txt"];
            arguments.extend((!["complement", "reverse"].contains(&operation)).then_some("y.txt"));
            arguments.extend(complete.then_some("--complete"));
            let result = table::parse(here.ok(&arguments).as_bytes()).unwrap();
            let nfa = result.to_nfa();
            for word in all_words("ab", 6) {
                let wanted = match operation {
                    "complement" => !x.accepts(&word),
                    "reverse" => x.accepts(&word.chars().rev().collect::<String>()),
                    "intersection" => x.accepts(&word) && y.accepts(&word),
                    "union" => x.accepts(&word) || y.accepts(&word),
                    _ => x.accepts(&word) && !y.accepts(&word),
                };
                assert_eq!(nfa.accepts(&word), wanted, "{round}: {arguments:?} on {word:?}");
            }
            for state in result.states().filter(|_| complete) {
                let reads = |c| result.moves(state).any(|m| m.0.is_some_and(|s| s.contains(c)));
                assert!(reads('a') && reads('b'), "{round}: {arguments:?}");
            }
        }
    }
}

#[test]
fn a_products_states_are_pairs_over_both_alphabets() {
    let here = Folder::new("apply-pairs");
    here.write("x.txt", "δ a\n-> * even odd\nodd even\n");
    let names = |more: &[&str]| {
        let out = here.ok(&[&["apply", "--stage", "dfa"], more].concat());
        let machine = table::parse(out.as_bytes()).unwrap();
        machine.states().map(|state| machine.name(state)).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(names(&["intersection", "x.txt", "b"]), "(even,q0)");
    let union = "(even,q0) (odd,dead) (dead,q1) (even,dead)";
    assert_eq!(names(&["union", "x.txt", "b"]), union);
    assert_eq!(names(&["union", "x.txt", "b", "--complete"]), format!("{union} (dead,dead)"));
}

#[test]
fn a_complement_needs_an_alphabet_and_operands_are_counted() {
    let here = Folder::new("apply-errors");
    assert!(here.error(&["apply", "complement", "a*"]).contains("--alphabet"));
    here.ok(&["apply", "complement", "a*", "--alphabet", "ab", "-o", "not.json"]);
    here.ok(&["equiv", "not.json", "a*b(a+b)*"]);
    here.ok(&["apply", "complement", "--regex", "a*", "-o", "not.json"]);
    here.ok(&["equiv", "--regex", "not.json", "(?s)a*[^a].*"]);
    assert!(here.error(&["apply", "union", "a"]).contains("two operands"));
    assert!(here.error(&["apply", "reverse", "a", "b"]).contains("one operand"));
    let large = here.error(&["apply", "union", "(a^{150})*", "(a^{151})*"]);
    assert!(large.contains("--max-states"), "{large}");
}

#[test]
fn the_dead_state_is_added_only_where_it_is_needed() {
    let here = Folder::new("complete");
    let states = |pattern| here.ok(&["show", pattern, "--complete"]).lines().count() - 1;
    assert_eq!(["(a+b)*b", "ab", "a∅", "a*+b∅"].map(states), [2, 4, 1, 2]);
    let drawn = |arguments: &[&str]| here.ok(arguments).matches("\"dead\"]").count();
    assert_eq!([drawn(&["explain", "ab"]), drawn(&["explain", "ab", "--complete"])], [0, 2]);
}

#[test]
fn renamed_states_get_a_key() {
    let here = Folder::new("key");
    here.write("m.txt", "δ 0 1\n->q1 q1 q2\n*q2 q2 q3\nq3 q3 q3\n");
    let key = "note: the states are renamed\n      q0 = q1\n      q1 = q2\n      dead = q3\n";
    assert_eq!(here.dfa(&["show", "m.txt", "-o", "same.txt"]).err, key);
    assert_eq!(here.dfa(&["show", "same.txt"]).err, "");
    assert_eq!(here.dfa(&["show", "m.txt", "--stage", "nfa"]).err, "");
}

#[test]
fn an_extension_gives_its_format_or_an_error() {
    let here = Folder::new("extensions");
    let formats =
        [("xml", "jff"), ("JFLAP", "jff"), ("csv", "csv"), ("tex", "tikz"), ("out", "table")];
    for (extension, format) in formats {
        let file = format!("m.{extension}");
        here.ok(&["show", "ab", "-o", &file]);
        assert_eq!(here.read(&file), here.ok(&["show", "ab", "--format", format]));
    }
    for file in ["m.png", "m.PDF"] {
        assert!(here.error(&["show", "ab", "-o", file]).contains("table, dot, mermaid, svg"));
        assert!(!here.0.join(file).exists());
    }
    here.write("odd.txt", "δ = +\n-> 007 - 1e5\n* 1e5 007 -\n");
    let csv = here.ok(&["show", "odd.txt", "--stage", "enfa", "--format", "csv"]);
    let rows = [r"δ,\+,\=", r#""→ ""007""","""1e5""",∅"#, r#""* ""1e5""",∅,"""007""""#];
    assert_eq!(csv, format!("\u{feff}{}\n", rows.join("\n")));
}
