//! Finds the machine in a JFLAP file. Each layout is first brought to the same list of parts.

use std::collections::{HashMap, HashSet};

use regex_core::{Automaton, SymbolSet};
use roxmltree::Node;

use super::xml::{self, at, child, children, text};
use super::{OUR_COMMENT, grammar, labels::Reader};
use crate::format::{Content, Labels, Loaded, decode, draft::Draft};
use crate::{Error, spelling::quote};

struct State<'a> {
    node: Node<'a, 'a>,
    id: Option<String>,
    name: Option<String>,
    initial: bool,
    accepting: bool,
}

struct Transition<'a> {
    node: Node<'a, 'a>,
    ends: [Option<String>; 2],
    label: String,
}

struct Parts<'a> {
    states: Vec<State<'a>>,
    transitions: Vec<Transition<'a>>,
    alphabet: SymbolSet,
}

/// Reads a finite automaton, a regular grammar or a regular expression.
pub fn parse(bytes: &[u8], labels: Labels) -> Result<Loaded, Error> {
    parse_text(&decode::text(bytes)?, labels)
}

pub(in crate::format) fn parse_text(source: &str, labels: Labels) -> Result<Loaded, Error> {
    // XML allows nothing before its declaration, but pasting often leaves a blank line there.
    let source = match source.trim_start().strip_prefix("<?xml").and_then(|s| s.split_once("?>")) {
        Some((_, rest)) => {
            "\n".repeat(decode::line_at(source, source.len() - rest.len()) - 1) + rest
        }
        None => source.to_owned(),
    };
    let document = xml::parse(&source)?;
    let root = document.root_element();
    if !root.has_tag_name("structure") {
        let name = quote(root.tag_name().name());
        return Err(Error::new(format!("not a JFLAP file: its root is {name}, not `structure`")));
    }
    let ours = document.root().children().filter(Node::is_comment).find_map(our_alphabet);
    let exact = ours.is_some();
    let mut reader = Reader::new(if exact { Labels::Literal } else { labels });

    let content = match child(root, "type").map(text).as_deref().map(str::trim) {
        Some("fa") => {
            let parts = Parts { alphabet: ours.unwrap_or_default(), ..version_7(root, exact)? };
            Content::Automaton(parts.assemble(&mut reader)?)
        }
        Some("re") => {
            let node = child(root, "expression").unwrap_or(root);
            Content::Expression(reader.expression(&text(node)).map_err(|error| at(node, error))?)
        }
        Some("grammar") => Content::Automaton(grammar::read(root, &mut reader)?),
        Some(other) => return Err(unsupported(other)),
        None => Content::Automaton(version_8(root)?.assemble(&mut reader)?),
    };
    Ok(Loaded { content, warnings: reader.warnings() })
}

fn our_alphabet(comment: Node<'_, '_>) -> Option<SymbolSet> {
    let symbol = |digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?);
    let ranges = comment.text()?.trim().strip_prefix(OUR_COMMENT)?.split_whitespace();
    ranges
        .map(|range| range.split_once('-').and_then(|(a, b)| Some(symbol(a)?..=symbol(b)?)))
        .collect()
}

fn unsupported(kind: &str) -> Error {
    let what = match kind {
        "pda" => "a pushdown automaton",
        "turing" | "turingbb" | "tm" => "a Turing machine",
        "grammar" => "a grammar in the layout of JFLAP 8",
        "mealy" => "a Mealy machine",
        "moore" => "a Moore machine",
        _ => "something else",
    };
    Error::new(format!("the file holds {what} (type {}), not a finite automaton", quote(kind)))
        .help("finite automata can be read, and JFLAP 7's regular expressions and regular grammars")
}

fn only<'a>(found: impl Iterator<Item = Node<'a, 'a>>) -> Result<Option<Node<'a, 'a>>, Error> {
    match found.collect::<Vec<_>>()[..] {
        [] => Ok(None),
        [one] => Ok(Some(one)),
        ref several => {
            let error = Error::new(format!("the file holds several automata ({})", several.len()));
            Err(at(several[1], error).help("save each in a file of its own"))
        }
    }
}

/// Version 4 differs only in having no `<automaton>` round its states. JFLAP takes an empty name
/// for none, but in a file of ours names are `exact`.
fn version_7<'a>(root: Node<'a, 'a>, exact: bool) -> Result<Parts<'a>, Error> {
    let automaton = only(root.descendants().filter(|node| node.has_tag_name("automaton")))?;
    let automaton = automaton.unwrap_or(root);
    let state = |node: Node<'a, 'a>| State {
        node,
        id: node.attribute("id").map(canonical),
        name: [node.attribute("name").map(str::to_owned), trimmed(node, "name")]
            .into_iter()
            .flatten()
            .find(|name| exact || !name.is_empty()),
        initial: child(node, "initial").is_some(),
        accepting: child(node, "final").is_some(),
    };
    let transition = |node| Transition {
        node,
        ends: ["from", "to"].map(|end| id_in(node, end)),
        label: child(node, "read").map(text).unwrap_or_default(),
    };
    Ok(Parts {
        states: children(automaton, "state").map(state).collect(),
        transitions: children(automaton, "transition").map(transition).collect(),
        alphabet: SymbolSet::default(),
    })
}

