//! The code of `regex!`: the engines that the plan chose, behind one interface.

mod automata;
mod captures;
mod classes;
mod fields;
mod filter;

use super::item::{Backend, Code, Item, Parts, verbatim};
use super::kernel::{PRELUDE, kernel, splice};
use super::text::{byte_string, put};
use crate::search::plan::{Finder, Plan, Start};
use crate::{Error, Options};

/// A relaxed DFA can read on far past where the real one would stop, so it gets only short haystacks.
const RELAXED_HAYSTACK: usize = 1024;

/// The source of a unit struct with every method of `regex!`, for `item`'s pattern.
///
/// ```
/// use regex_core::Options;
/// use regex_core::codegen::{self, Item};
///
/// let code = codegen::search(&Item::new("Year", r"(?<year>\d{4})"), &Options::default())?;
/// assert!(code.to_string().contains("pub year: &'h str"));
/// # Ok::<(), regex_core::Error>(())
/// ```
///
/// # Errors
/// If the pattern is malformed, or its NFA is larger than the limits allow.
pub fn search(item: &Item, options: &Options) -> Result<Code, Error> {
    let pattern = &item.pattern;
    let plan = Plan::new(pattern, options, item.backend != Backend::Match)
        .map_err(|error| error.at(pattern, 0..pattern.len()))?;
    let text = if options.bytes { "[u8]" } else { "str" };
    let parts = Parts {
        docs: [" A search for".to_owned()].into_iter().chain(verbatim(pattern)).collect(),
        module: module(&plan, text, item),
        exports: &["Match", "Captures"],
        yielding: &[],
        parameters: &["haystack", "start", "with"],
        impls: methods(item, text),
    };
    Ok(Code::new(item, parts))
}

fn module(plan: &Plan, text: &str, item: &Item) -> String {
    let backend = item.backend;
    let mut out = captures::definition(&plan.groups, item, text);
    out += &find(plan);
    out += &tags(plan);
    put!(out, "const MIN_LEN: usize = {};", plan.min_len.min(u16::MAX.into()));
    put!(out, "const TIED_TO_START: bool = {};", plan.tied_to_start);
    put!(out, "const TAGS: usize = {};", plan.tags());
    out += PRELUDE;
    match &plan.finder {
        Some(Finder::Literal(bytes)) => {
            put!(out, "const LITERAL: &[u8; {}] = {};", bytes.len(), byte_string(bytes));
            out += &splice(kernel!("search/literal"));
        }
        Some(Finder::Forwards(dfa, start)) => {
            out += &automata::dfa("forwards", kernel!("search/forwards"), dfa, backend);
            if let Start::Backwards(dfa) = start {
                out += &automata::dfa("backwards", kernel!("search/backwards"), dfa, backend);
            }
        }
        Some(Finder::Backwards(dfa)) => {
            out += &automata::dfa("backwards", kernel!("search/backwards"), dfa, backend);
        }
        None => {}
    }
    out.extend(plan.tagged.as_ref().map(automata::tagged));
    out.extend(plan.simulation.as_ref().map(|nfa| automata::simulation(nfa, &plan.alphabet)));
    out += &filter::emit(plan.filter.as_ref(), backend);
    let haystack =
        if plan.alphabet.bytes { kernel!("search/for_bytes") } else { kernel!("search/for_text") };
    for source in
        [kernel!("search/api"), kernel!("search/replace"), haystack, kernel!("search/positions")]
    {
        out += &splice(source);
    }
    out + &classes::emit(&plan.alphabet)
}

const SEARCH: &str = "(hay: &[u8], from: usize, pace: &mut Pace) -> Option<(usize, usize)>";

/// `search`, for the first match from a position on; and `has_match`.
fn find(plan: &Plan) -> String {
    let simulate = "simulation::find(hay, from, pace)";
    let mut search = match &plan.finder {
        None => simulate.to_owned(),
        Some(Finder::Literal(_)) => "find_literal(hay, from, pace)".to_owned(),
        Some(Finder::Backwards(_)) => {
            "let _ = pace; Some((backwards::scan(hay, from, hay.len())?, hay.len()))".to_owned()
        }
        Some(Finder::Forwards(_, start)) => {
            let (noted, start) = match start {
                Start::Zero => ("_", "0".to_owned()),
                Start::Length(length) => ("_", format!("end - {length}")),
                Start::Noted => ("start", "start".to_owned()),
                Start::Backwards(_) => ("_", "backwards::scan(hay, from, end)?".to_owned()),
            };
            format!(
                "let ({noted}, end) = forwards::scan::<false>(hay, from, pace)?; Some(({start}, end))"
            )
        }
    };
    let mut out = String::new();
    if let Some(count) = plan.exact_up_to {
        put!(out, "/// A search with large counts unbounded, which is exact for short matches.");
        put!(out, "#[inline] fn relaxed{SEARCH} {{ {search} }}");
        search = format!(
            "if hay.len() - from > {RELAXED_HAYSTACK} {{ return {simulate}; }}
            let (start, end) = relaxed(hay, from, pace)?;
            if end - start <= {count} {{ Some((start, end)) }} else {{ simulation::find(hay, start, pace) }}"
        );
    }
    let any = match (&plan.finder, plan.exact_up_to) {
        (Some(Finder::Forwards(..)), None) => "forwards::scan::<true>",
        _ => "search",
    };
    put!(out, "#[inline] fn search{SEARCH} {{ {search} }}");
    put!(
        out,
        "#[inline] fn has_match(hay: &[u8], pace: &mut Pace) -> bool {{ {any}(hay, 0, pace).is_some() }}"
    );
    out
}

