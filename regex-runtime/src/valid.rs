//! A string whose type proves that it is in a language.

#[cfg(feature = "alloc")]
use alloc::string::String;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;

use crate::{Machine, Mismatch, check};

/// A word of the language of `M`, stored in `S`: `&str`, `String`, `Box<str>`, `Arc<str>` or
/// anything else that always dereferences to the same `str`.
///
/// It prints, compares, hashes and serialises as its text does.
///
/// ```
/// use regex_runtime::Valid;
///
/// regex_macros::dfa! { struct Hex = regex("[0-9a-f]+"), runtime = true; }
///
/// let digest = Valid::<Hex, _>::new("c0ffee")?;
/// assert_eq!(digest.as_str(), "c0ffee");
/// assert_eq!("c0ffie".parse::<Valid<Hex, String>>().unwrap_err().offset(), Some(4));
/// # Ok::<(), regex_runtime::Mismatch>(())
/// ```
#[derive(Clone, Copy)]
pub struct Valid<M, S> {
    text: S,
    machine: PhantomData<fn() -> M>,
}

impl<M: Machine + Default, S: Deref<Target = str>> Valid<M, S> {
    /// Checks `text`, and keeps it without a copy.
    ///
    /// # Errors
    /// If it is not in the language.
    pub fn new(text: S) -> Result<Self, Mismatch> {
        check(&M::default(), &text)?;
        Ok(Self { text, machine: PhantomData })
    }
}

impl<M, S: Deref<Target = str>> Valid<M, S> {
    /// The text.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The storage, without the proof.
    pub fn into_inner(self) -> S {
        self.text
    }
}

impl<'t, M: Machine + Default, S: Deref<Target = str> + From<&'t str>> TryFrom<&'t str>
    for Valid<M, S>
{
    type Error = Mismatch;
    fn try_from(text: &'t str) -> Result<Self, Mismatch> {
        check(&M::default(), text)?;
        Ok(Self { text: text.into(), machine: PhantomData })
    }
}

impl<M: Machine + Default, S: Deref<Target = str> + for<'t> From<&'t str>> FromStr for Valid<M, S> {
    type Err = Mismatch;
    fn from_str(text: &str) -> Result<Self, Mismatch> {
        text.try_into()
    }
}

#[cfg(feature = "alloc")]
impl<M: Machine + Default> TryFrom<String> for Valid<M, String> {
    type Error = Mismatch;
    fn try_from(text: String) -> Result<Self, Mismatch> {
        Self::new(text)
    }
}

#[cfg(feature = "alloc")]
impl<M> From<Valid<M, String>> for String {
    fn from(valid: Valid<M, String>) -> Self {
        valid.text
    }
}

impl<M, S: Deref<Target = str>> Deref for Valid<M, S> {
    type Target = str;
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl<M, S: Deref<Target = str>> AsRef<str> for Valid<M, S> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl<M, S: Deref<Target = str>> Borrow<str> for Valid<M, S> {
    fn borrow(&self) -> &str {
        self.as_str()
    }
}

impl<M, S: Deref<Target = str>> fmt::Display for Valid<M, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.as_str(), f)
    }
}

impl<M, S: Deref<Target = str>> fmt::Debug for Valid<M, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

impl<M, S: Deref<Target = str>> PartialEq for Valid<M, S> {
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str()
    }
}

impl<M, S: Deref<Target = str>> Eq for Valid<M, S> {}

impl<M, S: Deref<Target = str>> PartialOrd for Valid<M, S> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<M, S: Deref<Target = str>> Ord for Valid<M, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl<M, S: Deref<Target = str>> Hash for Valid<M, S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}

#[cfg(feature = "serde")]
impl<M, S: Deref<Target = str>> serde::Serialize for Valid<M, S> {
    fn serialize<T: serde::Serializer>(&self, serializer: T) -> Result<T::Ok, T::Error> {
        serializer.serialize_str(self.as_str())
    }
}

#[cfg(feature = "serde")]
impl<'de, M: Machine + Default, S: Deref<Target = str> + serde::Deserialize<'de>>
    serde::Deserialize<'de> for Valid<M, S>
{
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(S::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
