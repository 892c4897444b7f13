//! A rough share of each byte in prose, logs and code. It only chooses between sound filters.

use std::sync::LazyLock;

use crate::lean::Gather;

/// What a pattern suggests that its haystacks are written in.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Script {
    Latin,
    /// Letters of two bytes.
    Narrow,
    /// Characters of three.
    Wide,
}

impl Script {
    pub(super) fn of(symbol: u32) -> Self {
        match symbol {
            ..0x80 => Self::Latin,
            0x80..0x800 => Self::Narrow,
            _ => Self::Wide,
        }
    }
}

pub(super) fn frequency(byte: u8, script: Script) -> f64 {
    static SHARES: LazyLock<[[f64; 256]; 3]> = LazyLock::new(|| {
        let whole: f64 = (0..0x80).map(|byte| estimate(byte, Script::Latin)).total();
        [Script::Latin, Script::Narrow, Script::Wide]
            .map(|script| std::array::from_fn(|byte| estimate(byte as u8, script) / whole))
    });
    SHARES[script as usize][byte as usize]
}

fn estimate(byte: u8, script: Script) -> f64 {
    const ENGLISH: &str = "etaoinsrhldcumfpgwybvkxjqz";
    const RUSSIAN: &str = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъ";
    // A letter's share falls by a steady factor with its rank. Its last byte stands for it.
    let by_rank = |letters: &str, byte: u8, first: f64, factor: f64| {
        let is_other = |letter: &char| letter.encode_utf8(&mut [0; 4]).bytes().last() != Some(byte);
        first * factor.powi(letters.chars().take_while(is_other).count() as i32)
    };
    let letter = |byte: u8| by_rank(ENGLISH, byte, 0.09, 0.87);
    match (byte, script) {
        (b' ', _) => 0.15,
        (b'a'..=b'z', _) => letter(byte),
        (b'A'..=b'Z', _) => 0.001 + letter(byte.to_ascii_lowercase()) / 20.0,
        // Digits are rare in prose, but fill logs.
        (b'\n' | b'.' | b',' | b'0'..=b'9', _) => 0.02,
        (b'-' | b'/' | b':' | b'"' | b'\'' | b'_' | b'\t' | b'(' | b')' | 0, _) => 0.008,
        (0x21..=0x7E, _) => 0.002,
        (0xC2..0xE0, Script::Narrow) => 0.25,
        // Most scripts of two-byte letters keep their capitals here.
        (0x90..0xB0, Script::Narrow) => 0.002,
        (0x80..0xC0, Script::Narrow) => 0.005 + by_rank(RUSSIAN, byte, 0.05, 0.9),
        // A pattern may name letters of both widths.
        (0xC2..0xE0, Script::Wide) => 0.1,
        (0xE0..0xF0, Script::Wide) => 0.08,
        (0x80..0xC0, Script::Wide) => 0.02,
        _ => 0.0001,
    }
}
