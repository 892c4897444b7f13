//! Attributes mean what they do on any struct.

use regex_macros::{dfa, regex};

dfa! {
    #[cfg_attr(all(), derive(Debug), cfg_attr(any(), derive(Clone)))]
    #[cfg_attr(any(), derive(core::default::Default))]
    #[derive(PartialEq)]
    struct Derived = "a", backend = "match";

    #[cfg_attr(all(), cfg(any()))]
    struct Chosen = "(faulty";
    #[cfg(any())]
    struct Chosen = "b";
    #[cfg_attr(any(), cfg(any()))]
    struct Chosen = "c", backend = "match";

    #[cfg_attr(all(), deprecated = "for the test")]
    struct Old = "d", backend = "match";
}

regex! {
    #[cfg_attr(all(), cfg(any()))]
    struct Absent = "a";
}

macro_rules! declare {
    ($(#[$meta:meta])* $visibility:vis $name:ident, $derive:path) => {
        dfa! { $(#[$meta])* #[derive($derive)] $visibility struct $name = "e", backend = "match"; }
    };
}
declare!(#[cfg(any())] pub Passed, Clone);
declare!(#[derive(Debug)] pub(crate) Passed, core::clone::Clone);
declare!(Private, Default);

#[test]
fn attributes_count_inside_cfg_attr_and_macro_variables() {
    fn fresh<T: Copy + Default + std::fmt::Debug>(_: T) -> String {
        format!("{:?}", T::default())
    }
    assert_eq!([fresh(Derived), fresh(Passed), fresh(Private)], ["Derived", "Passed", "Private"]);
    assert!(Chosen.accepts("c"));
    #[expect(deprecated)]
    let old = Old.accepts("d");
    assert!(old);
}

mod other_derives {
    // As `use derive_more::*` does, this gives the short names to other macros.
    #[allow(unused_imports)]
    use core::prelude::v1::{Eq as Debug, Ord as Default, PartialEq as Clone, PartialOrd as Copy};

    regex_macros::dfa! { pub struct Machine = "a", backend = "match"; }
}

#[test]
fn the_derives_are_those_of_core() {
    assert_eq!(format!("{:?}", [other_derives::Machine; 2]), "[Machine, Machine]");
}
