//! The simplifier keeps the language at every step, and never lengthens.

use fastrand::Rng;
use regex_core::Expr;

use crate::support::*;

#[test]
fn each_law_is_used_and_named() {
    for (pattern, expected, law) in [
        ("∅+a", "a", "∅ + R = R"),
        ("aεb", "ab", "εR = Rε = R"),
        ("a∅b", "∅", "annihilator"),
        ("ab+c+ab", "ab+c", "R + R = R"),
        ("(∅*)*", "ε", "∅* = ε"),
        ("ε*", "ε", "ε* = ε"),
        ("a**", "a*", "(R*)* = R*"),
        ("a*a*", "a*", "R*R* = R*"),
        ("(ε+a*)*", "a*", "R + S = S"),
        ("(ε+a)*", "a*", "(ε + R)* = R*"),
        ("ε+ab(ab)*", "(ab)*", "ε + RR* = R*"),
        ("ε+a(ba)*b", "(ab)*", "ε + RR* = R*"),
        ("(a*+b)*", "(a+b)*", "(R* + S)*"),
        ("(a*b*)*", "(a+b)*", "denesting"),
        ("a*(ba*)*", "(a+b)*", "denesting"),
        ("(a*b)*a*", "(a+b)*", "denesting"),
        ("(a+b+ab)*", "(a+b)*", "R ⊆ S*"),
        ("(a+ba*)*", "(a+b)*", "absorption under a star"),
        ("(ε+a)a*", "a*", "RS ⊆ S"),
        ("(00)*(1+01)", "0*1", "even and odd"),
        ("abc+abd", "ab(c+d)", "RS + RT"),
        ("b+aa*b", "a*b", "SR + TR"),
        ("ε+a(ε+a(ε+a(ε+a(ε+a(ε+a)))))", "a?^{6}", "counting"),
        ("(a⁺)?", "a*", "repeat of a repeat"),
    ] {
        let (found, steps) = textbook(pattern).simplify_with_steps().unwrap();
        assert_eq!(found.to_string(), expected, "{pattern}");
        assert!(steps.iter().any(|step| step.title.contains(law)), "{pattern}: {steps:#?}");
    }
}

#[test]
fn what_is_short_already_is_left_alone() {
    for pattern in ["ab+ac", "a⁺", "a^{1000000}", "(0+1)*1(0+1)^{30}", "(aa)*+(aaa)*", "a*b+b*a"]
    {
        assert_eq!(textbook(pattern).simplify_with_steps().unwrap(), (textbook(pattern), vec![]));
    }
}

fn check(expr: &Expr) {
    let (found, steps) = expr.simplify_with_steps().unwrap();
    assert_eq!(found, expr.simplify().unwrap());
    assert!(length(&found) <= length(expr), "{expr} became {found}");
    assert_eq!(steps.last().map_or(expr, |step| &step.equations[0].right[0].1), &found);
    for step in &steps {
        assert_same_language(&step.equations[0].right[0].1, expr);
    }
}

#[test]
fn random_textbook_expressions() {
    let mut rng = Rng::with_seed(3);
    (0..1500).for_each(|round| check(&random_expr(&mut rng, 2 + round % 15)));
}

#[test]
fn random_patterns_with_classes_counts_and_assertions() {
    let mut rng = Rng::with_seed(4);
    (0..600).for_each(|round| check(&regex(&random_regex(&mut rng, 2 + round % 7))));
}
