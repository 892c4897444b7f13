//! Writes `class_of`, the function from a character to its class.

use super::kernel::{kernel, splice};
use super::text::{bits_for, byte_static, char_literal, integer_for, pack, put, range_pattern};
use crate::classes::Classes;
use crate::intern::Interner;
use crate::set::group_ranges;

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
pub(super) fn compact(classes: &Classes) -> String {
    if is_intricate(classes) { as_trie(classes) } else { as_match(classes) }
}

/// `narrow_class`. Its extra classes come after all the others.
pub(super) fn narrow(classes: &Classes) -> String {
    let table = narrow_table(classes);
    let mut out = splice(kernel!("narrow_class"));
    put!(out, "type Class = {};", integer_for(classes.len() + 2));
    out + &byte_static("NARROW_CLASSES", &pack(&table, bits_for(classes.len() + 2).max(8)))
}

pub(super) fn narrow_table(classes: &Classes) -> Vec<u32> {
    // By byte up to 256; from there, the characters U+0080 to U+07FF.
    let mut table = vec![classes.len() as u32; 0x900];
    table[0xE0..0x100].fill(classes.len() as u32 + 1);
    for (low, high, class) in classes.runs().take_while(|run| run.0 < 0x800) {
        let (low, end) = (low as usize, high.min(0x7FF) as usize + 1);
        table[low.min(0x80)..end.min(0x80)].fill(class as u32);
        table[low.max(0x80) + 0x80..end.max(0x80) + 0x80].fill(class as u32);
    }
    table
}

/// Three levels, indexed by six bits each below the top; equal blocks are stored once.
pub(super) fn trie_levels(classes: &Classes) -> [(&'static str, Vec<u32>, usize); 3] {
    let runs: Vec<_> = classes.runs().collect();
    let mut run = 0;
    let (mut leaves, mut branches) = (Interner::new(), Interner::new());
    let mut roots = Vec::new();
    for base in (0..=u32::from(char::MAX)).step_by(4096) {
        let mut branch = Vec::with_capacity(64);
        while branch.len() < 64 {
            let low = base + 64 * branch.len() as u32;
            run += runs[run..].iter().take_while(|run| run.1 < low).count();
            let mut leaf = [0; 64];
            for &(first, _, class) in runs[run..].iter().take_while(|run| run.0 < low + 64) {
                leaf[first.saturating_sub(low) as usize..].fill(class as u32);
            }
            let repeats = ((runs[run].1 + 1 - low) / 64).max(1) as usize;
            branch.resize((branch.len() + repeats).min(64), leaves.intern(&leaf));
        }
        roots.push(branches.intern(&branch));
    }
    let flat =
        |blocks: &Interner| (0..blocks.len()).flat_map(|id| blocks.get(id)).copied().collect();
    [
        ("ROOTS", roots, bits_for(branches.len()).max(8)),
        ("BRANCHES", flat(&branches), bits_for(leaves.len()).max(8)),
        ("LEAVES", flat(&leaves), bits_for(classes.len())),
    ]
}

fn as_trie(classes: &Classes) -> String {
    let levels = trie_levels(classes);
    let mut out = splice(kernel!("class_trie"));
    put!(out, "const TRIE_BITS: [usize; 3] = {:?};", levels.each_ref().map(|level| level.2));
    for (name, values, bits) in levels {
        out += &byte_static(&format!("TRIE_{name}"), &pack(&values, bits));
    }
    out
}

/// `class_of` in its faster and smaller form: a `match` for a few ranges, or else a trie.
pub(super) fn class_of(classes: &Classes) -> String {
    if !is_intricate(classes) {
        return as_match(classes);
    }
    let (mut fields, mut tables) = (String::new(), String::new());
    for (name, values, bits) in trie_levels(classes) {
        let field = name.to_lowercase();
        put!(fields, "{field}: engine::text::packed::Packed {{ bytes: &{name}, bits: {bits} }},");
        tables += &byte_static(name, &pack(&values, bits));
    }
    format!(
        "/// The class of a character.
        #[inline(always)] const fn class_of(symbol: char) -> usize {{
            let trie = engine::text::trie::Trie {{ {fields} }};
            trie.get(symbol) as usize
        }}\n{tables}"
    )
}
