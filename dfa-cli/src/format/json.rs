//! The JSON format, for programs. States go by number, so it holds any names and any symbols.

use regex_core::{Automaton, SymbolSet};
use serde::Deserialize;
use serde_json::Value;

use super::{decode, draft::Draft, limits};
use crate::{Error, spelling::quote};

const VERSION: u64 = 1;

/// Read first and alone, so that a later version is refused as that, not for an unknown field.
#[derive(Deserialize)]
#[serde(expecting = "an object that describes an automaton")]
struct Versioned {
    version: Option<Value>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: u64,
    #[serde(default)]
    alphabet: Symbols,
    start: usize,
    states: Vec<State>,
    moves: Vec<Move>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = r#"a state such as {"name": "q0", "accepting": true}"#)]
struct State {
    name: String,
    #[serde(default)]
    accepting: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = r#"a move such as {"from": 0, "on": ["a"], "to": 1}"#)]
struct Move {
    from: usize,
    /// Naming the function makes the field required: a forgotten `on` is not an ε-move.
    #[serde(deserialize_with = "Option::deserialize")]
    on: Option<Symbols>,
    to: usize,
}

#[derive(Default, Deserialize)]
#[serde(try_from = "Vec<String>")]
struct Symbols(SymbolSet);

impl TryFrom<Vec<String>> for Symbols {
    type Error = String;

    fn try_from(items: Vec<String>) -> Result<Self, String> {
        let range = |item: &String| match item.chars().take(4).collect::<Vec<_>>()[..] {
            [symbol] => Ok(symbol..=symbol),
            [low, '-', high] if low <= high => Ok(low..=high),
            _ => Err(format!("{} is neither one symbol nor a range such as `a-z`", quote(item))),
        };
        items.iter().map(range).collect::<Result<_, _>>().map(Self)
    }
}

/// Reads a machine.
pub fn parse(bytes: &[u8]) -> Result<Automaton, Error> {
    parse_text(&decode::text(bytes)?)
}

pub(super) fn parse_text(text: &str) -> Result<Automaton, Error> {
    let malformed = |error: serde_json::Error| {
        let cause = error.to_string().replace("expected usize", "expected the number of a state");
        Error::new(format!("not an automaton in JSON: {cause}"))
    };
    match serde_json::from_str::<Versioned>(text).map_err(malformed)?.version {
        Some(version) if version == VERSION => {}
        Some(version) => {
            let version = quote(&version.to_string());
            let cause = format!("the file has version {version}, and this `dfa` reads {VERSION}");
            return Err(Error::new(cause));
        }
        None => {
            return Err(Error::new("the JSON has no `version`")
                .help("`dfa show a --format json` prints an example of the format"));
        }
    }
    let file: File = serde_json::from_str(text).map_err(malformed)?;
    let count = file.states.len();
    let state = |number: usize| {
        if number < count {
            return Ok(number);
        }
        Err(Error::new(format!("there is no state {number}: `states` has {count}, counted from 0")))
    };
    let mut draft = Draft::default();
    draft.declare(file.alphabet.0);
    for State { name, accepting } in file.states {
        draft.add_state(name, accepting)?;
    }
    for (index, Move { from, on, to }) in file.moves.into_iter().enumerate() {
        let end = |number| state(number).map_err(|error| error.within(format!("moves[{index}]")));
        draft.add_move(end(from)?, on.as_ref().map(|symbols| &symbols.0), end(to)?)?;
    }
    Ok(draft.finish(state(file.start).map_err(|error| error.within("start"))?))
}

/// Writes a machine, one state or move to a line.
pub fn write(automaton: &Automaton) -> Result<String, Error> {
    limits::check_machine(automaton)?;
    let (mut states, mut moves, mut bytes) = (Vec::new(), Vec::new(), 0);
    for state in automaton.states() {
        let (name, accepting) = (Value::from(automaton.name(state)), automaton.is_accepting(state));
        states.push(format!(r#"{{"name": {name}, "accepting": {accepting}}}"#));
        for (symbols, to) in automaton.moves(state) {
            let (from, to) = (state.index(), to.index());
            let on = symbols.map_or_else(|| "null".to_owned(), symbol_list);
            bytes += on.len();
            limits::check_written(bytes)?;
            moves.push(format!(r#"{{"from": {from}, "on": {on}, "to": {to}}}"#));
        }
    }
    let text = format!(
        "{{\n  \"version\": {VERSION},\n  \"alphabet\": {},\n  \"start\": {},\n  \
         \"states\": {},\n  \"moves\": {}\n}}\n",
        symbol_list(&automaton.alphabet()),
        automaton.start().index(),
        lines(&states),
        lines(&moves),
    );
    limits::check_written(text.len()).map(|()| text)
}

fn symbol_list(set: &SymbolSet) -> String {
    let items = set.ranges().flat_map(|range| match range.clone().nth(3) {
        Some(_) => vec![format!("{}-{}", range.start(), range.end())],
        None => range.map(String::from).collect(),
    });
    let items: Vec<_> = items.map(|item| Value::from(item).to_string()).collect();
    format!("[{}]", items.join(", "))
}

fn lines(items: &[String]) -> String {
    if items.is_empty() {
        "[]".to_owned()
    } else {
        format!("[\n    {}\n  ]", items.join(",\n    "))
    }
}
