//! Tables as people type them.

use dfa_cli::format::table;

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
        ("0 1\n->p p p\n->q p p", "line 3: a second start state; the first is on line 2"),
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
