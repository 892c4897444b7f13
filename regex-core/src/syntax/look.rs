//! Assertions such as `^` and `\b`: conditions on what stands before and after a position.
//!
//! Every assertion sees its two neighbours only as one of a few kinds, so it is just the set of
//! pairs of kinds at which it holds.

use regex_syntax::hir;

use crate::SymbolSet;
use crate::lean::Gather;

/// What stands on one side of a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// The start or the end of the input.
    Edge,
    LineFeed,
    CarriageReturn,
    AsciiWord,
    /// A word character beyond ASCII.
    WideWord,
    Other,
    /// A byte that starts, or ends, no character.
    Invalid,
}

impl Kind {
    pub(crate) const ALL: [Self; 7] = [
        Self::Edge,
        Self::LineFeed,
        Self::CarriageReturn,
        Self::AsciiWord,
        Self::WideWord,
        Self::Other,
        Self::Invalid,
    ];

    /// The characters of this kind.
    fn chars(self) -> SymbolSet {
        let word = || super::regex::word_characters();
        match self {
            Self::Edge | Self::Invalid => SymbolSet::default(),
            Self::LineFeed => '\n'.into(),
            Self::CarriageReturn => '\r'.into(),
            Self::AsciiWord => ['0'..='9', 'A'..='Z', '_'..='_', 'a'..='z'].into_iter().collect(),
            Self::WideWord => word().intersection(&SymbolSet::between(0x80, char::MAX.into())),
            Self::Other => SymbolSet::every_char(),
        }
    }
}

/// A condition on the two neighbours of a position, such as `^` or `\b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Look(
    /// Bit `8 * before + after` is set where the condition holds.
    pub(crate) u64,
);

impl Look {
    pub(crate) fn new(holds: impl Fn(Kind, Kind) -> bool) -> Self {
        let mut open = 0;
        for before in Kind::ALL {
            for after in Kind::ALL {
                if holds(before, after) {
                    open |= 1 << (8 * before as u8 + after as u8);
                }
            }
        }
        Self(open)
    }

    /// The kinds that may follow `before`, a bit for each.
    pub(crate) fn after(self, before: Kind) -> u8 {
        (self.0 >> (8 * before as u8)) as u8
    }

    pub(crate) fn holds(self, before: Kind, after: Kind) -> bool {
        self.after(before) >> after as u8 & 1 == 1
    }

    /// The `regex` crate's meaning of an assertion.
    pub(super) fn from_hir(look: hir::Look) -> Self {
        use Kind::{AsciiWord, CarriageReturn, Edge, Invalid, LineFeed, WideWord};
        use hir::Look as L;
        let ascii = |kind| kind == AsciiWord;
        let word = |kind| matches!(kind, AsciiWord | WideWord);
        // An assertion that needs no word character still never holds inside a character.
        let other = |kind| !word(kind) && kind != Invalid;
        let line = |kind| matches!(kind, Edge | LineFeed | CarriageReturn);
        Self::new(|before, after| match look {
            L::Start => before == Edge,
            L::End => after == Edge,
            L::StartLF => matches!(before, Edge | LineFeed),
            L::EndLF => matches!(after, Edge | LineFeed),
            L::StartCRLF => line(before) && (before, after) != (CarriageReturn, LineFeed),
            L::EndCRLF => line(after) && (before, after) != (CarriageReturn, LineFeed),
            L::WordAscii => ascii(before) != ascii(after),
            L::WordAsciiNegate => ascii(before) == ascii(after),
            L::WordUnicode => word(before) != word(after),
            L::WordUnicodeNegate => word(before) && word(after) || other(before) && other(after),
            L::WordStartAscii => !ascii(before) && ascii(after),
            L::WordEndAscii => ascii(before) && !ascii(after),
            L::WordStartUnicode => !word(before) && word(after),
            L::WordEndUnicode => word(before) && !word(after),
            L::WordStartHalfAscii => !ascii(before),
            L::WordEndHalfAscii => !ascii(after),
            L::WordStartHalfUnicode => other(before),
            L::WordEndHalfUnicode => other(after),
        })
    }
}

/// The kinds of neighbour, as far as some assertions can tell them apart. A kind that they take
/// for `Other` is `Other`, so a pattern pays only for the distinctions that it draws.
pub(crate) struct Kinds([Kind; 7]);

impl Kinds {
    pub(crate) fn seen_by(looks: &[Look]) -> Self {
        Self(Kind::ALL.map(|kind| {
            let alike = |look: &Look| {
                look.after(kind) == look.after(Kind::Other)
                    && Kind::ALL.iter().all(|&b| look.holds(b, kind) == look.holds(b, Kind::Other))
            };
            if looks.iter().all(alike) { Kind::Other } else { kind }
        }))
    }

    pub(crate) fn of(&self, kind: Kind) -> Kind {
        self.0[kind as usize]
    }

    /// Whether characters beyond ASCII have to be told apart.
    pub(crate) fn needs_unicode(&self) -> bool {
        self.of(Kind::WideWord) != Kind::Other
    }

    /// All characters, cut by kind.
    pub(crate) fn chars(&self) -> Vec<(Kind, SymbolSet)> {
        let told_apart = Kind::ALL.into_iter().filter(|&kind| self.of(kind) == kind);
        let mut taken = SymbolSet::default();
        let sets = told_apart.map(|kind| {
            let set = kind.chars().difference(&taken);
            taken = taken.union(&set);
            (kind, set)
        });
        sets.filter(|(_, set)| !set.is_empty()).list()
    }
}
