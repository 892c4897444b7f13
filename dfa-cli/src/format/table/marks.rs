//! The signs and words that make a state a start state or a final one.

use std::ops::BitOrAssign;

/// Longer signs come first. The two private characters are Word's arrows.
const START_SIGNS: [&str; 20] = [
    "-->", "->", "–>", "—>", "−>", "=>", "→", "⟶", "⇒", "⟹", "↦", "➔", "➜", "➡", "🡪", "▶", "►",
    "\u{f0e0}", "\u{f0ae}", ">",
];
const FINAL_SIGNS: [&str; 10] = ["*", "∗", "★", "⋆", "＊", "←", "⟵", "⇐", "<--", "<-"];
const BOTH_SIGNS: [&str; 6] = ["<->", "<=>", "↔", "⇔", "⇄", "⇆"];

/// The marks that a row carries.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Marks {
    pub(super) start: bool,
    pub(super) accepting: bool,
}

impl BitOrAssign for Marks {
    fn bitor_assign(&mut self, other: Self) {
        self.start |= other.start;
        self.accepting |= other.accepting;
    }
}

impl Marks {
    pub(super) const NONE: Self = Self { start: false, accepting: false };
    pub(super) const START: Self = Self { start: true, accepting: false };
    pub(super) const FINAL: Self = Self { start: false, accepting: true };
    pub(super) const BOTH: Self = Self { start: true, accepting: true };

    /// Notes the marks on either side of `cell`, and returns what is between them.
    pub(super) fn take<'a>(&mut self, mut cell: &'a str) -> &'a str {
        while let Some((marks, rest)) = Self::outermost(cell.trim()) {
            *self |= marks;
            cell = rest;
        }
        cell.trim()
    }

    fn outermost(cell: &str) -> Option<(Self, &str)> {
        let before = |signs: &[&str]| signs.iter().find_map(|sign| cell.strip_prefix(sign));
        let after = || FINAL_SIGNS.iter().find_map(|sign| cell.strip_suffix(sign));
        let remark = || {
            let (rest, words) = cell.strip_suffix(')')?.rsplit_once('(')?;
            Some((Self::from_words(words)?, rest))
        };
        let labelled_arrow = || {
            let rest = cell.strip_prefix("start").or_else(|| cell.strip_prefix("Start"))?;
            START_SIGNS.iter().find_map(|sign| rest.trim_start().strip_prefix(sign))
        };
        (before(&BOTH_SIGNS).map(|rest| (Self::BOTH, rest)))
            .or_else(|| {
                before(&START_SIGNS).or_else(labelled_arrow).map(|rest| (Self::START, rest))
            })
            .or_else(|| before(&FINAL_SIGNS).or_else(after).map(|rest| (Self::FINAL, rest)))
            .or_else(remark)
    }

    /// The marks of a cell that holds signs and nothing else.
    pub(super) fn from_signs(cell: &str) -> Option<Self> {
        let mut marks = Self::NONE;
        (marks.take(cell).is_empty() && marks != Self::NONE).then_some(marks)
    }

    /// The marks that a phrase such as `start, final` or `Accepting state?` names.
    pub(super) fn from_words(phrase: &str) -> Option<Self> {
        let mut marks = Self::NONE;
        for word in phrase.split([' ', ',', '/', '?', '&']).filter(|word| !word.is_empty()) {
            match &*word.to_lowercase() {
                "start" | "starting" | "initial" => marks.start = true,
                "final" | "accept" | "accepts" | "accepting" => marks.accepting = true,
                word if is_filler(word) => {}
                _ => return None,
            }
        }
        (marks != Self::NONE).then_some(marks)
    }

    /// What `cell` says in a column that asks whether a state has these marks.
    pub(super) fn answer(self, cell: &str) -> Option<Self> {
        match &*cell.to_lowercase() {
            "1" | "1.0" | "yes" | "y" | "true" | "✓" | "✔" | "*" | "+" => Some(self),
            "0" | "0.0" | "no" | "n" | "false" | "✗" | "✘" | "" | "-" | "–" | "—" | "reject" => {
                Some(Self::NONE)
            }
            _ => Self::from_words(cell).or_else(|| Self::from_signs(cell)),
        }
    }
}

/// Whether `word` adds nothing to a phrase about marks.
pub(super) fn is_filler(word: &str) -> bool {
    ["state", "states", "state(s)", "is", "are", "the", "and", "only", "both", "set", "of"]
        .iter()
        .any(|filler| word.eq_ignore_ascii_case(filler))
}
