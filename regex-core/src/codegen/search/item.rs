//! The typed `regex!`: a unit struct with methods of its own.

use super::engines::Writer;
use super::{docs, typed};
use crate::codegen::Backend;
use crate::codegen::item::{Code, Item, Parts};
use crate::search::filter::Filters;
use crate::search::plan::Plan;
use crate::search::planner::Allowed;
use crate::{Error, Options};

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
    let filter = if item.backend == Backend::Match { Filters::None } else { Filters::Best };
    let allowed = Allowed { filter, ..Allowed::ALL };
    let plan = Plan::new(&item.pattern, options, allowed)?;
    let mut writer = Writer::new(&plan, item.backend, "engine");
    let mut impls = typed::methods(&plan, item);
    let (tables, searcher) = if item.runtime {
        impls += &typed::as_regex(&plan, item);
        let compiled = writer.compiled(&item.pattern);
        (
            format!("pub static COMPILED: engine::search::compiled::Compiled = {compiled};"),
            "COMPILED.searcher",
        )
    } else {
        let searcher = writer.searcher();
        (
            format!(
                "static SEARCHER: engine::search::searcher::Searcher<'static, engine::search::rules::Rules<'static>> = {searcher};"
            ),
            "SEARCHER",
        )
    };
    let parts = Parts {
        docs: docs::describe(&plan, &item.pattern, writer.tables.bytes.get()),
        module: format!("{}{tables}\n{}", typed::types(&plan, item, searcher), writer.items),
        exports: &["Match", "Captures"],
        yielding: &["Matches", "CaptureMatches", "Split"],
        parameters: typed::PARAMETERS,
        impls,
    };
    Ok(Code::new(item, parts))
}
