//! The ways to sum up a search in one number, as rebar defines them, and engines that do so.

use std::ops::{Index, Range};

use crate::hyperscan::{self, Sum};
use crate::report::{HYPERSCAN, REGEX};

/// What is added up, over the whole haystack or over each of its lines.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Model {
    Count,
    /// The lengths of the matches.
    Spans,
    /// The groups that took part, group 0 too.
    Captures,
    IsMatch,
}

/// Bytes, and the same as text if they are valid UTF-8.
pub struct Input<'a> {
    pub bytes: &'a [u8],
    pub text: &'a str,
    pub by_line: bool,
}

impl<'a> Input<'a> {
    pub fn new(bytes: &'a [u8], by_line: bool) -> Self {
        Self { bytes, text: str::from_utf8(bytes).unwrap_or_default(), by_line }
    }

    /// Sums `work` over `hay`, which is `bytes` or `text`. Finding the lines is timed, as in rebar.
    pub fn sum<H>(&self, hay: &H, mut work: impl FnMut(&H) -> usize) -> usize
    where
        H: Index<Range<usize>, Output = H> + ?Sized,
    {
        if !self.by_line {
            return work(hay);
        }
        let (mut start, mut total, len) = (0, 0, self.bytes.len());
        let unended = (!self.bytes.ends_with(b"\n")).then_some(len);
        for end in memchr::memchr_iter(b'\n', self.bytes).chain(unended) {
            let carriage_return = usize::from(self.bytes[start..end].ends_with(b"\r"));
            total += work(&hay[start..end - carriage_return]);
            start = end + 1;
        }
        total
    }
}

/// An engine with one pattern, in one model.
pub struct Contender<'a> {
    pub name: &'static str,
    pub run: Box<dyn Fn(&Input) -> usize + 'a>,
}

impl<'a> Contender<'a> {
    pub fn new(name: &'static str, run: impl Fn(&Input) -> usize + 'a) -> Self {
        Self { name, run: Box::new(run) }
    }
}

/// A [`Contender`] from anything with the `regex` crate's API. `$hay` is `bytes` or `text`.
#[macro_export]
macro_rules! contender {
    ($name:expr, $regex:expr, $hay:ident, Captures) => {{
        let regex = $regex;
        let groups = ::std::cell::RefCell::new(regex.capture_locations());
        $crate::model::Contender::new($name, move |input| {
            let groups = &mut *groups.borrow_mut();
            input.sum(input.$hay, |hay| {
                let (mut from, mut count) = (0, 0);
                while let Some(found) = regex.captures_read_at(groups, hay, from) {
                    if found.is_empty() {
                        // Only the iterator knows where to go on from.
                        return regex.captures_iter(hay).map(|all| all.iter().flatten().count()).sum();
                    }
                    count += (0..groups.len()).filter_map(|group| groups.get(group)).count();
                    from = found.end();
                }
                count
            })
        })
    }};
    ($name:expr, $regex:expr, $hay:ident, $model:ident) => {{
        let regex = $regex;
        $crate::model::Contender::new($name, move |input| {
            input.sum(input.$hay, |hay| $crate::contender!(@$model regex hay))
        })
    }};
    (@Count $regex:ident $hay:ident) => { $regex.find_iter($hay).count() };
    (@Spans $regex:ident $hay:ident) => { $regex.find_iter($hay).map(|found| found.len()).sum() };
    (@IsMatch $regex:ident $hay:ident) => { usize::from($regex.is_match($hay)) };
}

/// The `regex` crate, with rebar's limit on its size.
pub fn regex(pattern: &str, bytes: bool, model: Model) -> Result<Contender<'static>, String> {
    macro_rules! build {
        ($builder:ty, $hay:ident) => {{
            let regex = <$builder>::new(pattern).size_limit(100 << 20).build();
            let regex = regex.map_err(|error| error.to_string())?;
            match model {
                Model::Count => contender!(REGEX, regex, $hay, Count),
                Model::Spans => contender!(REGEX, regex, $hay, Spans),
                Model::Captures => contender!(REGEX, regex, $hay, Captures),
                Model::IsMatch => contender!(REGEX, regex, $hay, IsMatch),
            }
        }};
    }
    Ok(if bytes {
        build!(regex::bytes::RegexBuilder, bytes)
    } else {
        build!(regex::RegexBuilder, text)
    })
}

/// Hyperscan, if it takes the pattern. It has no groups.
pub fn hyperscan(pattern: &str, model: Model) -> Option<Contender<'static>> {
    let sum = match model {
        Model::Count => Sum::Ends,
        Model::Spans => Sum::Lengths,
        Model::IsMatch => Sum::Any,
        Model::Captures => return None,
    };
    let scan = hyperscan::scanner(&pattern.replace("(?-u)", ""), !pattern.contains("(?-u)"), sum)?;
    Some(Contender::new(HYPERSCAN, move |input| input.sum(input.bytes, &scan)))
}