/// `tags`, for the groups of a match; and `span_for_tags`, which proposes the match.
fn tags(plan: &Plan) -> String {
    let body = match (&plan.tagged, plan.exact_up_to) {
        _ if plan.groups.is_empty() => "let _ = (hay, start, end); Some([])".to_owned(),
        (None, _) => "simulation::tags(hay, start, end)".to_owned(),
        (Some(_), None) => "tagged::tags(hay, start, end)".to_owned(),
        (Some(_), Some(count)) => format!(
            "if end - start <= {count} {{ tagged::tags(hay, start, end) }} else {{ simulation::tags(hay, start, end) }}"
        ),
    };
    let mut out = format!(
        "#[inline] fn tags(hay: &[u8], start: usize, end: usize) -> Option<[usize; TAGS]> {{ {body} }}\n"
    );
    if plan.tied_to_start
        && plan.tied_to_end
        && !plan.groups.is_empty()
        && plan.exact_up_to.is_none()
    {
        put!(out, "/// Only the whole haystack can match, and `tags` will tell whether it does.");
        put!(out, "fn span_for_tags{SEARCH} {{ let _ = pace; Some((from, hay.len())) }}");
    } else {
        put!(out, "use self::search as span_for_tags;");
    }
    out
}

fn methods(item: &Item, text: &str) -> String {
    let (name, pattern, m) = (&item.name, &item.pattern, item.module());
    let piece = if text == "str" { "::core::fmt::Display" } else { "::core::convert::AsRef<[u8]>" };
    format!(
        "use ::core::primitive::{{bool, str, u8, usize}};
        impl {name} {{
            /// Whether there is a match anywhere in `haystack`.
            #[inline]
            pub fn is_match(&self, haystack: &{text}) -> bool {{ {m}::is_match(haystack) }}
            /// The first match.
            #[inline]
            pub fn find<'h>(&self, haystack: &'h {text}) -> ::core::option::Option<{m}::Match<'h>> {{
                {m}::find_at(haystack, 0)
            }}
            /// The first match from the offset `start` on. Assertions still see what lies before it.
            #[inline]
            pub fn find_at<'h>(&self, haystack: &'h {text}, start: usize) -> ::core::option::Option<{m}::Match<'h>> {{
                {m}::find_at(haystack, start)
            }}
            /// Every match that does not overlap an earlier one.
            #[inline]
            pub fn find_iter<'h>(&self, haystack: &'h {text}) -> {m}::Matches<'h> {{ {m}::find_iter(haystack) }}
            /// The groups of the first match.
            #[inline]
            pub fn captures<'h>(&self, haystack: &'h {text}) -> ::core::option::Option<{m}::Captures<'h>> {{
                ::core::iter::Iterator::next(&mut {m}::captures_iter(haystack))
            }}
            /// The groups of every match.
            #[inline]
            pub fn captures_iter<'h>(&self, haystack: &'h {text}) -> {m}::CaptureMatches<'h> {{
                {m}::captures_iter(haystack)
            }}
            /// The parts before, between and after the matches.
            #[inline]
            pub fn split<'h>(&self, haystack: &'h {text}) -> {m}::Split<'h> {{ {m}::split(haystack) }}
            /// Displays as `haystack` with every match replaced: by text, in which `$1` and `$name`
            /// stand for groups, or by what a closure makes of the captures.
            pub fn replace_all<'h, With: {m}::Replacement<'h, Kind>, Kind>(
                &self, haystack: &'h {text}, with: With,
            ) -> {m}::Replaced<'h, With, Kind> {{
                {m}::replace_all(haystack, with)
            }}
            /// `replace_all` for a closure whose parameter has no type written.
            pub fn replace_all_with<'h, With: ::core::ops::Fn(&{m}::Captures<'h>) -> Piece, Piece: {piece}>(
                &self, haystack: &'h {text}, with: With,
            ) -> {m}::Replaced<'h, With, (Piece,)> {{
                {m}::replace_all(haystack, with)
            }}
            /// The source text.
            pub const fn pattern(&self) -> &'static str {{ {pattern:?} }}
        }}\n"
    )
}
