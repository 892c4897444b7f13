//! Writes the lexers that are random or too long to type. This is a module of `build.rs`.

use std::collections::BTreeSet;
use std::fmt::Write;

use fastrand::Rng;
use regex_core::Options;
use regex_core::codegen::{self, Item, Pattern, Rule};

const RULE_SETS: usize = 18;
const BACKENDS: [&str; 3] = ["auto", "safe", "match"];

const LETTERS: &str = "a a a b b c K é 🦀";
const CLASSES: &str = r"[ab] [ab] [^a] [^c\n] . (?s:.) \x20 \s (?i:k) (?:ab|a) (?:a|bc) [a-zé]";
const ASSERTIONS: &str = r"\b \B (?-u:\b) (?m:^) (?m:$) $";
const RAW_BYTES: &str = r"(?-u:\xFF) (?-u:\xC3) (?-u:[^b])";
const REPEATS: &str = "* * + + ? *? +? {2} {1,3}";

fn pick(rng: &mut Rng, choices: &'static str) -> &'static str {
    let choices: Vec<_> = choices.split_whitespace().collect();
    crate::pick(rng, &choices)
}

fn regex(rng: &mut Rng, bytes: bool) -> String {
    let piece = |rng: &mut Rng| {
        let choices = match rng.u32(..16) {
            0 => return pick(rng, ASSERTIONS).to_owned(),
            1 | 2 if bytes => RAW_BYTES,
            1..9 => CLASSES,
            _ => LETTERS,
        };
        pick(rng, choices).to_owned() + if rng.bool() { pick(rng, REPEATS) } else { "" }
    };
    (0..rng.u32(1..4)).map(|_| piece(rng)).collect()
}

/// Rules that the derive accepts, as `(kind, text)`: a rule that would fail the build is drawn again.
fn rules(rng: &mut Rng, bytes: bool) -> Vec<(&'static str, String)> {
    let mut options = Options::default();
    options.bytes = bytes;
    let (mut plain, mut written) = (Vec::new(), Vec::new());
    let (skips, count) = (rng.u32(..2) as usize, rng.u32(3..7) as usize);
    for _ in 0..4 * count {
        let word: String = (0..rng.u32(1..4)).map(|_| pick(rng, LETTERS)).collect();
        let regex = regex(rng, bytes);
        let (pattern, rule) = match rng.u32(..4) {
            _ if plain.len() < skips => (Pattern::Skip(regex.clone()), ("skip", regex)),
            0 => (Pattern::Token(word.clone().into()), ("token", word)),
            _ => (Pattern::Regex(regex.clone()), ("regex", regex)),
        };
        plain.push(Rule { pattern, variant: String::new() });
        match codegen::lexer(&Item::new("Token", ""), None, &plain, &options) {
            Ok(_) => written.push(rule),
            Err(_) => drop(plain.pop()),
        }
        if written.len() == count {
            break;
        }
    }
    written
}

pub fn random() -> String {
    let mut rng = Rng::with_seed(3);
    let mut cases = String::from("vec![\n");
    for index in 0..RULE_SETS {
        let (backend, bytes) = (BACKENDS[index % 3], index / 3 % 3 == 2);
        let rules = rules(&mut rng, bytes);
        let (mut skips, mut variants) = (String::new(), String::new());
        for (number, (kind, text)) in rules.iter().enumerate() {
            match *kind {
                "skip" => write!(skips, "#[lexer(skip = {text:?})]").unwrap(),
                _ => write!(variants, "#[{kind}({text:?})] R{number},").unwrap(),
            }
        }
        let source = if bytes { "bytes" } else { "text" };
        let lexer =
            format!("lexer!({source}, {backend:?}, true, {skips} enum Token {{ {variants} }})");
        writeln!(cases, "(&{rules:?}, {bytes}, {lexer}),").unwrap();
    }
    cases + "]"
}

/// Five hundred words, many the start of others, and the lexers that have them as keywords.
pub fn keywords() -> String {
    let (mut rng, mut words) = (Rng::with_seed(4), BTreeSet::new());
    while words.len() < 500 {
        words.insert((0..rng.u32(2..6)).map(|_| rng.char('a'..='f')).collect::<String>());
    }
    let variant = |(number, word)| format!("#[token({word:?})] K{number},");
    let variants: String = words.iter().enumerate().map(variant).collect();
    let lexers = format!(
        r#"lexers! {{ #[lexer(skip = " ")] enum Token {{ #[regex("[a-z]+")] Name, {variants} }} }}"#
    );
    format!("({:?}, {lexers})", Vec::from_iter(words))
}
