//! Large inputs finish, or stop with an error that names the limit.

use regex_core::{Automaton, Error, ErrorKind, Limits, Method};

use crate::support::*;

#[track_caller]
fn assert_limit<T>(result: Result<T, Error>, text: &str) {
    let error = result.err().expect("a limit is reached");
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.to_string().contains(text), "{error}");
}

#[test]
fn an_explosion_is_an_error() {
    let automaton = minimal(&textbook("(0+1)*1(0+1)^{6}"));
    assert_limit(automaton.to_expr(Method::Eliminate), "limit of 50000 characters");
}

#[test]
fn a_long_chain_converts_but_not_by_tables() {
    let chain = minimal(&textbook("(ab)^{2000}"));
    assert_eq!(chain.to_expr(Method::Eliminate).unwrap().to_string(), "ab".repeat(2000));
    assert_limit(chain.to_expr(Method::Kleene), "30000000 steps");
}

#[test]
fn long_steps_are_an_error_where_the_result_is_not() {
    let chain = minimal(&textbook("a^{60}"));
    assert_eq!(chain.to_expr(Method::Kleene).unwrap().to_string(), "a".repeat(60));
    assert_limit(chain.to_expr_with_steps(Method::Kleene), "the steps are longer");
}

#[test]
fn a_result_nests_no_deeper_than_the_parsers_read() {
    let balanced = |n: usize| {
        let moves: Vec<_> = (1..n).flat_map(|q| [(q, 'a', q + 1), (q + 1, 'b', q)]).collect();
        automaton(n, &[1], &moves)
    };
    let deepest = balanced(61).to_expr(Method::Eliminate).unwrap();
    assert_same_language(&textbook(&deepest.to_string()), &regex(&deepest.to_regex_syntax()));
    assert_limit(balanced(62).to_expr(Method::Eliminate), "deeper than the limit of 120");
}

#[test]
fn deep_and_wide_expressions_simplify() {
    let deep = textbook(&format!("{}εa{}", "(a+b".repeat(240), ")".repeat(240)));
    assert!(length(&deep.simplify().unwrap()) < length(&deep));
    let numbers: Vec<_> = (0..1000).map(|number| format!("{number:03}")).collect();
    let digit = "(0+1+2+3+4+5+6+7+8+9)";
    assert_eq!(textbook(&numbers.join("+")).simplify().unwrap().to_string(), digit.repeat(3));
}

#[test]
fn removing_epsilon_counts_its_work() {
    let automaton = Automaton::from(&nfa(&textbook("(a*)^{3000}")));
    assert_limit(automaton.without_epsilon(Limits::default()), "removing the ε-moves");
}
