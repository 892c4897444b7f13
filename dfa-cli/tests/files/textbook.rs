//! Tables as textbooks print them, and as they arrive from Markdown, LaTeX, wikis and Word.

use std::path::Path;

use dfa_cli::format::{self, Content, Labels, table};
use regex_core::Automaton;

use crate::support::{assert_language, assert_refused};

#[track_caller]
fn check(pattern: &str, tables: &[&str]) {
    for text in tables {
        let read = table::parse(text.as_bytes());
        assert_language(&read.unwrap_or_else(|error| panic!("{text}\n{error}")), pattern, text);
    }
}

/// The machine and the warnings, through a file called `name`.
fn load(name: &str, text: &str) -> (Automaton, String) {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text).unwrap();
    let loaded = format::read(&path, Labels::Meant).unwrap();
    let Content::Automaton(machine) = loaded.content else { panic!("{text}") };
    (machine, loaded.warnings.join("\n"))
}

#[test]
fn markdown_and_html_are_not_marks() {
    let tables = [
        "| δ | a | b |\n|---|---|---|\n| → **p** | p | q |\n| * **q** | p | q |",
        "| δ | a | b |\n|---|---|---|\n| → p | p | q |\n| \\* q | p | q |",
        "| **State** | **a** | **b** |\n|:-:|:-:|:-:|\n| **→ p** | p | q |\n| **\\*q** | p | q |",
        "| | `a` | `b` |\n|-|-|-|\n| `->p` | `p` | `q` |\n| `*q` | `p` | `q` |",
        "| | *a* | *b* |\n|-|-|-|\n| →*p* | *p* | *q* |\n| \\**q* | *p* | *q* |",
        "| | _a_ | _b_ |\n|-|-|-|\n| -\\> __p__ | p | q |\n| *__q__ | p | q |",
        "δ a b\n->**p** p q\n***q** p q",
        "δ a b\n->***p*** p q\n**q*** p q",
        "δ | a | b\n--|--|--\n&rarr; q<sub>0</sub> | q0 | q₁\n<b>*q<sub>1</sub></b> | q_0 | q1",
        "| $\\delta$ | $a$ | $b$ |\n|-|-|-|\n| $\\to q_0$ | $q_0$ | $q_1$ |\n| $*q_1$ | $q_0$ | $q_{1}$ |",
        "Here it is:\n```\n   a b\n->p p q\n *q p q\n```\nThe state q accepts.",
    ];
    check("[ab]*b", &tables);
}

#[test]
fn latex_tables_read() {
    let tables = [
        r"\begin{tabular}{r||c|c}
           & 0 & 1 \\ \hline\hline
          $\rightarrow q_0$ & $\{q_0, q_1\}$ & $\{q_0\}$ \\
          $q_1$ & $\emptyset$ & $\{q_2\}$ \\
          $*q_2$ & $\emptyset$ & $\emptyset$
          \end{tabular}",
        r"\[ \begin{array}{c|ccc} \delta & \mathtt{0} & \mathtt{1} & \varepsilon \\ \hline
          \to p & \{p,q\} & \{p\} & \varnothing \\ q & \{\} & \{r\} & \varnothing \\[2pt]
          r^{*} & & & \end{array} \]",
        r"\begin{table}[h] % words that end in 01
          \centering
          \begin{tabular}{@{}lcc@{}} \toprule
          \multirow{2}{*}{State} & \multicolumn{2}{c}{Input} \\ \cmidrule(lr){2-3}
          & \textbf{0} & \textbf{1} \\ \midrule
          $\to$ A & A, B &
            A \\
          B & -- & C \\
          $\ast$ C & -- & -- \\ \bottomrule
          \end{tabular}
          \caption{An automaton}\label{t:one}
          \end{table}",
        "& 0 & 1 \\\\\n\\to p & p,q & p \\\\\nq & - & r \\\\\n\\star r & - & - \\\\",
        "\\delta 0 1\n\\to q_0 \\{q_0, q_1\\} \\{q_0\\}\nq_1 \\emptyset q_2\n*q_2 \\{\\} $\\phi$",
    ];
    check("[01]*01", &tables);
}

