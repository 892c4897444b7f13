//! The tables with which the engines find the class of a byte.

use regex_engine::encoding::UNSETTLED;

use super::alphabet::{Alphabet, STRAY_ENDS, led_by, strays};
use crate::classes::Classes;
use crate::syntax::{Kind, RAW};
use crate::tables::trie::{self, Trie};
use crate::tables::{Packed, bits_for, byte_classes, pack};

/// For the engine's `Alphabet`.
pub(crate) struct Reader {
    pub(crate) classes: Lookup,
    pub(crate) skip: usize,
    pub(crate) is_text: bool,
    pub(crate) edge: u8,
    pub(crate) behind: Vec<u8>,
    pub(crate) ahead: Vec<u8>,
}

/// Each is the engine's type of that name.
pub(crate) enum Lookup {
    ByByte(Vec<u8>),
    InText { narrow: Vec<u8>, trie: Trie, wide: Vec<u8> },
    Decoding { by_byte: Vec<u8>, trie: Trie, wide: Packed, strays: Packed, words: Vec<u8> },
}

impl Reader {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        let kinds = |kinds: &[Kind]| {
            let mut kinds: Vec<u8> = kinds.iter().map(|&kind| kind as u8).collect();
            if kinds.iter().all(|&kind| kind == kinds[0]) {
                kinds.truncate(1);
            } else {
                // For the class `skip`, which a filter may stop at.
                kinds.push(Kind::Other as u8);
            }
            kinds
        };
        Self {
            classes: Lookup::new(alphabet),
            skip: alphabet.classes.len(),
            is_text: !alphabet.bytes,
            edge: alphabet.kinds.of(Kind::Edge) as u8,
            behind: kinds(&alphabet.behind),
            ahead: kinds(&alphabet.ahead),
        }
    }
}

impl Lookup {
    fn new(alphabet: &Alphabet) -> Self {
        let classes = &alphabet.classes;
        let mut by_byte = byte_classes(classes)[..0x80].to_vec();
        let settled = |byte| class_of_byte(alphabet, byte).and_then(|class| class.try_into().ok());
        by_byte.extend((0x80..0x100).map(|byte| settled(byte).unwrap_or(UNSETTLED)));
        if !by_byte.contains(&UNSETTLED) {
            return Self::ByByte(by_byte);
        }
        let (trie, wide) = wide_trie(classes);
        let is_small_text = !alphabet.bytes && classes.len() < UNSETTLED.into();
        if is_small_text && names_two_byte_letters(classes) {
            return Self::InText {
                narrow: pack(&trie::narrow(classes), 8),
                trie,
                wide: pack(&wide, 8),
            };
        }
        let stray = |index: u32| match alphabet.bytes {
            true => classes.of(RAW + index / 128 * 256 + 0x80 + index % 128) as u32,
            false => classes.len() as u32,
        };
        let strays = if is_small_text { 0 } else { 128 * STRAY_ENDS.len() as u32 };
        let is_word = |kind: &Kind| matches!(kind, Kind::AsciiWord | Kind::WideWord).into();
        let sees_words = alphabet.bytes && alphabet.kinds.needs_unicode();
        let bits = bits_for(classes.len() + 1).max(8);
        Self::Decoding {
            by_byte,
            trie,
            wide: Packed::new(&wide, bits),
            strays: Packed::new(&Vec::from_iter((0..strays).map(stray)), bits),
            words: if sees_words {
                alphabet.ahead.iter().map(is_word).collect()
            } else {
                Vec::new()
            },
        }
    }
}

/// Whether some class starts among the alphabets of two-byte letters, from Greek on. Then haystacks
/// are likely to be full of them, and their first bytes settle little.
fn names_two_byte_letters(classes: &Classes) -> bool {
    (0..classes.len()).any(|class| (0x370..0x660).contains(&classes.least(class)))
}

/// A trie for the characters beyond ASCII that numbers their classes afresh, and the class for each of
/// its numbers.
fn wide_trie(classes: &Classes) -> (Trie, Vec<u32>) {
    let (mut wide, mut numbers, mut runs) =
        (Vec::new(), vec![usize::MAX; classes.len()], Vec::new());
    for (low, high, class) in classes.runs().filter(|run| run.1 >= 0x80 && run.0 < RAW) {
        if numbers[class] == usize::MAX {
            numbers[class] = wide.len();
            wide.push(class as u32);
        }
        runs.push((if low <= 0x80 { 0 } else { low }, high, numbers[class]));
    }
    (Trie::new(&runs), wide)
}

/// The class of `byte`, which is beyond ASCII, if its neighbours have no say in it.
fn class_of_byte(alphabet: &Alphabet, byte: u32) -> Option<usize> {
    let classes = &alphabet.classes;
    if !alphabet.bytes && byte < 0xC0 {
        return Some(classes.len());
    } else if classes.is_uniform(0x80, classes.last_symbol()) {
        return Some(classes.of(0x80));
    }
    let symbols = match alphabet.bytes {
        true => led_by(byte, byte).union(&strays(byte, byte)),
        false => led_by(byte, byte),
    };
    let Some(&(first, _)) = symbols.codes().first() else { return Some(classes.len()) };
    let class = classes.of(first);
    let within =
        |&(low, high): &(u32, u32)| classes.of(low) == class && classes.is_uniform(low, high);
    symbols.codes().iter().all(within).then_some(class)
}
