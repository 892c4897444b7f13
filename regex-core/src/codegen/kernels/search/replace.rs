//! `replace_all`: a value that does the replacing each time it is written out.

use super::*;

/// A haystack with every match replaced.
pub struct Replaced<'h, W, Kind> {
    hay: &'h Text,
    with: W,
    kind: ::core::marker::PhantomData<fn() -> Kind>,
}

pub fn replace_all<W, Kind>(hay: &Text, with: W) -> Replaced<'_, W, Kind> {
    Replaced { hay, with, kind: ::core::marker::PhantomData }
}

/// Text in which `$1`, `$name` and `${name}` stand for groups and `$$` for a dollar sign; or a
/// closure over the captures. `Kind` only keeps the two apart.
pub trait Replacement<'h, Kind> {
    /// The text to put in, if it does not depend on the match.
    fn fixed(&self) -> Option<&Text> {
        None
    }

    /// Writes what stands in for one match.
    fn write(&self, captures: &Captures<'h>, out: &mut Sink<'_>) -> ::core::fmt::Result;
}

impl<'h, Kind, W: Replacement<'h, Kind>> Replaced<'h, W, Kind> {
    pub(super) fn write(&self, out: &mut Sink<'_>) -> ::core::fmt::Result {
        let mut done = 0;
        let mut up_to = |found: Match<'_>| &self.hay[::core::mem::replace(&mut done, found.end())..found.start()];
        if let Some(text) = self.with.fixed() {
            for found in find_iter(self.hay) {
                put(out, up_to(found))?;
                put(out, text)?;
            }
        } else {
            for captures in captures_iter(self.hay) {
                captures.get(0).map_or(Ok(()), |found| put(out, up_to(found)))?;
                self.with.write(&captures, out)?;
            }
        }
        put(out, &self.hay[done..])
    }
}

impl<'h, T: AsRef<Text>> Replacement<'h, ()> for T {
    fn fixed(&self) -> Option<&Text> {
        Some(self.as_ref()).filter(|text| !bytes_of(text).contains(&b'$'))
    }

    fn write(&self, captures: &Captures<'h>, out: &mut Sink<'_>) -> ::core::fmt::Result {
        let mut rest = self.as_ref();
        while let Some(dollar) = bytes_of(rest).iter().position(|&byte| byte == b'$') {
            let after = &bytes_of(rest)[dollar + 1..];
            let (kept, used) = match reference(after) {
                Some((_, len)) => (dollar, len),
                None => (dollar + 1, usize::from(after.first() == Some(&b'$'))),
            };
            put(out, &rest[..kept])?;
            let number = |name: &str| name.parse().ok().or_else(|| group_number(name));
            if let Some(group) = reference(after).and_then(|(name, _)| captures.get(number(name)?)) {
                put(out, group.text)?;
            }
            rest = &rest[dollar + 1 + used..];
        }
        put(out, rest)
    }
}

/// The name of the group that `text` starts with, and the bytes that it takes up.
fn reference(text: &[u8]) -> Option<(&str, usize)> {
    let (name, brackets) = match text {
        [b'{', inside @ ..] => (&inside[..inside.iter().position(|&byte| byte == b'}')?], 2),
        _ => (text.split(|&byte| byte != b'_' && !byte.is_ascii_alphanumeric()).next()?, 0),
    };
    Some((::core::str::from_utf8(name).ok()?, name.len() + brackets)).filter(|&(_, len)| len > 0)
}
