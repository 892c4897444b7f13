//! The interface of the `regex` crate, over patterns that were compiled with the program.
//!
//! `api/` is written once against the name `Haystack`. `text` and `bytes` each say what that is and
//! mount the folder, so each gets types of its own, as code written for the `regex` crate expects.

/// Makes each type a template, for the `Replacer` in scope. Its generic parameters come first, in brackets.
#[cfg(feature = "alloc")]
macro_rules! templates {
    ($([$($generics:tt)*] $template:ty,)*) => {$(
        impl<$($generics)*> Replacer for $template {
            #[inline]
            fn replace_append(&mut self, groups: &Captures<'_>, to: &mut Owned) {
                groups.expand(&self[..], to);
            }

            #[inline]
            fn no_expansion(&mut self) -> Option<alloc::borrow::Cow<'_, Haystack>> {
                (!raw(&self[..]).contains(&b'$')).then_some(self[..].into())
            }
        }
    )*};
}

mod absent;
mod bits;
pub mod bytes;
mod debug;
mod error;
#[cfg(feature = "alloc")]
mod escape;
mod groups;
mod slots;
pub(crate) mod text;

pub use error::Error;
#[cfg(feature = "alloc")]
pub use escape::escape;
