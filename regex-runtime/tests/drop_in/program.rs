// A program that uses every item of the `regex` crate that needs no run-time pattern. It is compiled
// against each crate, and the lines that it gives are compared.

use std::borrow::Cow;
use std::fmt::Debug;
use std::iter::FusedIterator;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, RefUnwindSafe, UnwindSafe, catch_unwind};

use regex::{self as regex_crate};

macro_rules! show {
    ($out:ident: $($value:expr),+ $(,)?) => {
        $($out.push(format!("{} = {:?}", stringify!($value), $value));)+
    };
}

/// The value, or the message of the panic.
fn caught<T>(run: impl FnOnce() -> T) -> Result<T, Option<String>> {
    catch_unwind(AssertUnwindSafe(run)).map_err(|panic| {
        let fixed = panic.downcast_ref::<&str>().map(|message| message.to_string());
        fixed.or(panic.downcast_ref::<String>().cloned())
    })
}

/// Each item with the size hint before it, and two calls past the end.
fn drain<I: FusedIterator<Item: Debug> + Debug>(mut items: I) -> Vec<String> {
    let (mut lines, mut ends) = (Vec::new(), 0);
    while ends < 2 {
        let (hint, item) = (items.size_hint(), items.next());
        ends += usize::from(item.is_none());
        lines.push(format!("{hint:?} {item:?}"));
    }
    lines
}

fn shareable<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Debug>() {}

const HAYSTACKS: [&str; 6] =
    ["", "a", "k=1, width=80;x=", "é=٣ ☃ab", "aab\0\t\n\r\x01\x19\x1a\x7f'\"\\\u{301}", "b,,a,"];

const TEMPLATES: [&str; 9] = [
    "",
    "plain",
    "$0$1$2$9",
    "$key|${key}s|$keys|${a.b[0]}",
    "$1a ${1}a $01 ${+1} ${-1}",
    "$$ $$1 $$$1 $",
    "${ ${} ${1 $é",
    "é${é}$_ $ $-",
    "$99999999999999999999999",
];

