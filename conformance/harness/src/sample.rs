//! Random words of a pattern, drawn from its syntax tree, for which no DFA is needed.
//!
//! A counted repeat often gets its bound or one more, which a walk of a DFA seldom reaches.
//! Assertions are ignored, so a word need not match: the oracle says whether it does.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

/// Repeats take their least count once a word is this long.
const LONG: usize = 2000;

pub(crate) fn word(hir: &Hir, rng: &mut Rng) -> String {
    let (mut word, mut pending, narrow) = (Vec::new(), vec![hir], rng.bool());
    while let Some(hir) = pending.pop() {
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => {}
            HirKind::Literal(literal) => word.extend(&literal.0),
            HirKind::Class(Class::Bytes(class)) => {
                word.extend(rng.choice(class.ranges()).map(|r| rng.u8(r.start()..=r.end())));
            }
            HirKind::Class(Class::Unicode(class)) => {
                let ascii = class.ranges().iter().filter(|r| r.start().is_ascii()).count();
                let among = if narrow && ascii > 0 { ascii } else { class.ranges().len() };
                let Some(range) = rng.choice(&class.ranges()[..among]) else { continue };
                let last = if narrow && ascii > 0 { range.end().min('\x7f') } else { range.end() };
                word.extend(rng.char(range.start()..=last).encode_utf8(&mut [0; 4]).bytes());
            }
            HirKind::Repetition(repeat) => {
                let count = match (repeat.max, rng.u8(..8)) {
                    _ if word.len() > LONG => repeat.min,
                    (Some(max), 0) => max,
                    (Some(max), 1) if max > 1 => max + 1,
                    (max, _) => rng.u32(repeat.min..=max.unwrap_or(u32::MAX).min(repeat.min + 4)),
                };
                pending.extend((0..count).map(|_| &*repeat.sub));
            }
            HirKind::Capture(group) => pending.push(&group.sub),
            HirKind::Concat(parts) => pending.extend(parts.iter().rev()),
            HirKind::Alternation(choices) => pending.extend(rng.choice(choices)),
        }
    }
    String::from_utf8_lossy(&word).into_owned()
}
