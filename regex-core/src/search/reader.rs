//! The tables with which the engines find the class of a byte.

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
    Decoding { ascii: Vec<u8>, trie: Trie, strays: Packed, words: Vec<u8> },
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
        let ascii = byte_classes(classes)[..0x80].to_vec();
        let beyond = (0x80..0x100).map(|byte| u8::try_from(class_of_byte(alphabet, byte)?).ok());
        if let Some(beyond) = beyond.collect::<Option<Vec<_>>>() {
            return Self::ByByte([ascii, beyond].concat());
        } else if !alphabet.bytes && classes.len() < 255 {
            let (trie, wide) = wide_trie(classes);
            return Self::InText { narrow: pack(&trie::narrow(classes), 8), trie, wide };
        }
        let stray = |index: u32| match alphabet.bytes {
            true => classes.of(RAW + index / 128 * 256 + 0x80 + index % 128) as u32,
            false => classes.len() as u32,
        };
        let strays: Vec<u32> = (0..128 * STRAY_ENDS.len() as u32).map(stray).collect();
        let is_word = |kind: &Kind| matches!(kind, Kind::AsciiWord | Kind::WideWord).into();
        let sees_words = alphabet.bytes && alphabet.kinds.needs_unicode();
        Self::Decoding {
            ascii,
            trie: Trie::new(&Vec::from_iter(classes.runs().take_while(|run| run.0 < RAW))),
            strays: Packed::new(&strays, bits_for(classes.len() + 1)),
            words: if sees_words {
                alphabet.ahead.iter().map(is_word).collect()
            } else {
                Vec::new()
            },
        }
    }
}

/// A trie for the characters of three and four bytes that numbers their classes afresh, and the class
/// for each of its numbers.
fn wide_trie(classes: &Classes) -> (Trie, Vec<u8>) {
    let (mut wide, mut numbers, mut runs) = (Vec::new(), [usize::MAX; 256], Vec::new());
    for (low, high, class) in classes.runs().filter(|run| run.1 >= 0x800) {
        if numbers[class] == usize::MAX {
            numbers[class] = wide.len();
            wide.push(class as u8);
        }
        runs.push((if low <= 0x800 { 0 } else { low }, high, numbers[class]));
    }
    (Trie::new(&runs), wide)
}

/// The class of `byte`, which is beyond ASCII, if its neighbours have no say in it.
fn class_of_byte(alphabet: &Alphabet, byte: u32) -> Option<usize> {
    let classes = &alphabet.classes;
    if classes.is_uniform(0x80, classes.last_symbol()) {
        let is_skipped = !alphabet.bytes && byte < 0xC0;
        return Some(if is_skipped { classes.len() } else { classes.of(0x80) });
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
