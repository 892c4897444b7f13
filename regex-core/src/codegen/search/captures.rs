//! The struct of captures, with a field for each named group.

use super::fields::field_names;
use crate::codegen::Item;
use crate::codegen::text::put;
use crate::search::groups::Group;

/// `Captures` with its methods, and the body of `Pattern::captures`.
pub(super) fn definition(groups: &[Group], item: &Item, text: &str) -> (String, String) {
    let (mut fields, mut values) = (String::new(), String::new());
    for (index, name, field) in field_names(groups, item) {
        let (start, end) = (2 * index, 2 * index + 1);
        let slice = format!("&hay[tags[{start}]..tags[{end}]]");
        put!(fields, "#[doc = \" The group `{}`.\"]", name.escape_default());
        if groups[index].certain {
            put!(fields, "pub {field}: &'h {text},");
            put!(values, "{field}: {slice},");
        } else {
            put!(fields, "pub {field}: Option<&'h {text}>,");
            put!(
                values,
                "{field}: if tags[{start}] == engine::search::progress::NONE {{ None }} else {{ Some({slice}) }},"
            );
        }
    }
    let definition = format!(
        "/// The groups of one match.
        #[derive(::core::clone::Clone, ::core::marker::Copy)]
        pub struct Captures<'h> {{ {fields} __found: Found<'h> }}
        type Found<'h> = engine::typed::found::Found<'h, Pattern>;
        impl<'h> Captures<'h> {{
            /// The match of the group with this number, if it took part. Group 0 is the whole match.
            #[inline] pub fn get(&self, group: usize) -> Option<Match<'h>> {{ self.__found.get(group) }}
            /// The match of the group with this name, if it took part.
            #[inline] pub fn name(&self, name: &str) -> Option<Match<'h>> {{ self.__found.name(name) }}
            /// The number of groups, with group 0 and those that took no part.
            #[inline] pub const fn len(&self) -> usize {{ <Pattern as engine::typed::pattern::Pattern>::GROUPS }}
            /// Never, as group 0 is always there. Clippy asks for it beside `len`.
            #[doc(hidden)] #[inline] pub const fn is_empty(&self) -> bool {{ false }}
            /// Every group's match, from group 0 on.
            #[inline] pub fn iter(&self) -> engine::typed::found::Groups<'h, Pattern> {{ self.__found.iter() }}
            /// The whole match, and the text of each group that took part.
            ///
            /// # Panics
            /// Unless exactly `N` groups take part in every match.
            #[track_caller] pub fn extract<const N: usize>(&self) -> (&'h {text}, [&'h {text}; N]) {{ self.__found.extract() }}
        }}
        impl ::core::ops::Index<usize> for Captures<'_> {{
            type Output = {text};
            #[inline] #[track_caller] fn index(&self, group: usize) -> &{text} {{ Found::expect(self.get(group), &group) }}
        }}
        impl ::core::ops::Index<&str> for Captures<'_> {{
            type Output = {text};
            #[inline] #[track_caller] fn index(&self, name: &str) -> &{text} {{ Found::expect(self.name(name), &name) }}
        }}
        impl ::core::fmt::Debug for Captures<'_> {{
            #[inline] fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {{ ::core::fmt::Debug::fmt(&self.__found, f) }}
        }}\n"
    );
    (definition, format!("Captures {{ {values} __found: Found {{ hay, span, tags }} }}"))
}
