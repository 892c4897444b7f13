//! What is printed reads back, or is refused: never misread.

use fastrand::Rng;
use regex_core::Expr;

use crate::support::*;

#[track_caller]
fn check(expr: &Expr) {
    assert_same_language(&regex(&expr.to_regex_syntax()), expr);
    match Expr::parse_textbook(&expr.to_string(), None) {
        Ok(read) => {
            assert!(expr.fits_textbook(), "{expr}");
            assert_same_language(&read, expr);
        }
        Err(error) => assert!(!expr.fits_textbook(), "{error}"),
    }
}

#[test]
fn an_automatons_expression_reads_back_whatever_its_symbols() {
    let symbols = (' '..='~').chain("λε∅Σ⁺²·\n\t\0\u{301}🦀".chars());
    let mut automata: Vec<_> = ["a*", "ε", "∅"].map(|pattern| minimal(&textbook(pattern))).into();
    for symbol in symbols.map(Expr::symbol) {
        let either = Expr::Union(vec![symbol.clone(), Expr::symbol('x'), Expr::symbol('!')]);
        automata.push(minimal(&Expr::Concat(vec![symbol.clone(), either, symbol.star()])));
    }
    for automaton in automata {
        for method in METHODS {
            let found = automaton.to_expr(method).unwrap();
            assert!(found.fits_textbook());
            assert_eq!(minimal(&found), automaton);
            check(&found);
        }
    }
}

#[test]
fn classes_and_assertions_keep_their_names() {
    let classes = r"\w \W \d \D \s \S \pL \p{Lu} . (?s:.) [^a] [\w\-.] [^\w\s] [^\Wa] [[\w--a-z]\-] [^\s\S] [0-9a-f]";
    let looks = r"\A \z (?m:^) (?m:$) (?mR:^) (?mR:$) \b \B \b{start} \b{end} \b{start-half}
        \b{end-half} (?-u:\b) (?-u:\B) (?-u:\b{start}) (?-u:\b{end}) (?-u:\b{start-half})
        (?-u:\b{end-half})";
    for pattern in classes.split_whitespace().chain(looks.split_whitespace()) {
        let expr = regex(pattern);
        assert_eq!(expr.to_regex_syntax(), pattern);
        assert_eq!(Expr::parse_textbook(&expr.to_string(), None).is_ok(), expr.fits_textbook());
    }
    assert_eq!(regex(r"\b(xy|\w)*").to_string(), r"(\b)(xy+\w)*");
}

#[test]
fn nested_counts_do_not_double_without_end() {
    let expr = regex(&format!("{}a{}", "(?:b".repeat(60), "){2,3}".repeat(60)));
    assert!(length(&expr) < 50_000 && !expr.fits_textbook());
    assert!(Expr::parse_textbook(&expr.to_string(), None).is_err());
}

#[test]
fn random_expressions_read_back() {
    let mut rng = Rng::with_seed(5);
    for round in 0..300 {
        check(&random_expr(&mut rng, 1 + round % 10));
        check(&regex(&random_regex(&mut rng, 1 + round % 7)));
    }
}
