//! Writes `class_with`, and the kinds of neighbour that assertions see.

use crate::codegen::class_lookup;
use crate::codegen::kernel::{kernel, splice};
use crate::codegen::text::{bits_for, byte_static, integer_for, pack, put};
use crate::search::alphabet::{Alphabet, STRAY_ENDS, led_by, strays};
use crate::syntax::{Kind, RAW};

pub(super) fn emit(alphabet: &Alphabet) -> String {
    let Alphabet { classes, bytes, kinds, .. } = alphabet;
    let mut out = format!("const SKIP: usize = {};\n", classes.len());
    put!(out, "const EDGE: usize = {};", kinds.of(Kind::Edge) as u8);
    for (name, kinds) in [("behind", &alphabet.behind), ("ahead", &alphabet.ahead)] {
        let kinds: Vec<u8> = kinds.iter().map(|&kind| kind as u8).collect();
        let body = match kinds.iter().all(|&kind| kind == kinds[0]) {
            true => format!("let _ = class; {}", kinds[0]),
            false => format!("{} usize::from(KINDS[class()])", byte_static("KINDS", &kinds)),
        };
        put!(
            out,
            "#[inline(always)] fn kind_{name}(class: impl Fn() -> usize) -> usize {{ {body} }}"
        );
    }

    if let Some(table) =
        (0..256).map(|byte| class_of_byte(alphabet, byte)).collect::<Option<Vec<_>>>()
    {
        put!(
            out,
            "#[inline(always)] fn class_with(_: &[u8], _: usize, byte: u8, _: u8) -> usize {{ byte_class(usize::from(byte)) }}"
        );
        return out + &byte_class(&table, classes.len() + 1);
    }
    if *bytes {
        let symbol = |index: u32| if index % 256 < 0x80 { index % 256 } else { RAW + index };
        let table: Vec<u32> = (0..256 * STRAY_ENDS.len() as u32)
            .map(|index| classes.of(symbol(index)) as u32)
            .collect();
        put!(out, "const SEES_WORDS: bool = {};", kinds.needs_unicode());
        put!(
            out,
            "const WORD_KINDS: [usize; 2] = {:?};",
            [Kind::AsciiWord as u8, Kind::WideWord as u8]
        );
        out += &splice(kernel!("search/class_in_bytes"));
        out += &byte_class(&table, classes.len());
    } else {
        out += &splice(kernel!("search/class_in_text"));
        out += &class_lookup::narrow(classes);
    }
    out + &splice(kernel!("decode")) + &class_lookup::compact(classes)
}

/// The class of `byte`, if its neighbours have no say in it.
fn class_of_byte(alphabet: &Alphabet, byte: u32) -> Option<u32> {
    let classes = &alphabet.classes;
    let symbols = match alphabet.bytes {
        _ if byte < 0x80 => return Some(classes.of(byte) as u32),
        true => led_by(byte, byte).union(&strays(byte, byte)),
        false => led_by(byte, byte),
    };
    let Some(&(first, _)) = symbols.codes().first() else { return Some(classes.len() as u32) };
    let class = classes.of(first);
    let within =
        |&(low, high): &(u32, u32)| classes.of(low) == class && classes.is_uniform(low, high);
    symbols.codes().iter().all(within).then_some(class as u32)
}

fn byte_class(table: &[u32], classes: usize) -> String {
    format!(
        "#[inline(always)] fn byte_class(index: usize) -> usize {{
            {}::from_le_bytes(BYTE_CLASSES.as_chunks().0[index]) as usize
        }}\n{}",
        integer_for(classes),
        byte_static("BYTE_CLASSES", &pack(table, bits_for(classes).max(8))),
    )
}
