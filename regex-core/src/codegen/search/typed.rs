//! The types and methods of an item of `regex!`. Each passes its work on to the engine's `typed`.

use super::captures;
use super::engines::optional;
use crate::codegen::Item;
use crate::search::groups::counted;
use crate::search::plan::Plan;

pub(super) const PARAMETERS: &[&str] = &["haystack", "start", "with", "limit"];

fn text(plan: &Plan) -> &'static str {
    if plan.reader.is_text { "str" } else { "[u8]" }
}

/// The module's types. `searcher` is the path of the pattern's `Searcher`.
pub(super) fn types(plan: &Plan, item: &Item, searcher: &str) -> String {
    let (text, tags, room) = (text(plan), 2 * plan.groups.len(), plan.room());
    let Plan { min_len, tied_to_start, .. } = plan;
    let (captures, fill) = captures::definition(&plan.groups, item, text);
    let names = plan
        .groups
        .iter()
        .zip(1..)
        .filter_map(|(group, number)| Some((group.name.as_ref()?, number)));
    // With one match at most there is nothing to remember, and a caller that sees so keeps no `Progress`.
    let (inline, body, only) = if *tied_to_start {
        let only = format!(
            "fn only_end(hay: &[u8]) -> Option<usize> {{ Some({searcher}.first(hay, 0, false)?.1) }}"
        );
        (
            "#[inline]",
            "if progress.take_from() == 0 { Some((0, only_end(hay)?)) } else { None }".to_owned(),
            only,
        )
    } else {
        ("", format!("{searcher}.next(hay, progress)"), String::new())
    };
    let next =
        format!("{inline} fn next(hay: &[u8], progress: &mut Memory) -> Option<Span> {{ {body} }}");
    format!(
        "{captures}
        /// A match, or the part of one that a group matched. It has `start()`, `end()`, `range()`, `len()`,
        /// `is_empty()`, `as_bytes()` and, in text, `as_str()`.
        pub type Match<'h> = engine::typed::found::Match<'h, {text}, Pattern>;
        /// The matches in a haystack, from left to right.
        pub type Matches<'h> = engine::typed::iterators::Matches<'h, Pattern>;
        /// The groups of each match in a haystack.
        pub type CaptureMatches<'h> = engine::typed::iterators::CaptureMatches<'h, Pattern>;
        /// The parts of a haystack before, between and after its matches.
        pub type Split<'h> = engine::typed::iterators::Split<'h, Pattern>;
        pub type Replaced<'h, With, Kind> = engine::typed::replace::Replaced<'h, {text}, Pattern, With, Kind>;
        pub(crate) use self::engine::typed::replace::{{Replacement, replacen}};
        pub(crate) use self::engine::typed::iterators::{{captures_at, captures_iter, find_at, find_iter, splitn}};
        use self::engine::search::progress::{{Memory, Progress, Span}};
        use ::core::prelude::v1::*;

        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::cmp::PartialEq, ::core::cmp::Eq)]
        pub struct Pattern;
        impl engine::typed::pattern::Pattern for Pattern {{
            type Text = engine::typed::{}::Haystack;
            type Tags = [usize; {tags}];
            type Room = [u32; {room}];
            type Captures<'h> = Captures<'h>;
            const TAGS: Self::Tags = [0; {tags}];
            const ROOM: Self::Room = [0; {room}];
            const MIN_LEN: u32 = {min_len};
            const TIED_TO_START: bool = {tied_to_start};
            const NAMES: &'static [(&'static str, usize)] = &{:?};
            const GROUPS: usize = {};
            const STATIC_GROUPS: Option<usize> = {};
            #[inline] fn memory(progress: &mut Progress<Self::Room>) -> &mut Memory {{ progress }}
            {next}
            fn next_with_tags(hay: &[u8], progress: &mut Memory, tags: &mut Self::Tags) -> Option<Span> {{
                {searcher}.next_with_tags(hay, progress, tags)
            }}
            #[inline] fn captures(hay: &{text}, span: Span, tags: Self::Tags) -> Captures<'_> {{ {fill} }}
        }}
        {only}
        pub fn is_match_at(hay: &{text}, from: usize) -> bool {{ {searcher}.earliest(hay.as_ref(), from).is_some() }}\n",
        if plan.reader.is_text { "text" } else { "bytes" },
        names.collect::<Vec<(&String, usize)>>(),
        counted(&plan.groups).len() + 1,
        optional(plan.static_groups),
    )
}

