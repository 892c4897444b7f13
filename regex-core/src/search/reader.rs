//! The tables with which the engines find the class of a byte.

use regex_engine::encoding::{BY_TWO_BYTES, UNSETTLED};

use super::alphabet::{Alphabet, STRAY_ENDS, led_by, strays};
use crate::classes::Classes;
use crate::lean::Gather;
use crate::syntax::{Kind, RAW};
use crate::tables::trie::Trie;
use crate::tables::{Packed, bits_for, byte_classes};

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
    InText(Vec<u8>, Decoding),
    Decoding(Decoding),
}

pub(crate) struct Decoding {
    pub(crate) by_byte: Vec<u8>,
    pub(crate) trie: Trie,
    pub(crate) wide: Packed,
    pub(crate) strays: Packed,
    pub(crate) words: Vec<u8>,
}

impl Reader {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        let kinds = |kinds: &[Kind]| {
            let mut kinds: Vec<u8> = kinds.iter().map(|&kind| kind as u8).list();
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
        for byte in 0x80..0x100 {
            by_byte.push(settled(byte).unwrap_or(UNSETTLED));
        }
        if !by_byte.contains(&UNSETTLED) {
            return Self::ByByte(by_byte);
        }
        let (trie, wide) = wide_trie(classes);
        let is_small_text = !alphabet.bytes && classes.len() < UNSETTLED.into();
        let is_foreign = is_small_text && tells_letters_apart(classes, &by_byte);
        let stray = |index: u32| match alphabet.bytes {
            true => classes.of(RAW + index / 128 * 256 + 0x80 + index % 128) as u32,
            false => classes.len() as u32,
        };
        let strays = if is_small_text { 0 } else { 128 * STRAY_ENDS.len() as u32 };
        let is_word = |kind: &Kind| matches!(kind, Kind::AsciiWord | Kind::WideWord).into();
        let sees_words = alphabet.bytes && alphabet.kinds.needs_unicode();
        let bits = bits_for(classes.len() + 1).max(8);
        let decoding = Decoding {
            by_byte,
            trie,
            wide: Packed::new(&wide, bits),
            strays: Packed::new(&(0..strays).map(stray).list(), bits),
            words: if sees_words { alphabet.ahead.iter().map(is_word).list() } else { Vec::new() },
        };
        if is_foreign {
            Self::InText(by_two_bytes(classes), decoding)
        } else {
            Self::Decoding(decoding)
        }
    }
}

/// Whether a class starts within an alphabet beyond Latin, or first bytes do not settle Cyrillic or
/// Chinese. Haystacks may then be full of characters that would have to be decoded. `\w`, `\d` and
/// `\s` alone, which most patterns have, do not make it so.
fn tells_letters_apart(classes: &Classes, by_byte: &[u8]) -> bool {
    let is_letter =
        |class| matches!(classes.least(class), 0x370..0x660 | 0x900..0x2000 | 0x3040..0xD800);
    (0..classes.len()).any(is_letter)
        || [0xD0, 0xD1, 0xE5, 0xE6].iter().any(|&lead| by_byte[lead] == UNSETTLED)
}

fn by_two_bytes(classes: &Classes) -> Vec<u8> {
    let mut table = byte_classes(classes)[..0x80].to_vec();
    table.resize(0xC0, classes.len() as u8);
    table.resize(BY_TWO_BYTES, UNSETTLED);
    // The first byte's place, the characters with it, and the bits that two bytes leave open.
    for (first, characters, bits) in
        [(0, 0x80..0x800, 0), (32, 0x800..0x1_0000, 6), (48, 0x1_0000..RAW, 12)]
    {
        for (low, high, class) in classes.runs() {
            let (low, end) = (low.max(characters.start), (high + 1).min(characters.end));
            for block in low.div_ceil(1 << bits)..end >> bits {
                table[0xC0 + 64 * first + block as usize] = class as u8;
            }
        }
    }
    table
}

/// A trie for the characters beyond ASCII that numbers their classes afresh, and the class for each of
/// its numbers.
pub(crate) fn wide_trie(classes: &Classes) -> (Trie, Vec<u32>) {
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
