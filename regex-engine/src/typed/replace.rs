//! A value that does the replacing each time it is written out.

use ::core::fmt;
use ::core::marker::PhantomData;

use super::super::search::template::pieces;
use super::found::{Found, text_of};
use super::iterators::{find_iter, next_with_tags};
use super::pattern::{Pattern, Text};

/// A haystack with matches replaced.
pub struct Replaced<'h, T: ?Sized, P, W, Kind> {
    hay: &'h T,
    /// How many matches to replace; 0 for all.
    limit: usize,
    with: W,
    kind: PhantomData<fn(P) -> Kind>,
}

/// See [`Replaced`].
pub fn replacen<T: ?Sized, P, W, Kind>(
    hay: &T,
    limit: usize,
    with: W,
) -> Replaced<'_, T, P, W, Kind> {
    Replaced { hay, limit, with, kind: PhantomData }
}

/// Text in which `$1`, `$name` and `${name}` stand for groups and `$$` for a dollar sign; or a
/// closure over the captures. `Kind` only keeps the two apart.
pub trait Replacement<'h, T: Text + ?Sized, P: Pattern<Text = T>, Kind> {
    /// The text to put in, if it does not depend on the match.
    fn fixed(&self) -> Option<&T> {
        None
    }

    /// Writes what stands in for one match.
    fn write(&self, found: Found<'h, P>, out: &mut T::Sink<'_>) -> fmt::Result;
}

/// Writes the haystack with its matches replaced.
pub fn write<'h, T: Text + ?Sized, P: Pattern<Text = T>, W: Replacement<'h, T, P, Kind>, Kind>(
    Replaced { hay, limit, with, .. }: &Replaced<'h, T, P, W, Kind>,
    out: &mut T::Sink<'_>,
) -> fmt::Result {
    let (mut matches, fixed, mut done) = (find_iter::<P>(hay), with.fixed(), 0);
    for _ in 0..if *limit == 0 { usize::MAX } else { *limit } {
        if let Some(text) = fixed {
            let Some(found) = matches.next() else { break };
            hay[::core::mem::replace(&mut done, found.end())..found.start()].put(out)?;
            text.put(out)?;
        } else {
            let Some((span, tags)) = next_with_tags(&mut matches) else { break };
            hay[::core::mem::replace(&mut done, span.1)..span.0].put(out)?;
            with.write(Found { hay: *hay, span, tags }, out)?;
        }
    }
    hay[done..::core::mem::size_of_val(*hay)].put(out)
}

impl<'h, T: Text + ?Sized, P: Pattern<Text = T>, W: AsRef<T>> Replacement<'h, T, P, ()> for W {
    fn fixed(&self) -> Option<&T> {
        if self.as_ref().as_ref().contains(&b'$') { None } else { Some(self.as_ref()) }
    }

    fn write(&self, found: Found<'h, P>, out: &mut T::Sink<'_>) -> fmt::Result {
        let template = self.as_ref();
        for (plain, name) in pieces(template.as_ref()) {
            template[plain].put(out)?;
            let Some(name) = name else { continue };
            let group = match name.parse() {
                Ok(number) => found.get(number),
                Err(_) => found.name(name),
            };
            if let Some(group) = group {
                text_of(&group).put(out)?;
            }
        }
        Ok(())
    }
}
