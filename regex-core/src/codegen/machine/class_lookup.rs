//! Writes `class_of`, the function from a character to its class.

use crate::classes::Classes;
use crate::codegen::text::{byte_static, char_literal, put, range_pattern};
use crate::lean::Gather;
use crate::set::group_ranges;
use crate::tables::Packed;
use crate::tables::trie::Trie;

/// The runs of `classes` beyond ASCII.
pub(super) fn wide_runs(classes: &Classes) -> impl Iterator<Item = (u32, u32, usize)> + '_ {
    let last = u32::from(char::MAX);
    let wide = classes.runs().filter(move |run| run.1 >= 0x80 && run.0 <= last);
    wide.map(move |(low, high, class)| (low.max(0x80), high.min(last), class))
}

/// Whether there are too many runs beyond ASCII to write them out as ranges.
pub(super) fn is_intricate(classes: &Classes) -> bool {
    wide_runs(classes).nth(24).is_some()
}

/// `class_of` for characters beyond ASCII, as a `match`.
pub(super) fn as_match(classes: &Classes) -> String {
    let mut groups = group_ranges(wide_runs(classes).map(|run| (run.0, run.1, run.2 as u32)));
    let most_ranges = (0..groups.len()).max_by_key(|&group| groups[group].0.len());
    let otherwise = most_ranges.map_or(0, |group| groups.remove(group).1);
    let mut out = String::from("/// The class of a character beyond ASCII.\n");
    put!(out, "#[inline] const fn class_of(symbol: char) -> usize {{ match symbol {{");
    for (ranges, class) in groups {
        put!(out, "{} => {class},", range_pattern(&ranges, char_literal));
    }
    put!(out, "_ => {otherwise}, }} }}");
    out
}

/// `class_of` in its faster and smaller form: a `match` for a few ranges, or else a trie.
pub(super) fn class_of(classes: &Classes) -> String {
    if !is_intricate(classes) {
        return as_match(classes);
    }
    let (mut fields, mut tables) = (String::new(), String::new());
    let Trie { roots, branches, leaves } = Trie::new(&classes.runs().list());
    for (name, Packed { bytes, bits }) in
        [("ROOTS", roots), ("BRANCHES", branches), ("LEAVES", leaves)]
    {
        let field = name.to_lowercase();
        put!(fields, "{field}: engine::text::packed::Packed {{ bytes: &{name}, bits: {bits} }},");
        tables += &byte_static(name, &bytes);
    }
    format!(
        "/// The class of a character.
        #[inline(always)] const fn class_of(symbol: char) -> usize {{
            let trie = engine::text::trie::Trie {{ {fields} }};
            trie.get(symbol) as usize
        }}\n{tables}"
    )
}
