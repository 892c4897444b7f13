//! Tables as people type them.

use dfa_cli::format::table;
use fastrand::Rng;
use regex_core::{Automaton, SymbolSet};

use crate::support::{assert_language, assert_refused, minimal, thompson};

fn check(text: &str, pattern: &str) {
    let machine = table::parse(text.as_bytes()).unwrap_or_else(|error| panic!("{text}\n{error}"));
    assert_language(&machine, pattern, text);
}

#[test]
fn every_layout_gives_the_same_machine() {
    let tables = [
        "0 1\n->p q p\n*q - q",
        "  δ  0  1\n\n→ p  q  p\n\n* q  ∅  q\n",
        "Q 0 1\n>p {q} {p}\nq* {} {q}",
        "state 0 1\n*q — q\n--> p q p",
        "Present state 0 1\n->p q p\n*q - q",
        "0 1\n->0 1 0\n*1 - 1",
        "\t0\t1\n->p\tq\tp\n*q\t\tq",
        "\t\t0\t1\n->\tp\tq\tp\n*\tq\t\tq\t\n\t\t\t",
        "δ\t\t0\t1\n->p\t\tq\tp\n*q    -\tq",
        "0\t1\n->first one\tlast one\tfirst one\n*last one\t\tlast one",
        "state,0,1\n->p,q,p\n*q,,q\n,,",
        "sep=;\n;0;1\n->p;q;p\n*q;;q",
        "\"\",\"0\",\"1\"\n\"->p\",\"q\",\"p\"\n\"*q\",\"\",\"q\"",
        "| δ | 0 | 1 |\n|---|:-:|---|\n| →p | q | p |\n| *q |   | q |",
        "    | 0 1\n----+----\n->p | q p\n *q | - q",
        "δ │ 0 │ 1\n──┼───┼──\n->p │ q │ p\n*q │ - │ q",
        "0 1 ε\n->p q p -\n# a comment\n*q - q -",
    ];
    let titles =
        ["", "Exercise 1\n", "DFA for L = {w | w has one 0}\n\n", "# M\nTable 2: δ, of M\n"];
    for table in tables {
        for title in titles {
            check(&format!("{title}{table}"), "1*01*");
        }
    }
}

#[test]
fn cells_and_columns_may_hold_several_things() {
    for cell in ["{p,q}", "{ p, q }", "p,q", "p, q"] {
        check(&format!("a b\n->p {cell} p\n*q - -"), "[ab]*a");
    }
    check(",a,b\n->p,\"p,q\",p\n*q,,", "[ab]*a");
    for epsilon in ["ε", "λ", "eps", "\\epsilon"] {
        check(&format!("a {epsilon}\n->p p q\n*q - -"), "a*");
    }
    check("[a-z_] 0-9 \\ε\n->p q - -\n*q q q p", "[a-z_][a-z_0-9]*(ε[a-z_][a-z_0-9]*)*");
    check("δ ( ) , ;\n->*p p p p p", "[(),;]*");
    check("d e\n->*p p -", "d*");
    check("+ -\n->*p p p", "[+-]*");
    check("Exercise 1\na\n->*p p", "a*");
    check("a b\n->{p} {p, q} ∅\n*{p,q} {p,q} ∅\n∅ ∅ ∅", "a+");
}

#[test]
fn a_doubtful_table_is_refused_with_its_line() {
    let cases = [
        ("0 1\n->p q p\n\n*q q", "line 4: the row of `q` has 1 cell, and the header 2"),
        ("0 1\n->p p p p", "line 2: the row of `p` has 3 cells"),
        ("0 1\n->p p\n*q q", "line 2: the row of `p` has 1 cell"),
        ("0 1\n->p p r", "line 2: the state `r` has no row"),
        ("Title\n0 1\np p p", "line 2: no row under this header is marked as the start"),
        ("0 1\n->p p p\np p p", "line 3: `p` already has a row, on line 2"),
        ("[a-z] e\n->p p p", "line 1: `e` heads two columns"),
        ("ε λ\n->p p p", "line 1: `ε` heads two columns"),
        ("Title\nδ 0 10\n->p p p", "line 2: expected a header"),
        ("->p p p", "line 1: expected a header"),
        ("a\n->p {p,q}\nq -\n{p,q} -", "line 2: `{p,q}` may be the state on line 4, or a set"),
        ("a\n->\"p -", "line 2: the quoted name"),
        ("a\n->p p\n*", "line 3: the row has marks but no state"),
        ("---", "no table"),
    ];
    for (text, cause) in cases {
        assert_refused(table::parse(text.as_bytes()), cause);
    }
}

#[test]
fn a_written_table_lines_up_and_groups_a_large_alphabet() {
    let text = table::write(&minimal(&thompson("[a-z][a-z0-9]*"))).unwrap();
    assert_eq!(text, "δ        [0-9]  [a-z]\n->   q0  -      q1\n   * q1  q1     q1\n");
}

/// A machine whose names and symbols would be markup, marks or a legend in a typed table.
fn misleading(rng: &mut Rng) -> Automaton {
    let names: Vec<_> =
        r"0 1 1F 0F F q q0 q_0 q₀ _q_ __q__ _ start final state Table yes no is 𝜙 (q)
        **q** $q$ `q` \to \begin{array} a&b\\ <b> &gt; +q ←q F={q} start:q (final) {| ``` --- %"
            .split_whitespace()
            .collect();
    let symbols: Vec<_> = "F01toinTMΣ$*`_&\\{}()[]<>b=:%'←∈𝜀𝑎|\t\n\u{200b}".chars().collect();
    let plain = if rng.bool() { 20 } else { names.len() };
    let mut machine = Automaton::new(names[rng.usize(..plain)]);
    for _ in 0..rng.usize(..5) {
        machine.add_state(names[rng.usize(..plain)]);
    }
    let states: Vec<_> = machine.states().collect();
    let state = |rng: &mut Rng| states[rng.usize(..states.len())];
    machine.set_start(state(rng));
    machine.set_accepting(state(rng), rng.bool());
    let (known, most) = (rng.usize(1..=symbols.len()), rng.usize(1..12));
    for _ in 0..rng.usize(..8) {
        let set: SymbolSet =
            (0..rng.usize(1..=most)).map(|_| symbols[rng.usize(..known)]).collect();
        machine.add_move(state(rng), (rng.u8(..8) > 0).then_some(set), state(rng));
    }
    machine
}

#[test]
fn nothing_in_a_written_table_is_taken_for_markup_or_a_legend() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..1200 {
        let machine = misleading(&mut rng);
        let text = table::write(&machine).unwrap();
        // Earlier releases did not escape these symbols.
        let earlier = ["∈", "𝜀", "𝑎"]
            .iter()
            .fold(text.clone(), |t, s| t.replace(&format!(" \\{s}"), &format!(" {s}")));
        for text in [text, earlier] {
            assert_eq!(table::parse(text.as_bytes()).as_ref(), Ok(&machine), "\n{text}");
        }
    }
}
