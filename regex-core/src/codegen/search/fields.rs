//! The field that stands for each named group.

use crate::search::groups::Group;
use crate::{Expr, SymbolSet};

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref \
    return static struct trait true try type typeof unsafe unsized use virtual where while yield";
/// Names that cannot be a field even with `r#`, and the one that the struct needs for itself.
const RESERVED: [&str; 6] = ["_", "crate", "self", "Self", "super", "__found"];

/// Each named group's index, name and field. A character that no identifier can have becomes `_`,
/// and `_` is added while the name is taken.
pub(super) fn field_names(groups: &[Group]) -> Vec<(usize, &str, String)> {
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
        while RESERVED.contains(&field.as_str())
            || (field != name
                && (named().any(|other| other.1 == field)
                    || fields.iter().any(|other| other.2 == field)))
        {
            field.push('_');
        }
        if KEYWORDS.split_whitespace().any(|keyword| keyword == field) {
            field.insert_str(0, "r#");
        }
        fields.push((index, name, field));
    }
    fields
}
