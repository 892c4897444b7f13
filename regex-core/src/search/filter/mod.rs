//! Chooses a quick test that rules out most places where a match might start.

mod prefixes;
mod probes;

pub(crate) use probes::{Probe, Test};

use super::alphabet::led_by;
use super::facts;
use crate::{Expr, SymbolSet};

/// A filter that lets a greater share of places through is no use.
const LEAKY: f64 = 0.15;
/// Probes that let no more than this through are good enough.
const SHARP: f64 = 0.002;
/// So many characters always fit in the block that the vector kernel looks at.
const LONGEST_RUN: usize = 15;

pub(crate) enum Filter {
    Probes(Vec<Probe>),
    /// So many characters in a row, each with a first byte whose nibbles have a bit in common.
    Run {
        length: usize,
        low: [u8; 16],
        high: [u8; 16],
    },
}

/// A filter for `expr`, whose matches have at least `min_len` bytes, if one would pay.
pub(super) fn choose(expr: &Expr, min_len: usize) -> Option<Filter> {
    let (probes, passing) = probes::choose(expr, min_len);
    match run(expr) {
        // Probes know little past a character of unknown width, so a run that does as well on ASCII
        // does better on the rest.
        Some((run, share)) if passing > SHARP && share <= LEAKY.min(2.0 * passing) => Some(run),
        _ => (passing <= LEAKY && !probes.is_empty()).then_some(Filter::Probes(probes)),
    }
}

/// The run that every match is, if it may have characters of several widths; and the share of places
/// that start one.
fn run(expr: &Expr) -> Option<(Filter, f64)> {
    let (length, symbols) = (facts::least_symbols(expr).min(LONGEST_RUN), facts::symbols(expr));
    let is_wide = symbols.codes().last()?.1 >= 0x80;
    if length < 4 || !is_wide || expr.has_raw_bytes() {
        return None;
    }
    let (mut rows, mut share) = ([0_u16; 16], 0.0);
    for byte in (0..0x80).chain(0xC2..=0xF4) {
        let starts = if byte < 0x80 { SymbolSet::between(byte, byte) } else { led_by(byte, byte) };
        if starts.codes().iter().any(|&(low, high)| symbols.meets(low, high)) {
            rows[byte as usize >> 4] |= 1 << (byte & 15);
            share += frequency(byte as u8, false);
        }
    }
    // A bit for each distinct row; the last bit serves for any rows too many.
    let (mut low, mut high, mut distinct) = ([0; 16], [0; 16], Vec::new());
    for (nibble, &row) in rows.iter().enumerate().filter(|&(_, &row)| row != 0) {
        if !distinct.contains(&row) {
            distinct.push(row);
        }
        high[nibble] = 1 << distinct.iter().take_while(|&&known| known != row).count().min(7);
        (0..16).filter(|bit| row >> bit & 1 == 1).for_each(|bit| low[bit] |= high[nibble]);
    }
    Some((Filter::Run { length, low, high }, share.powi(length as i32)))
}

/// A rough share of `byte` in prose, logs and code; `foreign` if the text is not in Latin letters.
fn frequency(byte: u8, foreign: bool) -> f64 {
    const BY_RANK: &[u8] = b"etaoinsrhldcumfpgwybvkxjqz";
    let letter = |byte: u8| {
        0.09 * 0.87_f64.powi(BY_RANK.iter().take_while(|&&other| other != byte).count() as i32)
    };
    match byte {
        b' ' => 0.15,
        b'a'..=b'z' => letter(byte),
        b'A'..=b'Z' => 0.001 + letter(byte.to_ascii_lowercase()) / 20.0,
        b'\n' | b'.' | b',' => 0.02,
        b'0'..=b'9' | b'-' | b'/' | b':' | b'"' | b'\'' | b'_' | b'\t' | 0 => 0.008,
        0x21..=0x7E => 0.002,
        0xC2.. if foreign => 0.25,
        // Most scripts of two-byte letters keep their capitals here.
        0x90..0xB0 if foreign => 0.004,
        0x80.. if foreign => 0.025,
        _ => 0.0001,
    }
}
