//! Parses XML within limits, and finds things in the tree.

use roxmltree::{Document, Node};

use crate::Error;
use crate::format::decode::line_at;

const MAX_DEPTH: usize = 64;
const MAX_ATTRIBUTES: usize = 64;

pub(super) fn parse(text: &str) -> Result<Document<'_>, Error> {
    check_shape(text)?;
    Document::parse(text).map_err(|error| match error {
        roxmltree::Error::DtdDetected => Error::new("the XML has a DOCTYPE, which is not read")
            .help("remove it: JFLAP writes none"),
        _ => Error::new(format!("not well-formed XML: {error}")),
    })
}

/// The parser recurses into elements and compares attributes in pairs, so bound both beforehand.
fn check_shape(text: &str) -> Result<(), Error> {
    let (mut rest, mut depth) = (text, 0_usize);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>"), ("!", ">"), ("/", ">")];
        if let Some((open, close)) = skipped.iter().find(|pair| tag.starts_with(pair.0)) {
            depth = depth.saturating_sub(usize::from(*open == "/"));
            rest = tag[open.len()..].split_once(close).map_or("", |(_, after)| after);
            continue;
        }
        let (mut quote, mut attributes) = (None, 0);
        let end = tag.find(|symbol| {
            match quote {
                Some(open) if open == symbol => quote = None,
                None if symbol == '"' || symbol == '\'' => {
                    (quote, attributes) = (Some(symbol), attributes + 1);
                }
                _ => {}
            }
            quote.is_none() && symbol == '>'
        });
        let (inside, after) = tag.split_at(end.unwrap_or(tag.len()));
        depth += usize::from(!inside.ends_with('/'));
        let cause = if depth > MAX_DEPTH {
            format!("elements are nested deeper than the limit of {MAX_DEPTH}")
        } else if attributes > MAX_ATTRIBUTES {
            format!("an element has more attributes than the limit of {MAX_ATTRIBUTES}")
        } else {
            rest = after;
            continue;
        };
        return Err(Error::new(cause).on_line(line_at(text, text.len() - tag.len())));
    }
    Ok(())
}

pub(super) fn children<'a>(
    node: Node<'a, 'a>,
    tag: &'static str,
) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

pub(super) fn child<'a>(node: Node<'a, 'a>, tag: &'static str) -> Option<Node<'a, 'a>> {
    children(node, tag).next()
}

/// The text directly inside `node`, even if a comment interrupts it.
pub(super) fn text(node: Node<'_, '_>) -> String {
    node.children().filter(Node::is_text).filter_map(|piece| piece.text()).collect()
}

/// Puts the line of `node` on `error`.
pub(super) fn at(node: Node<'_, '_>, error: Error) -> Error {
    error.on_line(line_at(node.document().input_text(), node.range().start))
}