pub(super) fn methods(plan: &Plan, item: &Item) -> String {
    let (name, pattern, m, text) = (&item.name, &item.pattern, item.module(), text(plan));
    let piece =
        if plan.reader.is_text { "::core::fmt::Display" } else { "::core::convert::AsRef<[u8]>" };
    let replacing = |method: &str, limit: &str| {
        format!(
            "pub fn {method}<'h, With: {m}::Replacement<'h, {text}, {m}::Pattern, Kind>, Kind>(
                &self, haystack: &'h {text}, {limit} with: With,
            ) -> {m}::Replaced<'h, With, Kind>"
        )
    };
    let [replace, replacen, replace_all] =
        [("replace", ""), ("replacen", "limit: usize,"), ("replace_all", "")]
            .map(|(method, limit)| replacing(method, limit));
    format!(
        "use ::core::primitive::{{bool, str, u8, usize}};
        impl {name} {{
            /// Whether there is a match anywhere in `haystack`.
            #[inline] pub fn is_match(&self, haystack: &{text}) -> bool {{ {m}::is_match_at(haystack, 0) }}
            /// Whether there is a match from the offset `start` on.
            #[inline] pub fn is_match_at(&self, haystack: &{text}, start: usize) -> bool {{ {m}::is_match_at(haystack, start) }}
            /// The first match.
            #[inline] pub fn find<'h>(&self, haystack: &'h {text}) -> ::core::option::Option<{m}::Match<'h>> {{
                {m}::find_at::<{m}::Pattern>(haystack, 0)
            }}
            /// The first match from the offset `start` on. Assertions still see what lies before it.
            #[inline] pub fn find_at<'h>(&self, haystack: &'h {text}, start: usize) -> ::core::option::Option<{m}::Match<'h>> {{
                {m}::find_at::<{m}::Pattern>(haystack, start)
            }}
            /// Every match that does not overlap an earlier one.
            #[inline] pub fn find_iter<'h>(&self, haystack: &'h {text}) -> {m}::Matches<'h> {{ {m}::find_iter::<{m}::Pattern>(haystack) }}
            /// The groups of the first match.
            #[inline] pub fn captures<'h>(&self, haystack: &'h {text}) -> ::core::option::Option<{m}::Captures<'h>> {{
                {m}::captures_at::<{m}::Pattern>(haystack, 0)
            }}
            /// The groups of the first match from the offset `start` on.
            #[inline] pub fn captures_at<'h>(&self, haystack: &'h {text}, start: usize) -> ::core::option::Option<{m}::Captures<'h>> {{
                {m}::captures_at::<{m}::Pattern>(haystack, start)
            }}
            /// The groups of every match.
            #[inline] pub fn captures_iter<'h>(&self, haystack: &'h {text}) -> {m}::CaptureMatches<'h> {{
                {m}::captures_iter::<{m}::Pattern>(haystack)
            }}
            /// The parts before, between and after the matches.
            #[inline] pub fn split<'h>(&self, haystack: &'h {text}) -> {m}::Split<'h> {{ {m}::splitn::<{m}::Pattern>(haystack, !0) }}
            /// At most `limit` such parts, of which the last is all that remains.
            #[inline] pub fn splitn<'h>(&self, haystack: &'h {text}, limit: usize) -> {m}::Split<'h> {{ {m}::splitn::<{m}::Pattern>(haystack, limit) }}
            /// Displays as `haystack` with every match replaced: by text, in which `$1` and `$name`
            /// stand for groups, or by what a closure makes of the captures.
            {replace_all} {{ {m}::replacen(haystack, 0, with) }}
            /// Like `replace_all`, for the first match only.
            {replace} {{ {m}::replacen(haystack, 1, with) }}
            /// Like `replace_all`, for the first `limit` matches; or for all, if that is 0.
            {replacen} {{ {m}::replacen(haystack, limit, with) }}
            /// `replace_all` for a closure whose parameter has no type written.
            pub fn replace_all_with<'h, With: ::core::ops::Fn(&{m}::Captures<'h>) -> Piece, Piece: {piece}>(
                &self, haystack: &'h {text}, with: With,
            ) -> {m}::Replaced<'h, With, (Piece,)> {{
                {m}::replacen(haystack, 0, with)
            }}
            /// The source text.
            pub const fn pattern(&self) -> &'static str {{ {pattern:?} }}
        }}\n"
    )
}

/// `as_regex`, where `regex-runtime` has its feature `search`.
pub(super) fn as_regex(plan: &Plan, item: &Item) -> String {
    let (name, m, runtime) = (&item.name, item.module(), &item.runtime_path);
    let (regex, new) = super::shared_type(plan);
    format!(
        "{runtime}::__private::with_search! {{
            impl {name} {{
                /// The same search, as the type that all patterns share.
                pub const fn as_regex(&self) -> &'static {runtime}::__private::{regex} {{
                    static REGEX: {runtime}::__private::{regex} = {runtime}::__private::{new}(&{m}::COMPILED);
                    &REGEX
                }}
            }}
        }}\n"
    )
}
