//! Writes tables as the engines' structs, for searches and lexers alike.

use std::cell::Cell;

use super::text::byte_string;
use crate::search::reader::{Decoding, Lookup, Reader};
use crate::tables::Packed;
use crate::tables::trie::Trie;

pub(super) struct Tables<'e> {
    /// The path of `regex-engine`.
    engine: &'e str,
    /// The size of the tables written so far.
    pub(super) bytes: Cell<usize>,
}

impl<'e> Tables<'e> {
    pub(super) fn new(engine: &'e str) -> Self {
        Self { engine, bytes: Cell::new(0) }
    }

    /// A literal for `&[u8]`. An empty one has no address for the loader to fix up.
    pub(super) fn table(&self, bytes: &[u8]) -> String {
        self.bytes.set(self.bytes.get() + bytes.len());
        if bytes.is_empty() { "&[]".to_owned() } else { byte_string(bytes) }
    }

    pub(super) fn packed(&self, Packed { bytes, bits }: &Packed) -> String {
        let (e, bytes) = (self.engine, self.table(bytes));
        format!("{e}::text::packed::Packed {{ bytes: {bytes}, bits: {bits} }}")
    }

    /// The type that finds `reader`'s classes.
    pub(super) fn lookup_type(&self, reader: &Reader) -> String {
        format!("{}<'static>", self.lookup_path(reader))
    }

    fn lookup_path(&self, reader: &Reader) -> String {
        let name = match reader.classes {
            Lookup::ByByte(_) => "alphabet::ByByte",
            Lookup::InText(..) => "in_text::InText",
            Lookup::Decoding(_) => "decoding::Decoding",
        };
        format!("{}::search::{name}", self.engine)
    }

    /// The constant `ALPHABET`.
    pub(super) fn alphabet(&self, reader: &Reader) -> String {
        self.alphabet_over(&self.lookup_path(reader), &self.lookup(&reader.classes), reader)
    }

    /// The same, with a type that suits as many patterns as it can.
    pub(super) fn shared_alphabet(&self, reader: &Reader) -> String {
        let (by_byte, rest) = match &reader.classes {
            Lookup::InText(..) => return self.alphabet(reader),
            Lookup::ByByte(table) => (self.table(table), "None".to_owned()),
            // The compiler stores the two equal tables once.
            Lookup::Decoding(decoding) => (
                byte_string(&decoding.by_byte),
                format!("Some(&{}{})", self.lookup_path(reader), self.decoding(decoding)),
            ),
        };
        let fields = format!("{{ by_byte: {by_byte}, rest: ::core::option::Option::{rest} }}");
        self.alphabet_over(
            &format!("{}::search::any_classes::AnyClasses", self.engine),
            &fields,
            reader,
        )
    }

    fn alphabet_over(&self, path: &str, fields: &str, reader: &Reader) -> String {
        let (e, Reader { skip, is_text, edge, behind, ahead, .. }) = (self.engine, reader);
        let kinds = |kinds: &[u8]| match kinds {
            [only] => format!("{e}::search::alphabet::Kinds::All({only})"),
            _ => format!("{e}::search::alphabet::Kinds::ByClass({})", self.table(kinds)),
        };
        format!(
            "const ALPHABET: &{e}::search::alphabet::Alphabet<'static, {path}<'static>> =
                &{e}::search::alphabet::Alphabet {{ classes: {path}{fields},
                    skip: {skip}, is_text: {is_text}, edge: {edge}, behind: {}, ahead: {} }};\n",
            kinds(behind),
            kinds(ahead),
        )
    }

    /// The fields of the type at `lookup_path`.
    fn lookup(&self, classes: &Lookup) -> String {
        match classes {
            Lookup::ByByte(table) => format!("({})", self.table(table)),
            Lookup::InText(table, decoding) => format!(
                "{{ by_two_bytes: {}, decoding: {}::search::decoding::Decoding{} }}",
                self.table(table),
                self.engine,
                self.decoding(decoding),
            ),
            Lookup::Decoding(decoding) => self.decoding(decoding),
        }
    }

    fn decoding(&self, Decoding { by_byte, trie, wide, strays, words }: &Decoding) -> String {
        let (by_byte, trie, words) = (self.table(by_byte), self.trie(trie), self.table(words));
        let (wide, strays) = (self.packed(wide), self.packed(strays));
        format!(
            "{{ by_byte: {by_byte}, trie: &{trie}, wide: {wide}, strays: {strays}, words: {words} }}"
        )
    }

    pub(super) fn trie(&self, trie: &Trie) -> String {
        let (roots, branches, leaves) =
            (self.packed(&trie.roots), self.packed(&trie.branches), self.packed(&trie.leaves));
        format!(
            "{}::text::trie::Trie {{ roots: {roots}, branches: {branches}, leaves: {leaves} }}",
            self.engine
        )
    }
}
