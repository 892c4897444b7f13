//! Writes the plan of a set as the engines' structs. `run` builds the same structs as values.

use super::engines::{Linking, Writer, optional};
use crate::codegen::Backend;
use crate::codegen::text::byte_string;
use crate::lean::Gather;
use crate::search::set::literals::{Literal, Literals};
use crate::search::set::{Group, Member, SetAllowed, SetPlan};
use crate::{Error, Options};

const ENGINE: &str = "__rt::engine";

/// An expression for `regex-runtime`'s `&'static RegexSet`. It needs that crate's `__private` as
/// `__rt`.
///
/// # Errors
/// The index of the first member that [`search`](super::search) would refuse, and why.
#[doc(hidden)]
pub fn drop_in_set(patterns: &[&str], options: &Options) -> Result<String, (usize, Error)> {
    let SetPlan { groups, loners, filtered } = SetPlan::new(patterns, options, SetAllowed::ALL)?;
    let (set, new) = if options.bytes {
        ("BytesRegexSet", "bytes_regex_set")
    } else {
        ("RegexSet", "regex_set")
    };
    Ok(format!(
        "{{ static SET: __rt::{set} = __rt::{new}(&{patterns:?}, &{ENGINE}::set::searcher::SetSearcher {{
            groups: &[{}], loners: &[{}], filtered: {} }}); &SET }}",
        groups.iter().map(group).joined(""),
        loners.iter().map(|loner| member(loner, true)).joined(""),
        optional(filtered.map(|(literals, members)| behind_filter(&literals, &members))),
    ))
}

fn group(Group { dfa: set, numbers }: &Group) -> String {
    let mut writer = Writer::new((), Backend::Auto, ENGINE);
    writer.items += &writer.tables.alphabet(&set.reader);
    let (dfa, filter) = (writer.dfa("forwards", &set.dfa), writer.filter(&set.filter));
    format!(
        "{ENGINE}::set::searcher::Group {{ numbers: &{numbers:?}, engine: {{ {}
            const DFA: &dyn {ENGINE}::set::dfa::Several = &{ENGINE}::set::dfa::SetDfa {{
                alphabet: ALPHABET, dfa: {dfa}, filter: {filter}, reports: {}, masks: &{:?}, all: {} }};
            DFA }} }},",
        writer.items,
        byte_string(&set.reports()),
        set.masks,
        set.all,
    )
}

/// A member that `always_runs` is written as `regex!` would be. The others run seldom, so they get no
/// code of their own.
fn member(Member { number, plan }: &Member, always_runs: bool) -> String {
    let mut writer = Writer::new(plan, Backend::Auto, ENGINE);
    writer.linking = if always_runs { Linking::behind_shared_type(plan) } else { Linking::Shared };
    let searcher = writer.searcher();
    format!(
        "{ENGINE}::set::searcher::Member {{ number: {number}, searcher: {{ {}
            static MEMBER: {ENGINE}::search::searcher::Searcher<'static> = {searcher}; &MEMBER }} }},",
        writer.items
    )
}

fn behind_filter(literals: &Literals, members: &[Member]) -> String {
    let Literals { slots, shift, buckets, list, needs, waiting } = literals;
    let literal = |Literal { bytes, len, offset, clue }: &Literal| {
        format!(
            "{ENGINE}::set::literals::Literal {{ bytes: {bytes:#x}, len: {len}, offset: {offset}, clue: {clue} }},"
        )
    };
    format!(
        "{ENGINE}::set::searcher::Filtered {{
            literals: {ENGINE}::set::literals::Literals {{ slots: {}, shift: {shift}, buckets: &{buckets:?}, list: &[{}] }},
            members: &[{}], needs: &{needs:?}, waiting: &[{}],
            scratch: {ENGINE}::search::scratch::on_stack::<::core::primitive::u64, {}> }}",
        byte_string(slots),
        list.iter().map(literal).joined(""),
        members.iter().map(|filtered| member(filtered, false)).joined(""),
        waiting.iter().map(|members| format!("&{members:?},")).joined(""),
        waiting.len().div_ceil(64),
    )
}
