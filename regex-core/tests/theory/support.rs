//! Random inputs, and ways to compare languages.

use fastrand::Rng;
use regex_core::{Automaton, Claim, Dfa, Expr, Limits, Method, Nfa};

pub const METHODS: [Method; 3] = [Method::Kleene, Method::Arden, Method::Eliminate];

pub fn textbook(pattern: &str) -> Expr {
    Expr::parse_textbook(pattern, None).unwrap_or_else(|error| panic!("{error}"))
}

pub fn regex(pattern: &str) -> Expr {
    Expr::parse_regex(pattern).unwrap_or_else(|error| panic!("{error}"))
}

pub fn nfa(expr: &Expr) -> Nfa {
    Nfa::thompson(expr, Limits::default()).unwrap()
}

pub fn dfa(expr: &Expr) -> Dfa {
    Dfa::from_nfa(&nfa(expr), Limits::default()).unwrap()
}

pub fn minimal(expr: &Expr) -> Automaton {
    Automaton::from(&dfa(expr).minimize())
}

pub fn length(expr: &Expr) -> usize {
    expr.to_string().chars().count()
}

#[track_caller]
pub fn assert_same_language(left: &Expr, right: &Expr) {
    let found = Claim::Equivalent.check_dfas(&dfa(left), &dfa(right), Limits::default()).unwrap();
    assert_eq!(found, None, "{left} and {right}");
}

/// States `q1` to `qn`, starting at the first; a move is two states' numbers around a symbol.
pub fn automaton(states: usize, finals: &[usize], moves: &[(usize, char, usize)]) -> Automaton {
    let mut automaton = Automaton::new("q1");
    let mut ids = vec![automaton.start()];
    ids.extend((2..=states).map(|number| automaton.add_state(&format!("q{number}"))));
    for &number in finals {
        automaton.set_accepting(ids[number - 1], true);
    }
    for &(from, symbol, to) in moves {
        automaton.add_move(ids[from - 1], (symbol != 'ε').then(|| symbol.into()), ids[to - 1]);
    }
    automaton
}

/// Up to five states, with ε-cycles, useless states and any start.
pub fn random_automaton(rng: &mut Rng) -> Automaton {
    let n = rng.usize(1..=5);
    let finals: Vec<_> = (1..=n).filter(|_| rng.bool()).collect();
    let moves: Vec<_> = (0..rng.usize(n..=3 * n))
        .map(|_| (rng.usize(1..=n), ['a', 'a', 'b', 'b', 'ε'][rng.usize(..5)], rng.usize(1..=n)))
        .collect();
    let mut automaton = automaton(n, &finals, &moves);
    automaton.set_start(automaton.states().nth(rng.usize(..n)).unwrap());
    automaton
}

/// A pattern that both syntaxes read, if `leaves` and `repeats` are such.
pub fn random_pattern(rng: &mut Rng, size: usize, leaves: &[&str], repeats: &[&str]) -> String {
    if size <= 1 {
        return leaves[rng.usize(..leaves.len())].to_owned();
    }
    let (operator, split) = (rng.usize(..3), rng.usize(1..size));
    let mut operand = |size| random_pattern(rng, size, leaves, repeats);
    match operator {
        0 => format!("({}|{})", operand(split), operand(size - split)),
        1 => operand(split) + &operand(size - split),
        _ => format!("({}){}", operand(size - 1), repeats[rng.usize(..repeats.len())]),
    }
}

pub fn random_expr(rng: &mut Rng, size: usize) -> Expr {
    let leaves = ["a", "a", "a", "b", "b", "b", "c", "ε", "ε", "∅"];
    let repeats = ["*", "*", "*", "*", "*", "*", "⁺", "?", "^{2}", "^{0}"];
    textbook(&random_pattern(rng, size, &leaves, &repeats))
}

pub fn random_regex(rng: &mut Rng, size: usize) -> String {
    let leaves =
        ["a", "a", "b", "-", "[ab]", "[^a]", ".", "(?:)", r"\n", "^", "(?m:$)", r"(?-u:\b)"];
    random_pattern(rng, size, &leaves, &["*", "*", "+", "?", "*?", "{2}", "{1,2}", "{2,}", "{0,2}"])
}

/// Every word over `alphabet` of up to `max` symbols, by length and then in the alphabet's order.
pub fn all_words(alphabet: &str, max: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|w| alphabet.chars().map(move |c| format!("{w}{c}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(max + 1).flatten().collect()
}
