//! Writes seeded random `dfa!` calls for `tests/behaviour/random.rs`. Each expression is spelled
//! twice: in textbook notation for the macro, and in the `regex` crate's syntax for the oracle.
//! It writes random `regex("…")` calls for `tests/behaviour/regex_syntax.rs` too, and `regex!`
//! calls for `tests/search/random.rs`, and lexers for `tests/behaviour/lexers`.

#[path = "tests/behaviour/lexers/written.rs"]
mod lexers;
#[path = "tests/behaviour/support/patterns.rs"]
mod patterns;

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use fastrand::Rng;

const EXPRESSIONS: usize = 48;
const PATTERNS: usize = 18;
const SEARCHES: usize = 27;
const LISTS: usize = 6;
const ALPHABETS: [&str; 6] = ["01", "abc", "abcdefgh", "αβγ", "aéあ🦀", "xÿĀ߿ࠀ"];

/// How tightly an expression's outermost operator binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concat,
    Postfix,
    Atom,
}

struct Spelled {
    textbook: String,
    regex: String,
    binding: Binding,
}

impl Spelled {
    /// The textbook form, with brackets only where precedence calls for them.
    fn within(&self, binding: Binding) -> String {
        if self.binding >= binding { self.textbook.clone() } else { format!("({})", self.textbook) }
    }
}

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.u32(..items.len() as u32) as usize]
}

fn leaf(rng: &mut Rng, alphabet: &str) -> Spelled {
    let (textbook, regex) = match rng.u32(..24) {
        0 => (pick(rng, &["∅", "φ"]).into(), "[a&&b]".into()),
        1 | 2 => (pick(rng, &["ε", "λ"]).into(), "(?:)".into()),
        3 | 4 => ("Σ".into(), format!("[{alphabet}]")),
        _ => {
            let symbol = pick(rng, &alphabet.chars().collect::<Vec<_>>());
            (symbol.into(), symbol.into())
        }
    };
    Spelled { textbook, regex, binding: Binding::Atom }
}

fn expression(rng: &mut Rng, alphabet: &str, leaves: u32) -> Spelled {
    let base = if leaves == 1 {
        leaf(rng, alphabet)
    } else {
        let split = rng.u32(1..leaves);
        let [left, right] = [split, leaves - split].map(|leaves| expression(rng, alphabet, leaves));
        let (binding, textbook, regex) = if rng.u32(..5) < 2 {
            (Binding::Union, pick(rng, &["+", " ∪ "]), "|")
        } else {
            (Binding::Concat, pick(rng, &["", "", "·"]), "")
        };
        Spelled {
            textbook: format!("{}{textbook}{}", left.within(binding), right.within(binding)),
            regex: format!("(?:{}{regex}{})", left.regex, right.regex),
            binding,
        }
    };
    let (textbook, regex) = match rng.u32(..20) {
        0..4 => ("*", "*"),
        4 => ("⁺", "+"),
        5 => ("?", "?"),
        6 => ("^{2}", "{2}"),
        _ => return base,
    };
    Spelled {
        textbook: base.within(Binding::Atom) + textbook,
        regex: format!("(?:{}{regex})", base.regex),
        binding: Binding::Postfix,
    }
}

fn regex_calls() -> String {
    let mut rng = Rng::with_seed(1);
    let mut calls = String::from("[\n");
    for bytes in [false, false, true].into_iter().cycle().take(PATTERNS) {
        let pattern = patterns::pattern(&mut rng, bytes);
        writeln!(calls, "machines!(regex({pattern:?}), bytes = {bytes}),").unwrap();
    }
    calls + "]"
}

/// Alternatives that often begin alike, and often match at the same place.
fn list(rng: &mut Rng) -> String {
    const PARTS: [&str; 16] = [
        "a", "a", "a", "a", "b", "b", "b", "k", "é", "é", "[ab]", "(?i:k)", "(b)", "a??", "(b*)",
        r"\b",
    ];
    let word = |rng: &mut Rng| (0..rng.u32(1..5)).map(|_| pick(rng, &PARTS)).collect::<String>();
    let words: Vec<_> = (0..rng.u32(6..14)).map(|_| word(rng)).collect();
    format!("({}){}", words.join("|"), pick(rng, &["", "", "(.)", "*", "+?b"]))
}

/// Each pattern on the default engines, and on the NFA with the next backend.
fn search_calls() -> String {
    const BACKENDS: [&str; 3] = ["auto", "safe", "match"];
    let mut rng = Rng::with_seed(2);
    let mut calls = String::from("[\n");
    for index in 0..SEARCHES + LISTS {
        let bytes = index / 3 % 3 == 2;
        // Every repeat gets a group for its body.
        let [left, right] =
            [(); 2].map(|()| patterns::pattern(&mut rng, bytes).replace("(?:", "("));
        let pattern = match index {
            ..SEARCHES => format!("({left}){}{right}", pick(&mut rng, &["", "|", "?", "*?"])),
            _ => list(&mut rng),
        };
        let [default, nfa] = [index, index + 1]
            .map(|turn| format!("{pattern:?}, {:?}, bytes = {bytes}", BACKENDS[turn % 3]));
        writeln!(calls, "[searcher!({default}), searcher!({nfa}, nfa)],").unwrap();
    }
    calls + "]"
}

/// Nine sets, one for each bit of a character's number, cut 512 characters into as many classes.
fn many_classes() -> String {
    let set = |bit: u32| -> String {
        let members = ('\u{4e00}'..'\u{5000}').filter(|&c| u32::from(c) >> bit & 1 == 1);
        format!("[a{}]", members.collect::<String>())
    };
    let pattern = format!("({})*", (0..9).map(set).collect::<String>());
    format!("({pattern:?}, machines!(regex({pattern:?})))")
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let mut rng = Rng::with_seed(1);
    let mut cases = String::from("[\n");
    for alphabet in ALPHABETS.iter().cycle().take(EXPRESSIONS) {
        let leaves = rng.u32(3..14);
        let Spelled { mut textbook, mut regex, .. } = expression(&mut rng, alphabet, leaves);
        // A star on the outside gives the long words that reach a kernel's main loop.
        if rng.u32(..3) == 0 {
            (textbook, regex) = (format!("({textbook})*"), format!("{regex}*"));
        }
        let machines = format!("machines!({textbook:?}, alphabet = {alphabet:?})");
        writeln!(cases, "({regex:?}, {alphabet:?}, {machines}),").unwrap();
    }
    cases.push(']');
    let out = env::var_os("OUT_DIR").unwrap();
    fs::write(Path::new(&out).join("random.rs"), cases).unwrap();
    fs::write(Path::new(&out).join("random_regex.rs"), regex_calls()).unwrap();
    fs::write(Path::new(&out).join("random_search.rs"), search_calls()).unwrap();
    fs::write(Path::new(&out).join("many_classes.rs"), many_classes()).unwrap();
    fs::write(Path::new(&out).join("random_lexers.rs"), lexers::random()).unwrap();
    fs::write(Path::new(&out).join("keywords.rs"), lexers::keywords()).unwrap();
}