#[test]
fn wikis_and_word_processors_read() {
    let tables = [
        "{| class=\"wikitable\"\n|+ Even\n! !! 0 !! 1\n|-\n| → * '''S<sub>1</sub>''' || S2 || S1\n\
         |-\n! scope=\"row\" | ''S''<sub>2</sub>\n| S1\n| <math>S_2</math>\n|}",
        "\t0\t1\nS1\tS2\tS1\nS2\tS1\tS2\nStart state: S1\nF = {S1}",
        "\t0\t1\n→*{\\displaystyle S_{1}}\tS2\tS1\n{\\displaystyle S_{2}}\tS1\tS2",
        "𝛿\t‘0’\t‘1’\n\u{f0e0}\u{a0}∗𝑞₀\u{200b}\t𝑞₁\t𝑞₀\n𝑞₁\t𝑞₀\t𝑞₁",
        "Present state\tNext state\t\n\tx = 0\tx = 1\n➔ A*\tB\tA\nB\tA\tB",
    ];
    check("(1|01*0)*", &tables);
}

#[test]
fn a_header_may_be_worded() {
    let headers = [
        "State|Input 0|Input 1",
        "q|δ(q,0)|δ(q, 1)",
        "|δ(q,0)|δ(q,1)",
        "δ(q,a)|0|1",
        "Q \\ Σ|0|1",
        "Σ|0|1",
        "Present State|Next state for input 0|Next State on Input '1'",
        "State|Next state (0)|Next state (input = 1)",
        "State|0-move|1-move",
        "State|input: 0|on 1",
        "Inputs: 0 1\nState|0|1",
    ];
    for header in headers {
        check("[01]*1", &[&format!("{header}\n->p|p|q\n*q|p|q")]);
    }
    for header in ["State Input 0 Input 1", "δ(q,0) δ(q,1)", "q δ(q, 0) δ(q, 1)", "δ(q,x) 0 1"]
    {
        check("[01]*1", &[&format!("{header}\n->p p q\n*q p q")]);
    }
    check("T*", &["\tT\tF\n->*p\tp\t"]);
}

#[test]
fn final_states_are_marked_in_many_ways() {
    let tables = [
        "a b\n->q1 q1 q2\n(q2) q1 q2",
        "a b\n->q1 q1 ((q2))\n((q2)) q1 ((q2))",
        "a b\n->0 0 1\n1F 0 1",
        "a b\n->p p q\n+q p q",
        "a b\n→ 1 1 2\n← 2 1 2",
        "a b\n->p p q\nq p q <-",
        "a b\n->p p *q\nq * p *q",
        "a b\np (start) p q\nq (accepting) p q",
        "a b\nstart p p q\nfinal q p q",
        "δ|a|b\nstart → p|p|q\nq (final)|p|q",
        "δ a b F\n->p p q 0\nq p q 1",
        "State,Start?,Accepting?,a,b\n0,yes,no,0,1\n1,no,yes,0,1",
        "State;a;b;Final\n->p;p;q;\nq;p;q;✓",
    ];
    check("[ab]*b", &tables);
    check("(aa)*", &["a\n↔ p q\nq p", "a\n->0F 1\n1 0", "a\np (start, final) q\nq p"]);
    // These are names.
    check("a", &["a\n->(p,q) (q,q)\n*(q,q) -", "a\n->A AF\n*AF -", "a\n->(p) (q)\n*(q) -"]);
    check("F", &["F\n->0 1\n*1 -"]);
}