/// All that is the same for text and for bytes, in terms of the names in scope.
macro_rules! surface {
    ($haystack:ty, $owned:ty, $contents:ident) => {
        use super::*;

        pub fn patterns() -> [&'static Regex; 7] {
            [
                regex!(""),
                regex!(","),
                regex!("a*"),
                regex!(r"(?<key>[a-zé]+)=([0-9٣]+)?"),
                regex!(r"(?<a.b[0]>a)|(?<é>b)"),
                regex!(r"(?s)^(.)(.*)$"),
                regex!(r"(?-u:\b)(a)(){0}"),
            ]
        }

        pub fn facts(out: &mut Vec<String>, re: &Regex) {
            out.push(format!("case {re} {re:>30} {re:?} {:#?}", re.clone()));
            let names: CaptureNames<'_> = re.capture_names();
            show!(out: re.as_str(), re.captures_len(), re.static_captures_len());
            show!(out: names.len(), names.clone().count(), drain(names));
            let locations: Locations = re.locations();
            show!(out: locations, locations.len(), locations.get(0));
        }

        pub fn search(out: &mut Vec<String>, re: &Regex, h: &$haystack) {
            out.push(format!("case {re:?} in {h:?}"));
            show!(out: re.is_match(h), re.find(h), re.captures(h), re.shortest_match(h).is_some());
            show!(out: drain::<Matches>(re.find_iter(h)), re.find_iter(h).count());
            show!(out: drain::<CaptureMatches>(re.captures_iter(h)), re.captures_iter(h).count());
            show!(out: drain::<Split>(re.split(h)));
            for limit in [0, 1, 2, 3, 4, 5, usize::MAX] {
                show!(out: drain::<SplitN>(re.splitn(h, limit)));
            }
            let mut at: CaptureLocations = re.capture_locations();
            show!(out: re.captures_read(&mut at, h), at.clone(), format!("{at:#?}"));
            for start in 0..=h.len() + 1 {
                show!(out: start, re.is_match_at(h, start), re.find_at(h, start));
                show!(out: re.captures_at(h, start), re.shortest_match_at(h, start).is_some());
                show!(out: re.captures_read_at(&mut at, h, start), at, at.len(), at.get(usize::MAX));
                show!(out: re.read_captures_at(&mut at, h, start), [0, 1, 2, 3].map(|i| at.pos(i)));
            }
            re.captures_iter(h).take(2).for_each(|caps| groups(out, &caps));
            show!(out: re.find(h) == re.find_iter(h).last());
        }

        fn groups(out: &mut Vec<String>, caps: &Captures<'_>) {
            let m: Match<'_> = caps.get_match();
            show!(out: m.start(), m.end(), m.len(), m.is_empty(), m.range(), m.$contents());
            show!(out: <&$haystack>::from(m), Range::from(m), format!("{m:#?} {caps:#?} {caps:4?}"));
            show!(out: caps.len(), [0, 1, 2, 3, usize::MAX].map(|i| caps.get(i)), &caps[0]);
            show!(out: ["key", "é", "a.b[0]", "", "0"].map(|name| caps.name(name)));
            let all: SubCaptureMatches<'_, '_> = caps.iter();
            show!(out: all.len(), all.clone().count(), drain(all));
        }

        struct Numbered(usize);

        impl Replacer for Numbered {
            fn replace_append(&mut self, caps: &Captures<'_>, dst: &mut $owned) {
                self.0 += 1;
                caps.expand(format!("<{}:$0>", self.0).as_ref(), dst);
            }
        }

        pub fn replace(out: &mut Vec<String>, re: &Regex, h: &$haystack, with: &$haystack) {
            out.push(format!("case {re:?} in {h:?} with {with:?}"));
            show!(out: re.replace(h, with), re.replace_all(h, with), re.replacen(h, 2, with));
            show!(out: matches!(re.replace_all(h, with), Cow::Borrowed(_)));
            show!(out: re.replace_all(h, NoExpand(with)), re.replacen(h, 0, NoExpand(with).clone()));
        }

        pub fn replacers(out: &mut Vec<String>, re: &Regex, h: &$haystack, with: &$haystack) {
            let (owned, cow) = (with.to_owned(), Cow::Borrowed(with));
            show!(out: re.replace(h, &owned), re.replace(h, owned.clone()));
            show!(out: re.replace(h, &cow), re.replace(h, cow.clone()), owned.clone().no_expansion());
            let (mut numbered, mut calls) = (Numbered(0), 0);
            show!(out: re.replacen(h, 2, numbered.by_ref()), re.replace_all(h, numbered.by_ref()));
            let mut fixed = NoExpand(with);
            let mut lent: ReplacerRef<'_, NoExpand<'_>> = fixed.by_ref();
            show!(out: numbered.no_expansion(), lent, lent.no_expansion(), re.replace(h, lent));
            let counted = re.replacen(h, 3, |caps: &Captures| {
                calls += 1;
                caps[0].repeat(calls)
            });
            show!(out: counted, calls);
        }

        pub fn panics(out: &mut Vec<String>) {
            let ([.., optional, either, _, _], h): (_, &$haystack) = (patterns(), "b=".as_ref());
            let (varies, fixed) = (optional.captures(h).unwrap(), either.captures(h).unwrap());
            show!(out: &varies["key"], caught(|| &varies[2]), caught(|| &varies[3]));
            show!(out: caught(|| &fixed["a.b[0]"]), caught(|| &fixed["other"]));
            show!(out: fixed.extract::<1>(), caught(|| fixed.extract::<2>()));
            show!(out: patterns()[5].captures(h).unwrap().extract::<2>());
            show!(out: caught(|| fixed.extract::<0>()), caught(|| varies.extract::<1>()));
            show!(out: caught(|| either.is_match_at(h, 4)), caught(|| either.find_at(h, 4)));
            show!(out: caught(|| either.captures_at(h, 4)), caught(|| either.shortest_match_at(h, 9)));
            show!(out: caught(|| either.captures_read_at(&mut either.locations(), h, usize::MAX)));

            // Locations that were made for another pattern.
            let (mut fewer, mut more) = (patterns()[0].locations(), optional.locations());
            show!(out: optional.captures_read(&mut fewer, h), fewer);
            show!(out: patterns()[0].captures_read(&mut more, h), more);
        }

        /// What is found borrows only the haystack, and every type may shorten its lifetimes.
        pub fn lifetimes<'h>(re: &Regex, h: &'h $haystack) -> impl Debug + use<'h> {
            type All<'a> = (
                (Match<'a>, Captures<'a>, CaptureNames<'a>, SubCaptureMatches<'a, 'a>),
                (Matches<'a, 'a>, CaptureMatches<'a, 'a>, Split<'a, 'a>, SplitN<'a, 'a>),
            );
            let _: for<'a> fn(All<'static>, &'a ()) -> All<'a> = |all, _| all;
            shareable::<(All, Regex, CaptureLocations, NoExpand)>();

            let local = re.clone();
            let caps: Option<Captures<'h>> = local.captures_iter(h).next();
            let first: Option<Match<'h>> = local.captures(h).and_then(|caps| caps.iter().next()?);
            (caps, first, local.split(h).last(), local.replace(h, NoExpand(h)))
        }

        pub fn run(out: &mut Vec<String>) {
            for re in patterns() {
                facts(out, re);
                for h in HAYSTACKS.map(AsRef::as_ref) {
                    search(out, re, h);
                    TEMPLATES.iter().for_each(|with| replace(out, re, h, with.as_ref()));
                    replacers(out, re, h, "[$1]".as_ref());
                    replacers(out, re, h, "-".as_ref());
                    show!(out: lifetimes(re, h));
                }
            }
            panics(out);
        }
    };
}

mod text {
    use super::regex_crate::*;
    surface!(str, String, as_str);
}

mod bytes {
    use super::regex_crate::bytes::*;
    surface!([u8], Vec<u8>, as_bytes);
}

pub fn run() -> Vec<String> {
    let mut out = Vec::new();
    text::run(&mut out);
    bytes::run(&mut out);

    let every_byte: Vec<u8> = (0..=255).chain(*b"\xE2\x98 \xF0\x9F\xA6\xE2\x98\x83").collect();
    let raw = regex::bytes::regex!(r"(?s-u)(?<key>\xFF)|.+");
    show!(out: raw.captures(&every_byte));
    for re in bytes::patterns().into_iter().chain([raw]) {
        bytes::search(&mut out, re, b"\xFFa=\x80\xE2\x98");
        bytes::replace(&mut out, re, b"\xFFa=1", b"\xFE$key${\xFF}$\xFF${key}");
    }
    show!(out: raw.replace(b"\xFF", b"<$1>"), raw.replace(b"\xFF", *b"<$1>"));
    show!(out: raw.replace(b"\xFF", b"<>"), raw.replace(b"\xFF", *b"<>"));

    show!(out: regex::escape(&('\0'..='\u{100}').collect::<String>()));
    for error in [regex::Error::Syntax("bad".into()), regex::Error::CompiledTooBig(7)] {
        show!(out: error.clone() == error, format!("{error} {error:>6} {error:#?}"));
        show!(out: Box::<dyn std::error::Error + Send + Sync>::from(error));
    }
    out
}
