//! Seeded generators of the things that programs validate. Each gives a valid one.

use std::ops::RangeInclusive;

use fastrand::Rng;

const HEX: &str = "0123456789abcdef";
const DIGITS: &str = "0123456789";
const LOWER: &str = "abcdefghijklmnopqrstuvwxyz";

fn text(rng: &mut Rng, symbols: &str, len: RangeInclusive<usize>) -> String {
    let symbols: Vec<char> = symbols.chars().collect();
    (0..rng.usize(len)).map(|_| symbols[rng.usize(..symbols.len())]).collect()
}

/// What `make` gives, one time in `times`; else nothing.
fn sometimes(rng: &mut Rng, times: u32, make: impl Fn(&mut Rng) -> String) -> String {
    if rng.u32(..times) == 0 { make(rng) } else { String::new() }
}

pub fn uuid(rng: &mut Rng) -> String {
    [8, 4, 4, 4, 12].map(|len| text(rng, HEX, len..=len)).join("-")
}

pub fn date(rng: &mut Rng) -> String {
    format!("{}-{:02}-{:02}", rng.u32(1900..2100), rng.u32(1..=12), rng.u32(1..=31))
}

pub fn colour(rng: &mut Rng) -> String {
    format!("#{}", text(rng, "0123456789abcdefABCDEF", 6..=6))
}

pub fn ipv4(rng: &mut Rng) -> String {
    [(); 4].map(|()| rng.u8(..).to_string()).join(".")
}

pub fn email(rng: &mut Rng) -> String {
    let first = text(rng, LOWER, 2..=9);
    let last = sometimes(rng, 2, |rng| format!(".{}", text(rng, LOWER, 3..=10)));
    let number = sometimes(rng, 3, |rng| text(rng, DIGITS, 1..=4));
    let host = text(rng, LOWER, 3..=10);
    let domain = ["com", "org", "net", "io", "de", "co.uk"][rng.usize(..6)];
    format!("{first}{last}{number}@{host}.{domain}")
}

pub fn semver(rng: &mut Rng) -> String {
    let stage = |rng: &mut Rng| ["alpha", "beta", "rc"][rng.usize(..3)];
    let pre = sometimes(rng, 3, |rng| format!("-{}.{}", stage(rng), rng.u32(..12)));
    let build = sometimes(rng, 6, |rng| format!("+{}", text(rng, HEX, 7..=7)));
    format!("{}.{}.{}{pre}{build}", rng.u32(..12), rng.u32(..40), rng.u32(..120))
}

pub fn json_number(rng: &mut Rng) -> String {
    let sign = sometimes(rng, 4, |_| "-".into());
    let digits = rng.u32(1..=8);
    let whole = rng.u32(..10_u32.pow(digits));
    let fraction = sometimes(rng, 2, |rng| format!(".{}", text(rng, DIGITS, 1..=8)));
    let exponent = sometimes(rng, 5, |rng| format!("e{}", rng.i32(-30..30)));
    format!("{sign}{whole}{fraction}{exponent}")
}

/// Half are ASCII; the rest are Latin with accents, Greek, Cyrillic or Chinese.
pub fn identifier(rng: &mut Rng) -> String {
    let letters = match rng.u32(..8) {
        0 => "abcdeéèfghiîklmnoöprsßtuü",
        1 => "αβγδεζηθικλμνξοπρστυφχψω",
        2 => "абвгдежзиклмнопрстуфхцчшыэюя",
        3 => "数据名字变量函数长度结果用户",
        _ => LOWER,
    };
    let first = text(rng, letters, 2..=8);
    let second = sometimes(rng, 2, |rng| format!("_{}", text(rng, letters, 2..=8)));
    first + &second + &sometimes(rng, 5, |rng| text(rng, DIGITS, 1..=2))
}

/// Prose of about `len` bytes, with an escape in every thousand and some letters beyond ASCII.
pub fn json_string(rng: &mut Rng, len: usize) -> String {
    let mut string = String::from('"');
    while string.len() < len {
        string += &text(rng, LOWER, 1..=9);
        string += match rng.u32(..500) {
            0 => r"\n",
            1 => r#"\""#,
            2 => r"\u00e9",
            3..8 => "é ",
            _ => " ",
        };
    }
    string + "\""
}

/// `word` with one character changed, dropped or added.
pub fn typo(rng: &mut Rng, word: &str) -> String {
    let mut symbols: Vec<char> = word.chars().collect();
    let (at, stray) = (rng.usize(..symbols.len()), char::from(rng.u8(b' '..=b'~')));
    match rng.u32(..4) {
        0 => drop(symbols.remove(at)),
        1 => symbols.insert(at, stray),
        _ => symbols[at] = stray,
    }
    symbols.into_iter().collect()
}
