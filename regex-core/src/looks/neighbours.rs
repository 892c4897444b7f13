//! A small machine that reads the input and tells what kind of thing stands on each side.
//!
//! Over characters it only remembers the last kind. Over bytes, a Unicode word boundary needs it to
//! decode: it follows the `regex` crate, which looks back at most four bytes for the start of a
//! character and takes whatever decodes there.

use crate::dfa::DEAD;
use crate::lean::Gather;
use crate::limits::Budget;
use crate::set::group_ranges;
use crate::syntax::{Kind, Kinds};
use crate::{Dfa, Error, Expr, Nfa, SymbolSet};

pub(super) struct Neighbours {
    /// The first is the start of the input.
    pub(super) contexts: Vec<Context>,
}

pub(super) struct Context {
    pub(super) behind: Kind,
    pub(super) ways: Vec<Way>,
}

pub(super) struct Way {
    pub(super) set: SymbolSet,
    /// The kind of what starts with this symbol, if the symbol alone shows it.
    pub(super) starts: Option<Kind>,
    /// The kind that the character under way turns out to have, if this symbol settles it.
    pub(super) ends: Option<Kind>,
    pub(super) to: u32,
}

impl Neighbours {
    pub(super) fn new(kinds: &Kinds, last_symbol: u32, budget: &mut Budget) -> Result<Self, Error> {
        let chars = kinds.chars();
        if last_symbol == u32::from(u8::MAX) && kinds.needs_unicode() {
            return Decoder::new(&chars, budget)?.explore(budget);
        }
        let symbols = SymbolSet::between(0, last_symbol);
        let context = |behind| {
            let ways = chars.iter().zip(1..).map(|((kind, set), to)| Way {
                set: set.intersection(&symbols),
                starts: Some(*kind),
                ends: None,
                to,
            });
            Context { behind, ways: ways.list() }
        };
        let behind = [Kind::Edge].into_iter().chain(chars.iter().map(|(kind, _)| *kind));
        Ok(Self { contexts: behind.map(context).list() })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// After something of this kind, which started this many bytes ago.
    After(Kind, u8),
    /// This many bytes into a character, in these states of the DFAs for any and for a word one.
    Inside(u8, u32, u32),
}

const LOST: Place = Place::After(Kind::Invalid, 4);

struct Decoder<'c> {
    chars: &'c [(Kind, SymbolSet)],
    any: Dfa,
    word: Dfa,
}

impl<'c> Decoder<'c> {
    fn new(chars: &'c [(Kind, SymbolSet)], budget: &mut Budget) -> Result<Self, Error> {
        let mut dfa_for = |set: SymbolSet| {
            let bytes = Expr::Symbol(set).to_bytes(budget)?;
            Dfa::minimal_for(&Nfa::thompson_over(&bytes, u8::MAX.into(), budget)?, budget)
        };
        let word = chars.iter().find(|(kind, _)| *kind == Kind::WideWord);
        let word = dfa_for(word.map(|(_, set)| set.clone()).unwrap_or_default())?;
        Ok(Self { chars, word, any: dfa_for(SymbolSet::every_char())? })
    }

    /// What starts at `byte`, what it ends, and the place after it.
    fn read(&self, place: Place, byte: u32) -> (Option<Kind>, Option<Kind>, Place) {
        let onwards = |any, word| {
            (self.any.table.on_symbol(any, byte), self.word.table.on_symbol(word, byte))
        };
        let broken = matches!(place, Place::Inside(..)).then_some(Kind::Invalid);
        match (byte, place) {
            (0..0x80, _) => {
                let kind =
                    self.chars.iter().find(|(_, set)| set.has(byte)).map_or(Kind::Other, |c| c.0);
                (Some(kind), broken, Place::After(kind, 1))
            }
            (0xC0.., _) => match onwards(0, 0) {
                (DEAD, _) => (Some(Kind::Invalid), broken, LOST),
                (any, word) => (None, broken, Place::Inside(1, any, word)),
            },
            (_, Place::Inside(len, any, word)) => match onwards(any, word) {
                (DEAD, _) => (Some(Kind::Invalid), broken, LOST),
                (any, word) if self.any.accepting[any as usize] => {
                    let kind = if word == DEAD { Kind::Other } else { Kind::WideWord };
                    (Some(Kind::Invalid), Some(kind), Place::After(kind, len + 1))
                }
                (any, word) => (Some(Kind::Invalid), None, Place::Inside(len + 1, any, word)),
            },
            (_, Place::After(kind, age @ 1..4)) => {
                let is_word = matches!(kind, Kind::AsciiWord | Kind::WideWord);
                let kind = if is_word { Kind::WideWord } else { Kind::Other };
                (Some(Kind::Invalid), None, Place::After(kind, age + 1))
            }
            _ => (Some(Kind::Invalid), None, LOST),
        }
    }

    fn explore(&self, budget: &mut Budget) -> Result<Neighbours, Error> {
        let (mut places, mut contexts) = (vec![Place::After(Kind::Edge, 4)], Vec::new());
        while let Some(&place) = places.get(contexts.len()) {
            budget.spend(4096)?;
            let outcomes = (0..=255).map(|byte| (byte, byte, self.read(place, byte)));
            let ways = group_ranges(outcomes).into_iter().map(|(ranges, (starts, ends, next))| {
                let to = places.iter().position(|&known| known == next).unwrap_or_else(|| {
                    places.push(next);
                    places.len() - 1
                });
                Way { set: SymbolSet::from_codes(ranges), starts, ends, to: to as u32 }
            });
            let behind = if let Place::After(kind, _) = place { kind } else { Kind::Invalid };
            contexts.push(Context { behind, ways: ways.list() });
        }
        Ok(Neighbours { contexts })
    }
}
