//! The drop-in's `regex!`: a value of the type that all patterns share.

use super::engines::Writer;
use super::shared_type;
use crate::codegen::Backend;
use crate::search::plan::Plan;
use crate::search::planner::Allowed;
use crate::{Error, Options};

/// An expression for `regex-runtime`'s `&'static Regex`. It needs that crate's `__private` as `__rt`.
///
/// # Errors
/// If the pattern is malformed, or its NFA is larger than the limits allow.
#[doc(hidden)]
pub fn drop_in(pattern: &str, options: &Options) -> Result<String, Error> {
    let plan = Plan::new(pattern, options, Allowed::ALL)?;
    let mut writer = Writer::new(&plan, Backend::Auto, "__rt::engine");
    let (compiled, (regex, new)) = (writer.compiled(pattern), shared_type(&plan));
    Ok(format!(
        "{{ {} static REGEX: __rt::{regex} = __rt::{new}(&{compiled}); &REGEX }}",
        writer.items
    ))
}