/// Version 8 nests `<structure type="…">` elements, one for each part of the five-tuple.
fn version_8<'a>(root: Node<'a, 'a>) -> Result<Parts<'a>, Error> {
    let kind =
        |node: Node<'a, 'a>| node.attribute("type").filter(|_| node.has_tag_name("structure"));
    let Some(automaton) = only(root.descendants().filter(|&node| kind(node) == Some("fsa")))?
    else {
        let mut kinds = root.descendants().filter_map(kind);
        let kind = kinds.find(|kind| !["editor_panel", "transition_graph"].contains(kind));
        return Err(kind.map_or_else(|| Error::new("not a JFLAP file: no `type`"), unsupported));
    };
    let part = |name: &'static str| automaton.children().filter(move |&n| kind(n) == Some(name));
    let members = |name, tag| part(name).flat_map(move |node| children(node, tag));
    let ids = |name| -> HashSet<_> {
        let ids = part(name).flat_map(|node| node.descendants()).filter(|n| n.has_tag_name("id"));
        ids.map(|node| canonical(&text(node))).collect()
    };
    let (starts, finals) = (ids("start_state"), ids("final_states"));
    let state = |node| {
        let id = id_in(node, "id");
        let is_in = |ids: &HashSet<String>| id.as_ref().is_some_and(|id| ids.contains(id));
        let name = child(node, "name").map(text).filter(|name| !name.is_empty());
        State { node, name, initial: is_in(&starts), accepting: is_in(&finals), id }
    };
    let transition = |node| Transition {
        node,
        ends: ["from", "to"].map(|end| id_in(child(node, end)?, "id")),
        label: child(node, "input").map(text).unwrap_or_default(),
    };
    // The alphabet lists whatever was typed in a label, so its commas and λs are left to the labels.
    let symbols: String = members("input_alph", "symbol").map(text).collect();
    Ok(Parts {
        states: members("state_set", "state").map(state).collect(),
        transitions: members("transition_set", "fsa_trans").map(transition).collect(),
        alphabet: symbols.chars().filter(char::is_ascii_alphanumeric).collect(),
    })
}

fn trimmed<'a>(node: Node<'a, 'a>, tag: &'static str) -> Option<String> {
    Some(text(child(node, tag)?).trim().to_owned())
}

fn id_in<'a>(node: Node<'a, 'a>, tag: &'static str) -> Option<String> {
    Some(canonical(&text(child(node, tag)?)))
}

/// JFLAP reads an id as a number, so `01` is `1`.
fn canonical(id: &str) -> String {
    let id = id.trim();
    id.parse::<i64>().map_or_else(|_| id.to_owned(), |number| number.to_string())
}

impl Parts<'_> {
    fn assemble(self, reader: &mut Reader) -> Result<Automaton, Error> {
        let (mut draft, mut numbers, mut start) = (Draft::default(), HashMap::new(), None);
        draft.declare(self.alphabet);
        for State { node, id, name, initial, accepting } in self.states {
            let id = id.ok_or_else(|| at(node, Error::new("a state has no id")))?;
            let number = draft.add_state(name.unwrap_or_else(|| format!("q{id}")), accepting)?;
            if numbers.insert(id.clone(), number).is_some() {
                return Err(at(node, Error::new(format!("two states have the id {}", quote(&id)))));
            }
            if initial && start.replace(number).is_some() {
                return Err(at(node, Error::new("a second initial state"))
                    .help("keep one, or add a new initial state with ε-moves to both"));
            }
        }
        let start = start.ok_or_else(|| {
            Error::new("the automaton has no initial state")
                .help("in JFLAP, right-click a state and choose Initial")
        })?;
        for Transition { node, ends: [from, to], label } in self.transitions {
            let number = |id: Option<String>| {
                let id = id.ok_or_else(|| Error::new("a transition lacks its `from` or `to`"))?;
                let cause =
                    || format!("a transition uses the id {}, which no state has", quote(&id));
                numbers.get(&id).copied().ok_or_else(|| Error::new(cause()))
            };
            let add = || reader.add(&mut draft, (number(from)?, number(to)?), &label);
            add().map_err(|error| at(node, error))?;
        }
        Ok(draft.finish(start))
    }
}
