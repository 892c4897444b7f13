//! JFLAP's labels, its expressions, and the files that are refused.

use dfa_cli::Error;
use dfa_cli::format::{Content, Labels, Loaded, jflap};
use regex_core::{Automaton, Limits, Nfa};

use crate::support::{assert_language, assert_refused};

const STATES: &str = r#"<state id="0"><initial/></state><state id="1"><final/></state>"#;

fn parse(kind: &str, body: &str, labels: Labels) -> Result<Loaded, Error> {
    jflap::parse(format!("<structure><type>{kind}</type>\n{body}</structure>").as_bytes(), labels)
}

fn with_labels(labels: &[&str]) -> String {
    let moves = labels.iter().map(|label| {
        format!("<transition><from>0</from><to>1</to><read>{label}</read></transition>")
    });
    format!("<automaton>{STATES}{}</automaton>", moves.collect::<String>())
}

/// A file warns exactly when its two readings differ.
fn check(kind: &str, body: &str, meant: &str, literal: &str) {
    for (labels, pattern) in [(Labels::Meant, meant), (Labels::Literal, literal)] {
        let loaded = parse(kind, body, labels).unwrap();
        let machine = match loaded.content {
            Content::Automaton(machine) => machine,
            Content::Expression(expr) => {
                Automaton::from(&Nfa::thompson(&expr, Limits::default()).unwrap())
            }
        };
        assert_language(&machine, pattern, body);
        assert_eq!(loaded.warnings.len(), usize::from(pattern != literal), "{body}");
    }
}

#[test]
fn labels_are_read_as_meant_or_literally() {
    let cases = [
        ("", "", ""),
        ("ab", "ab", "ab"),
        ("a<!-- -->b", "ab", "ab"),
        (",", ",", ","),
        (" ", " ", " "),
        ("[", r"\[", r"\["),
        ("&lt;=", "<=", "<="),
        ("/*", r"/\*", r"/\*"),
        ("++", r"\+\+", r"\+\+"),
        ("a ", "a", "a "),
        ("0,1", "0|1", "0,1"),
        ("ab, λ, 0-2", "ab||[0-2]", "ab, λ, 0-2"),
        ("λ", "", "λ"),
        ("[0-9]", "[0-9]", r"\[0-9\]"),
        ("[a-c, x]", "[a-cx]", r"\[a-c, x\]"),
        ("[,;]", "[,;]", r"\[,;\]"),
        (r"a | '\t'", r"a|\t", r"a \| '\\t'"),
        ("{a,b}", "a|b", r"\{a,b\}"),
        ("(a, b)", "a|b", r"\(a, b\)"),
        ("{a},{λ}", "a?", r"\{a\},\{λ\}"),
        ("{,}", "[{}]", r"\{,\}"),
        ("{}", r"\{\}", r"\{\}"),
        ("...", r"\.{3}", r"\.{3}"),
        ("0,1,...,9", "[0-9]", r"0,1,\.{3},9"),
        ("{a, …, e, 1}", "[a-e1]", r"\{a, …, e, 1\}"),
        ("0,2,..8", "[02468]", r"0,2,\.\.8"),
        ("a..c", "[a-c]", r"a\.\.c"),
        ("0 – 9", "[0-9]", "0 – 9"),
        ("a + aa*b", "a|a+b", r"a \+ aa\*b"),
    ];
    for (label, meant, literal) in cases {
        check("fa", &with_labels(&[label]), meant, literal);
    }
}

fn machine(loaded: &Loaded) -> &Automaton {
    let Content::Automaton(machine) = &loaded.content else { panic!("not an automaton") };
    machine
}

