//! Replacing matches: all that needs an allocator.

use alloc::borrow::Cow;

use regex_engine::search::template::pieces;

use super::{Captures, Haystack, Match, Owned, Regex, append, raw};

/// Replacing needs the feature `alloc`. Where nothing matches, the haystack comes back borrowed.
impl Regex {
    /// Replaces the first match.
    #[inline]
    pub fn replace<'h, R: Replacer>(&self, haystack: &'h Haystack, with: R) -> Cow<'h, Haystack> {
        self.replacen(haystack, 1, with)
    }

    /// Replaces every match.
    ///
    #[doc = example!(
        text: r#"let pair = regex!("(?<key>[a-z]+)=([0-9]+)");
assert_eq!(pair.replace_all("a=1 b=22", "$2:$key"), "1:a 22:b");
assert_eq!(pair.replace_all("a=1 b=22", |c: &Captures| c[2].len().to_string()), "1 2");"#,
        bytes: r#"let pair = regex!("(?<key>[a-z]+)=([0-9]+)");
assert_eq!(*pair.replace_all(b"a=1 b=22", b"$2:$key"), *b"1:a 22:b");
assert_eq!(*pair.replace_all(b"a=1 b=22", |c: &Captures| [c[2].len() as u8]), [1, b' ', 2]);"#,
    )]
    #[inline]
    pub fn replace_all<'h, R: Replacer>(
        &self,
        haystack: &'h Haystack,
        with: R,
    ) -> Cow<'h, Haystack> {
        self.replacen(haystack, 0, with)
    }

    /// Replaces the first `limit` matches, or all of them if `limit` is 0.
    #[inline]
    pub fn replacen<'h, R: Replacer>(
        &self,
        haystack: &'h Haystack,
        limit: usize,
        mut with: R,
    ) -> Cow<'h, Haystack> {
        if let Some(fixed) = with.no_expansion() {
            return self.replace_fixed(haystack, limit, &fixed);
        }
        self.replace_each(haystack, limit, &mut |groups, to| with.replace_append(groups, to))
    }

    // These two are not generic, so that a call of `replace` adds next to nothing to a build.

    fn replace_fixed<'h>(
        &self,
        haystack: &'h Haystack,
        limit: usize,
        fixed: &Haystack,
    ) -> Cow<'h, Haystack> {
        splice(haystack, self.find_iter(haystack), limit, |&found| found, |_, to| append(to, fixed))
    }

    fn replace_each<'h>(
        &self,
        haystack: &'h Haystack,
        limit: usize,
        write: &mut dyn FnMut(&Captures<'h>, &mut Owned),
    ) -> Cow<'h, Haystack> {
        splice(haystack, self.captures_iter(haystack), limit, Captures::get_match, write)
    }
}

/// Copies `haystack`, letting `write` fill the place of each of the first `limit` matches.
fn splice<'h, M>(
    haystack: &'h Haystack,
    mut matches: impl Iterator<Item = M>,
    limit: usize,
    whole: impl Fn(&M) -> Match<'h>,
    mut write: impl FnMut(&M, &mut Owned),
) -> Cow<'h, Haystack> {
    let (mut result, mut copied) = (None, 0);
    for _ in 0..=limit.wrapping_sub(1) {
        let Some(found) = &matches.next() else { break };
        let result = result.get_or_insert_with(|| Owned::with_capacity(haystack.len()));
        append(result, &haystack[copied..whole(found).start()]);
        write(found, result);
        copied = whole(found).end();
    }
    let Some(mut result) = result else { return Cow::Borrowed(haystack) };
    append(&mut result, &haystack[copied..]);
    Cow::Owned(result)
}

impl Captures<'_> {
    /// Appends `template` to `to`, with these groups filled in. It needs the feature `alloc`.
    ///
    /// `$1`, `$name` and `${name}` stand for groups, and `$$` for a dollar sign. A name runs as far
    /// as it can, so write `${1}st`. An unknown group, or one that took no part, gives nothing.
    pub fn expand(&self, template: &Haystack, to: &mut Owned) {
        for (literal, group) in pieces(raw(template)) {
            append(to, &template[literal]);
            let found = group.and_then(|group| match group.parse() {
                Ok(number) => self.get(number),
                Err(_) => self.name(group),
            });
            if let Some(found) = found {
                append(to, found.contents());
            }
        }
    }
}

/// What can take the place of a match: a [template](Captures::expand), a closure from
/// [`&Captures`](Captures), [`NoExpand`], or a type of your own.
///
#[doc = example!(
    text: r#"struct Stars;

impl Replacer for Stars {
    fn replace_append(&mut self, groups: &Captures<'_>, to: &mut String) {
        to.extend(groups[0].chars().map(|_| '*'));
    }
}

assert_eq!(regex!("[0-9]+").replace("pin 1234", Stars), "pin ****");"#,
    bytes: r#"struct Stars;

impl Replacer for Stars {
    fn replace_append(&mut self, groups: &Captures<'_>, to: &mut Vec<u8>) {
        to.extend(groups[0].iter().map(|_| b'*'));
    }
}

assert_eq!(*regex!("[0-9]+").replace(b"pin 1234", Stars), *b"pin ****");"#,
)]
pub trait Replacer {
    /// Appends the replacement for one match.
    fn replace_append(&mut self, groups: &Captures<'_>, to: &mut Owned);

    /// The replacement, if it is the same for every match. Groups are then not looked for.
    fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
        None
    }

    /// Lends this replacer to one call, so that it can be used again.
    fn by_ref(&mut self) -> ReplacerRef<'_, Self> {
        ReplacerRef(self)
    }
}

templates! {
    [] &Haystack,
    [] Owned,
    [] &Owned,
    [] Cow<'_, Haystack>,
    [] &Cow<'_, Haystack>,
}

impl<F, T> Replacer for F
where
    F: FnMut(&Captures<'_>) -> T,
    T: AsRef<Haystack>,
{
    fn replace_append(&mut self, groups: &Captures<'_>, to: &mut Owned) {
        append(to, self(groups).as_ref());
    }
}

/// A borrowed [`Replacer`], from [`Replacer::by_ref`].
#[derive(Debug)]
pub struct ReplacerRef<'a, R: ?Sized>(&'a mut R);

impl<R: Replacer + ?Sized> Replacer for ReplacerRef<'_, R> {
    fn replace_append(&mut self, groups: &Captures<'_>, to: &mut Owned) {
        self.0.replace_append(groups, to);
    }

    fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
        self.0.no_expansion()
    }
}

/// A replacement in which `$` means nothing special.
///
#[doc = example!(
    text: r#"assert_eq!(regex!("price").replace("price each", NoExpand("$1")), "$1 each");"#,
    bytes: r#"assert_eq!(*regex!("price").replace(b"price each", NoExpand(b"$1")), *b"$1 each");"#,
)]
#[derive(Clone, Debug)]
pub struct NoExpand<'s>(pub &'s Haystack);

impl Replacer for NoExpand<'_> {
    fn replace_append(&mut self, _: &Captures<'_>, to: &mut Owned) {
        append(to, self.0);
    }

    fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
        Some(Cow::Borrowed(self.0))
    }
}
