//! The field that stands for each named group.

use crate::codegen::Item;
use crate::codegen::names::{NEVER_NAMES, is_keyword};
use crate::search::groups::Group;
use crate::{Expr, SymbolSet};

/// The field that the struct needs for itself.
const OWN_FIELD: &str = "__found";

/// Each named group's index, name and field. A character that no identifier can have becomes `_`,
/// and `_` is added while the name is taken, as it is by one that differs only until normalised.
pub(super) fn field_names<'g>(groups: &'g [Group], item: &Item) -> Vec<(usize, &'g str, String)> {
    let named =
        || groups.iter().enumerate().filter_map(|(i, group)| Some((i, group.name.as_deref()?)));
    let class = |pattern| match named()
        .any(|(_, name)| !name.is_ascii())
        .then(|| Expr::parse_regex(pattern))
    {
        Some(Ok(Expr::Symbol(set))) => set,
        _ => SymbolSet::default(),
    };
    let (starts, continues) = (class(r"\p{XID_Start}"), class(r"\p{XID_Continue}"));
    let mut fields: Vec<(usize, &str, String)> = Vec::new();
    for (index, name) in named() {
        let fits = |at, c: char| {
            c.is_ascii_alphanumeric() || if at == 0 { &starts } else { &continues }.contains(c)
        };
        let mut field: String =
            name.char_indices().map(|(at, c)| if fits(at, c) { c } else { '_' }).collect();
        if !field.is_ascii() {
            field = (item.normalize)(&field);
        }
        while NEVER_NAMES.contains(&field.as_str())
            || field == OWN_FIELD
            || (field != name
                && (named().any(|other| other.1 == field)
                    || fields.iter().any(|other| other.2 == field)))
        {
            field.push('_');
        }
        if is_keyword(&field) {
            field.insert_str(0, "r#");
        }
        fields.push((index, name, field));
    }
    fields
}
