//! The struct of captures, with a field for each named group.

use crate::codegen::text::put;
use crate::search::groups::Group;
use crate::{Expr, SymbolSet};

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref \
    return static struct trait true try type typeof unsafe unsized use virtual where while yield";
/// Names that cannot be a field even with `r#`, and the one that the struct needs for itself.
const RESERVED: [&str; 6] = ["_", "crate", "self", "Self", "super", "__found"];

/// `Captures`, its constructor, and `group_number`.
pub(super) fn definition(groups: &[Group], text: &str) -> String {
    let found = format!("(&'h {text}, [usize; 2], [usize; TAGS])");
    let (mut fields, mut values, mut numbers) = (String::new(), String::new(), String::new());
    for (index, name, field) in field_names(groups) {
        let (start, end) = (2 * index, 2 * index + 1);
        let slice = format!("&found.0[found.2[{start}]..found.2[{end}]]");
        put!(fields, "#[doc = \" The group `{}`.\"]", name.escape_default());
        if groups[index].certain {
            put!(fields, "pub {field}: &'h {text},");
            put!(values, "{field}: {slice},");
        } else {
            put!(fields, "pub {field}: Option<&'h {text}>,");
            put!(values, "{field}: (found.2[{start}] != NONE).then(|| {slice}),");
        }
        put!(numbers, "{name:?} => Some({}),", index + 1);
    }
    format!(
        "/// The groups of one match.
        #[derive(Clone, Copy)]
        pub struct Captures<'h> {{ {fields} __found: {found} }}
        impl<'h> Captures<'h> {{
            #[inline] fn new(found: {found}) -> Self {{ Self {{ {values} __found: found }} }}
        }}
        fn group_number(name: &str) -> Option<usize> {{ match name {{ {numbers} _ => None }} }}\n"
    )
}

/// Each named group's index, name and field. A character that no identifier can have becomes `_`,
/// and `_` is added while the name is taken.
fn field_names(groups: &[Group]) -> Vec<(usize, &str, String)> {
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