#[test]
fn a_doubtful_label_stays_as_it_is_and_warns_unless_we_wrote_it() {
    for (label, pattern, warning) in [
        ("𝜀", "𝜀", "write `ε`"),
        ("a,ɛ", "a|ɛ", "write `ε`"),
        ("[a-z][0-9]", r"\[a-z\]\[0-9\]", "accepts one symbol from `a` to `z`"),
        ("0,1,...", r"0|1|\.{3}", "the dots"),
        ("0,2,…,9", "[02…9]", "the dots"),
        ("a;b", "a;b", "write a choice"),
        ("a or b", "a or b", "write a choice"),
    ] {
        let loaded = parse("fa", &with_labels(&[label]), Labels::Meant).unwrap();
        assert_language(machine(&loaded), pattern, label);
        assert!(loaded.warnings.concat().contains(warning), "{:?}", loaded.warnings);
        let written = jflap::write(machine(&loaded)).unwrap();
        assert_eq!(
            jflap::parse(written.as_bytes(), Labels::Meant),
            Ok(machine(&loaded).clone().into())
        );
    }
}

#[test]
fn names_and_ids_are_read_as_jflap_reads_them() {
    let body = r#"<state id="0"><name>even</name><initial/></state>
        <state id="01" name=""><final/></state>
        <transition><from>00</from><to>+1</to><read>a</read></transition>"#;
    let loaded = parse("fa", body, Labels::Meant).unwrap();
    let machine = machine(&loaded);
    assert_language(machine, "a", body);
    assert_eq!(machine.states().map(|s| machine.name(s)).collect::<Vec<_>>(), ["even", "q1"]);
}

#[test]
fn one_warning_covers_the_file() {
    let body = with_labels(&["0,1", "0,1", "λ", "[a-z]", "a,b", "x"]);
    let warning = "read `0,1` as a choice, `λ` as the empty word, `[a-z]` as a range, and 1 more \
                   like them; `--labels literal` reads plain symbols instead";
    assert_eq!(parse("fa", &body, Labels::Meant).unwrap().warnings, [warning]);
}

#[test]
fn an_expression_is_in_jflaps_notation() {
    let cases = [
        ("(a+!)b*+ø", "a?b*", "a?b*"),
        ("a?.Σ", r"a\?\.Σ", r"a\?\.Σ"),
        ("a + λ", "a?", "a | λ"),
        ("a+𝜀", "a?", "a|𝜀"),
        ("a|b", "a|b", r"a\|b"),
    ];
    for (text, meant, literal) in cases {
        check("re", &format!("<expression>{text}</expression>"), meant, literal);
    }
}

#[test]
fn each_refusal_has_its_cause() {
    let good = with_labels(&["a"]);
    let attributes: String = (0..65).map(|n| format!(" a{n}=''")).collect();
    let cases = [
        ("pda", good.clone(), "a pushdown automaton"),
        ("turing", good.clone(), "a Turing machine"),
        ("grammar", String::new(), "a grammar"),
        ("re", "<expression>(a</expression>".to_owned(), "line 2: "),
        ("fa", good.repeat(2), "several automata"),
        ("fa", good.replace("<initial/>", ""), "no initial state"),
        ("fa", good.replace("<final/>", "<initial/>"), "line 2: a second initial state"),
        ("fa", good.replace("id=\"1\"", "id=\"0\""), "line 2: two states have the id `0`"),
        ("fa", good.replace("<to>1", "<to>7"), "line 2: a transition uses the id `7`"),
        ("fa", good.replace("<to>1</to>", ""), "lacks its `from` or `to`"),
        ("fa", good.replace("</read>", ""), "not well-formed XML"),
        ("fa", "<a b='/>'><!--</a>-->".repeat(50_000), "nested deeper than the limit of 64"),
        ("fa", format!("<a{attributes}/>"), "more attributes than the limit of 64"),
        ("fa", with_labels(&[&"a".repeat(200_000)]), "more than 200 000 states"),
    ];
    for (kind, body, cause) in cases {
        assert_refused(parse(kind, &body, Labels::Meant), cause);
    }
    let version_8 = include_str!("samples/jflap-8.jflap").replace("\"fsa\"", "\"pda\"");
    let whole_files = [
        (&*version_8, "a pushdown automaton"),
        ("<html/>", "not a JFLAP file"),
        ("<!DOCTYPE a [<!ENTITY b 'c'>]><structure/>", "DOCTYPE"),
    ];
    for (text, cause) in whole_files {
        assert_refused(jflap::parse(text.as_bytes(), Labels::Meant), cause);
    }
}
