//! Reads the item form: a block of `struct Name = …;` and `const NAME = …;`.

use proc_macro::{Ident, Span, TokenStream, TokenTree};
use regex_arguments::error::{Error, Result, fault};
use regex_arguments::patterns::Patterns;
use regex_arguments::tokens::Cursor;

use crate::attributes::Attributes;

const STRUCT: &str = "write each item as `struct Name = \"pattern\";`";
const FRAGMENT: &str = "write a fragment as `const NAME = \"pattern\";`, and a pattern to match \
                        with as `struct Name = \"pattern\";`";
/// The words that begin something which is, or is mistaken for, an item of a block.
const OPENERS: [&str; 5] = ["struct", "const", "static", "let", "type"];

/// `#[attribute] pub struct Name`
pub(crate) struct Header {
    pub(crate) attributes: Attributes,
    pub(crate) visibility: TokenStream,
    pub(crate) name: Ident,
}

#[derive(Default)]
pub(crate) struct Block {
    /// Each struct, with what follows its `=`.
    pub(crate) structs: Vec<(Header, Result<Cursor>)>,
    /// The errors that belong to no struct.
    pub(crate) errors: Vec<Error>,
}

impl Block {
    /// Whether `input` is meant as a block, and not as one pattern.
    pub(crate) fn is_next(input: &Cursor) -> bool {
        input.clone().any(|tree| match tree {
            TokenTree::Ident(word) => OPENERS.contains(&word.to_string().as_str()),
            _ => false,
        })
    }

    /// Declares the fragments in `patterns`.
    pub(crate) fn read(input: Cursor, patterns: &mut Patterns) -> Self {
        let items = input.split(';');
        // With no struct to use it, a `const` is a mistake for one.
        let has_struct = items.iter().any(|item| {
            item.clone()
                .any(|tree| matches!(tree, TokenTree::Ident(w) if w.to_string() == "struct"))
        });
        let mut block = Self::default();
        for mut item in items {
            let start = item.span();
            let (attributes, visibility) = (Attributes::read(&mut item), item.visibility());
            if has_struct && item.word("const") {
                let is_plain = attributes.has_only_docs() && visibility.is_empty();
                if let Err(mut error) = fragment(item, patterns, (!is_plain).then_some(start)) {
                    patterns.give_up(&mut error);
                    block.errors.push(error);
                }
                continue;
            }
            let opener = expect(item.word("struct"), &item, "expected `struct`", STRUCT)
                .inspect_err(|_| {
                    // The name still gets its stand-in.
                    let skipped = |word: &&str| item.word(word);
                    OPENERS.into_iter().chain(["ref", "mut"]).filter(skipped).for_each(drop);
                });
            match name(&mut item, STRUCT) {
                Ok(name) => {
                    let equals = opener.and(expect(item.punct('='), &item, "expected `=`", STRUCT));
                    let header = Header { attributes, visibility, name };
                    block.structs.push((header, equals.map(|()| item)));
                }
                Err(error) => block.errors.push(opener.err().unwrap_or(error)),
            }
        }
        block
    }
}

/// Reads what follows `const`. `extra` is the place of any attribute or visibility before it.
fn fragment(mut item: Cursor, patterns: &mut Patterns, extra: Option<Span>) -> Result<()> {
    if let Some(span) = extra {
        let message = "a fragment takes no visibility, and no attribute but doc comments";
        return Err(fault(span, message, "remove it: only this block can use the fragment"));
    }
    let name = name(&mut item, FRAGMENT)?;
    expect(item.punct('='), &item, "expected `=`", FRAGMENT)?;
    patterns.declare(&name, &mut item)
}

fn name(item: &mut Cursor, help: &str) -> Result<Ident> {
    let span = item.span();
    let name = item.ident().filter(|name| regex_core::codegen::is_free_name(&name.to_string()));
    name.ok_or_else(|| fault(span, "expected identifier", help))
}

fn expect(found: bool, item: &Cursor, message: &str, help: &str) -> Result<()> {
    if found { Ok(()) } else { Err(fault(item.span(), message, help)) }
}
