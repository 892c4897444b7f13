//! The three methods: worked examples, and random round trips.

use fastrand::Rng;
use regex_core::{Automaton, Limits, Method};

use crate::support::*;

fn three_states() -> Automaton {
    let moves = [(1, '0', 2), (1, '1', 3), (2, '0', 1), (2, '1', 3), (3, '0', 2), (3, '1', 2)];
    automaton(3, &[2, 3], &moves)
}

fn ends_in_baa() -> Automaton {
    let moves = [(1, 'a', 1), (1, 'b', 2), (2, 'b', 2), (2, 'a', 3), (3, 'a', 1), (3, 'b', 2)];
    automaton(3, &[1], &moves)
}

fn single_one() -> Automaton {
    let moves = [(1, '0', 1), (1, '1', 2), (2, '0', 2), (2, '1', 3), (3, '0', 3), (3, '1', 3)];
    automaton(3, &[2], &moves)
}

fn working(automaton: &Automaton, method: Method) -> String {
    let (_, steps) = automaton.to_expr_with_steps(method).unwrap();
    steps.iter().map(|step| step.to_string() + "\n").collect()
}

#[test]
fn every_cell_of_kleenes_tables_is_right_and_short() {
    let tables = [
        "ε 0 1   0 ε 1   ∅ 0+1 ε",
        "ε 0 1   0 ε+00 1+01   ∅ 0+1 ε",
        "(00)* 0(00)* 0*1   0(00)* (00)* 0*1   (0+1)(00)*0 (0+1)(00)* ε+(0+1)0*1",
    ];
    let (_, steps) = three_states().to_expr_with_steps(Method::Kleene).unwrap();
    for (k, table) in tables.into_iter().enumerate() {
        assert_eq!(steps[k].equations.len(), 9);
        for (index, given) in table.split_whitespace().map(textbook).enumerate() {
            let cell = &steps[k].equations[index];
            assert_eq!(cell.left, format!("R({},{},{k})", index / 3 + 1, index % 3 + 1));
            assert_same_language(&cell.right[0].1, &given);
            assert!(length(&cell.right[0].1) <= length(&given), "{cell}");
        }
    }
}

#[test]
fn worked_examples_agree_with_the_results_on_paper() {
    for method in METHODS {
        let given = textbook("0*1((0+1)0*1)*(ε+(0+1)(00)*)+0(00)*");
        assert_same_language(&three_states().to_expr(method).unwrap(), &given);
        for (automaton, given) in [(ends_in_baa(), "(a+b(b+ab)*aa)*"), (single_one(), "0*10*")] {
            let (found, given) = (automaton.to_expr(method).unwrap(), textbook(given));
            assert_same_language(&found, &given);
            assert!(method == Method::Kleene || length(&found) <= length(&given), "{found}");
        }
    }
}

#[test]
fn ardens_method_shows_equations_rule_and_substitutions() {
    let expected = "\
an equation for the words that lead to each state
  q1 = ε + q3 a + q1 a
  q2 = q1 b + q3 b + q2 b
  q3 = q2 a
  L = q1
substitute for q3
  q1 = ε + q2 aa + q1 a
  q2 = q1 b + q2 (b+ab)
Arden's rule on q2: R = Q + RP ⇒ R = QP*
  q2 = q1 b(b+ab)*
substitute for q2
  q1 = ε + q1 (a+b(b+ab)*aa)
Arden's rule on q1: R = Q + RP ⇒ R = QP*
  q1 = (a+b(b+ab)*aa)*
substitute for q1
  L = (a+b(b+ab)*aa)*
";
    assert_eq!(working(&ends_in_baa(), Method::Arden), expected);
}

#[test]
fn elimination_shows_each_new_move() {
    let expected = "\
add a new start and a new final state
  start → q1 = ε
  q1 → q1 = 0
  q1 → q2 = 1
  q2 → q2 = 0
  q2 → q3 = 1
  q2 → end = ε
  q3 → q3 = 0+1
drop what no accepted word passes through: q3
eliminate q2
  q1 → end = 10*
eliminate q1
  start → end = 0*10*
";
    assert_eq!(working(&single_one(), Method::Eliminate), expected);
}

#[test]
fn plain_languages_come_back_as_they_went_in() {
    for pattern in ["∅", "ε", "a*", "(0+1)*", "a*b*", "(ab)*", "(1+01*0)*", "abc"] {
        let found = minimal(&textbook(pattern)).to_expr(Method::default()).unwrap();
        assert_eq!(found.to_string(), pattern);
    }
    for pattern in [
        r"\w+@\w+",
        r"\d{4}-\d\d",
        "[a-z]{1,64}",
        "(?:ab){0,300}",
        "[A-Z_a-z][0-9A-Z_a-z]*",
        r#""[^"]*""#,
    ] {
        let found = minimal(&regex(pattern)).to_expr(Method::default()).unwrap();
        assert_eq!(found.to_regex_syntax(), pattern);
    }
}

#[test]
fn every_stage_and_method_keeps_the_language() {
    let mut rng = Rng::with_seed(1);
    for round in 0..150 {
        let expr = random_expr(&mut rng, 2 + round % 9);
        let thompson = Automaton::from(&nfa(&expr));
        let plain = thompson.without_epsilon(Limits::default()).unwrap();
        for stage in [thompson, plain, Automaton::from(&dfa(&expr)), minimal(&expr)] {
            for method in METHODS {
                let found = stage.to_expr(method).unwrap();
                assert_same_language(&textbook(&found.to_string()), &expr);
            }
        }
    }
}

#[test]
fn the_regex_crate_agrees_with_random_automata() {
    let (mut rng, words) = (Rng::with_seed(2), all_words("ab", 6));
    for _ in 0..150 {
        let automaton = random_automaton(&mut rng);
        let nfa = automaton.to_nfa();
        for method in METHODS {
            let found = automaton.to_expr(method).unwrap();
            assert_eq!(automaton.to_expr_with_steps(method).unwrap().0, found);
            let oracle = regex::Regex::new(&format!("^(?:{})$", found.to_regex_syntax())).unwrap();
            for word in &words {
                assert_eq!(oracle.is_match(word), nfa.accepts(word), "{found} on {word:?}");
            }
        }
    }
}

#[test]
fn any_order_keeps_the_language_even_with_gaps_and_repeats() {
    let mut rng = Rng::with_seed(3);
    let given = textbook("0*1((0+1)0*1)*(ε+(0+1)(00)*)+0(00)*");
    for (automaton, given) in [(three_states(), given), (single_one(), textbook("0*10*"))] {
        let states: Vec<_> = automaton.states().collect();
        for length in 0..6 {
            let order: Vec<_> = (0..length).map(|_| states[rng.usize(..3)]).collect();
            for method in METHODS {
                assert_same_language(&automaton.to_expr_in_order(method, &order).unwrap(), &given);
            }
        }
    }
}
