//! The struct of captures, with a field for each named group.

use super::fields::field_names;
use crate::codegen::text::put;
use crate::search::groups::Group;

/// `Captures`, its constructor, and `group_number`.
pub(super) fn definition(groups: &[Group], item: &crate::codegen::Item, text: &str) -> String {
    let found = format!("(&'h {text}, [usize; 2], [usize; TAGS])");
    let (mut fields, mut values, mut numbers) = (String::new(), String::new(), String::new());
    for (index, name, field) in field_names(groups, item) {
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