#[test]
fn a_legend_is_read_or_passed_over() {
    let legends = [
        "* = final state",
        "→ start state, * accepting state",
        "-> start\n* final",
        "(* denotes a final state)",
        "Table 2.1: words that end in b",
        "where p is the start state and q is final.",
        "Start state: p\nFinal states: {q}",
    ];
    for legend in legends {
        check("[ab]*b", &[&format!("a b\n->p p q\n*q p q\n\n{legend}")]);
    }
    let bare = "δ a b\nE E F\nF E F";
    for remark in
        ["Start: E, final: F", "- Initial state: E\n- F = {F}", "E is the start state. F is final."]
    {
        check("[ab]*b", &[&format!("{bare}\n{remark}"), &format!("{remark}\n{bare}")]);
    }
    check("[ab]*b", &["-> = start, * = final\na b\n->start start final\n*final start final"]);
}

#[test]
fn near_misses_keep_their_language() {
    check("a", &["a\n->p q\n*q -\n* = final", "a\n->(p) ((q))\n((q)) -", "Q,,a,b\n->p,,q,\n*q,,,"]);
    check("[ab]", &["δ|a, b|c\n->p|q|-\n*q|-|-"]);
    check(
        "a*",
        &[
            "Q = {p}\nq0 = p\nF = {p}\nδ a\n->p p",
            "a\np p\np is both the start state and a final state",
        ],
    );
}

#[test]
fn there_may_be_several_start_states() {
    check("a*|b*", &["a b\n->*p p -\n->*start - start", "a b\np p -\nq - q\nStart, final: p, q"]);
}

#[test]
fn two_readings_are_refused() {
    let cases = [
        (
            "a\n->p q\n*q q\nF = {p}",
            "line 4: this line and the marks on the rows give different final",
        ),
        ("a\n->p q\nq q\nF = {q, r}", "line 4: the state `r` has no row"),
        ("a\n->p q\n*q* q", "line 3: `*q*` may be a final state, or a name in italics"),
        ("a\n->(p) q\n((q)) p", "the state `p` has no row"),
        ("a b\n->*p p p\n->r p final_", "line 3: the state `final_` has no row"),
        ("δ|0|1|Output\n->p|p|p|0", "`Output` is not one symbol"),
        ("a final\n->p p maybe", "line 2: `maybe` is neither yes nor no"),
        ("a b\n->p p final\n*final p", "line 3: the row of `final` has 1 cell"),
        ("a b\n->p p p\nwords with no b in them", "`#` before a remark"),
        ("a\n-p q\n+q q", "no row under this header is marked as the start"),
    ];
    for (text, cause) in cases {
        assert_refused(table::parse(text.as_bytes()), cause);
    }
}

#[test]
fn a_symbol_that_looks_like_another_is_warned_of_unless_it_was_written() {
    for (symbol, meant) in [('𝜀', 'ε'), ('ɛ', 'ε'), ('∈', 'ε'), ('𝑏', 'b')] {
        let (machine, warning) = load("lookalike.txt", &format!("δ 0 {symbol}\n->p p q\n*q - -"));
        assert_language(&machine, &format!("0*{symbol}"), "a lookalike");
        assert!(
            warning.contains("line 1: ") && warning.contains(&format!("write `{meant}`")),
            "{warning}"
        );
        let written = table::write(&machine).unwrap();
        assert_eq!(load("lookalike.txt", &written), (machine, String::new()));
    }
}

#[test]
fn a_table_with_no_final_state_is_warned_of() {
    let cases = [
        ("δ 0 1\n→p p q\nq p q", "no state is final"),
        ("δ|0|1\n→p|p|q\n**q**|p|q", "no state is final"),
        ("δ a\n→0 1F\n1F 0", "no state is final"),
        ("δ a F\n→0 1 0\n1 0 1", "The column `F` is read as a symbol"),
    ];
    for (text, expected) in cases {
        let (machine, warning) = load("no-final.txt", text);
        assert_language(&machine, "[a&&b]", text);
        assert!(warning.contains(expected), "{text}\n{warning}");
    }
}
