//! Regular expressions compiled to state machines while your program compiles.
//!
//! ```
//! use regex_macros::dfa;
//!
//! assert!(dfa!("(1+01*0)*").accepts("1001"));
//! ```
//!
//! An expansion names nothing but `::core`: it allocates nothing, needs no start-up, and builds
//! under `#![no_std]`. A bad pattern fails the build.
//!
//! Wherever a macro takes a pattern, it also takes `concat!`, `include_str!` and `env!`. A block of
//! items may declare fragments, each of which is a group of its own where `(?&NAME)` uses it:
//!
//! ```
//! regex_macros::regex! {
//!     const OCTET = "25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9]";
//!     struct Address = concat!("^(?&OCTET)", r"(?:\.(?&OCTET)){3}$");
//! }
//! assert!(Address.is_match("10.0.0.255") && !Address.is_match("10.0.0.256"));
//! ```

mod attributes;
mod block;
mod claim;
mod dfa;
mod form;
mod language;
mod lexer;
mod regex;
mod stand_in;

use proc_macro::TokenStream;
use regex_core::Claim;

/// Compiles a language to its minimal DFA: is the whole input in the language?
///
/// The expression form gives a zero-sized `Copy` value, and the item form declares unit structs.
///
/// ```
/// use regex_macros::dfa;
///
/// let even = dfa!("(1+01*0)*");
/// assert!(even.accepts("1001") && !even.accepts("10"));
///
/// dfa! {
///     /// Binary words that end in 01.
///     pub struct Ends01 = "Σ*01", alphabet = "01";
/// }
/// const _: () = assert!(Ends01.accepts_const("1101"));
/// assert_eq!(Ends01.longest_prefix("01011"), Some(4));
///
/// let mut run: Ends01Run = Ends01.run();
/// run.feed(b"110");
/// run.feed(b"1");
/// assert!(run.is_accepting());
/// ```
///
/// A string literal is in textbook notation: `+` is union, `*` is the star, `^+` is one or more,
/// `ε` is the empty word and `∅` the empty language. White space is ignored.
/// `regex("…")` takes the syntax of the `regex` crate, and has to match the whole input. Languages
/// of either syntax are joined by `!`, `-`, `&` and `|`, into one machine:
///
/// ```
/// let name = regex_macros::dfa!(regex("[a-z_][a-z0-9_]*") - regex("if|else|fn"));
/// assert!(name.accepts("iffy") && !name.accepts("if"));
/// ```
///
/// | method | meaning |
/// |---|---|
/// | `accepts(&str)`, `accepts_bytes(&[u8])` | whether the whole input is in the language |
/// | `const accepts_const(&str)` | the same, usable in constants |
/// | `longest_prefix(&str)` | the length in bytes of the longest prefix in the language |
/// | `run()` | a value for input in pieces, with `feed(&[u8])`, `is_accepting()` and `is_dead()`; for `struct Name` its type is `NameRun` |
/// | `const state_count()` | the states of the minimal DFA, not counting the dead one |
/// | `const pattern()` | the source text |
///
/// | option | meaning |
/// |---|---|
/// | `alphabet = "01"` | what `Σ` and `!` range over; a textbook symbol outside it is an error |
/// | `backend = "auto"` | the default: the fastest code, vector instructions included |
/// | `backend = "safe"` | the fastest code with no `unsafe` |
/// | `backend = "match"` | the plain `match` loop: the smallest, and the one to read |
/// | `max_states = N` | the limit on DFA states; 10 000 by default |
/// | `bytes = true` | `regex(…)` may match invalid UTF-8, as in `regex::bytes` |
/// | `runtime = true` | use the engines of `regex-runtime` in place of a copy, and implement its traits |
/// | `runtime = "name"` | the same, where that crate has another name or path |
///
/// `longest_prefix` takes each prefix as a whole input, so `\b` and `$` do not see what follows it:
/// for `regex(r"let\b")` and `"letter"` it gives `Some(3)`.
#[proc_macro]
pub fn dfa(input: TokenStream) -> TokenStream {
    form::expand(input, &dfa::MACRO)
}

/// Compiles a search with the syntax and the results of the `regex` crate, and no allocation.
///
/// ```
/// use regex_macros::regex;
///
/// assert_eq!(regex!(r"\d+").find("route 66").map(|found| found.range()), Some(6..8));
///
/// regex! {
///     pub struct Date = r"(?<year>\d{4})-(?<month>\d{2})(?:-(?<day>\d{2}))?";
/// }
/// let date = Date.captures("due 2031-07").unwrap();
/// assert_eq!((date.year, date.month, date.day), ("2031", "07", None));
/// assert_eq!(Date.replace_all("due 2031-07", "$month/$year").to_string(), "due 07/2031");
/// ```
///
/// | method | result |
/// |---|---|
/// | `is_match(h)`, `is_match_at(h, i)` | whether there is a match anywhere |
/// | `find(h)`, `find_at(h, i)`, `find_iter(h)` | matches, with `start()`, `end()`, `range()` and `as_str()` or `as_bytes()`; for `struct Name` their type is `NameMatch` |
/// | `captures(h)`, `captures_at(h, i)`, `captures_iter(h)` | a `NameCaptures`: a field for each named group, which is an `Option` unless the group is in every match; and `get(i)`, `name(n)`, `[i]`, `["n"]`, `len()`, `iter()` and `extract()` |
/// | `split(h)`, `splitn(h, n)` | the parts between the matches |
/// | `replace(h, with)`, `replacen(h, n, with)`, `replace_all(h, with)` | a lazy `Display` value; `with` is text with `$name` in it, or a closure over `&NameCaptures` |
/// | `replace_all_with(h, closure)` | the same, with no need to write the closure's type |
/// | `const pattern()` | the source text |
/// | `const as_regex()` | the `&'static Regex` of `regex-runtime`, given `runtime = true` and that crate's feature `search` |
///
/// Haystacks are `&str`, or `&[u8]` with the option `bytes = true`. The options `backend`,
/// `max_states` and `runtime` are those of [`dfa!`], but past `max_states` a search builds the states
/// that it needs as it runs, in `static` storage; `cache = N` sets its bytes, and 0 refuses it. Every
/// method takes time linear in the haystack.
///
/// For `struct Name` the iterators are `NameMatches`, `NameCaptureMatches` and `NameSplit`. These
/// three names arrive as by a glob import, so a type that you declare or import by name beside the
/// call keeps its name. If yours is in an outer scope or comes by another glob, import it by name there.
#[proc_macro]
pub fn regex(input: TokenStream) -> TokenStream {
    form::expand(input, &regex::MACRO)
}

/// Derives a lexer from an enum of tokens. It takes linear time, and allocates nothing.
///
/// ```
/// #[derive(Debug, PartialEq, regex_macros::Lexer)]
/// #[lexer(skip = r"\s+", DIGITS = "[0-9]+")]
/// enum Token<'s> {
///     #[token("let")] Let,
///     #[token("=")] #[token(":=")] Assign,
///     #[regex("[a-z_]+")] Name(&'s str),
///     #[regex("-?(?&DIGITS)")] Number(i64),
///     #[regex("'[^']*'", with = |text| text.get(1..text.len() - 1))] Text(&'s str),
/// }
///
/// let mut lexer = Token::lexer("let letter = 'a' ?");
/// assert_eq!(lexer.nth(1), Some(Ok(Token::Name("letter"))));
/// assert_eq!((lexer.span(), lexer.line_column()), (4..10, (1, 5)));
/// assert_eq!(lexer.nth(1), Some(Ok(Token::Text("a"))));
/// assert_eq!(lexer.next().unwrap().unwrap_err().span(), 17..18);
/// ```
///
/// | attribute | meaning |
/// |---|---|
/// | `#[token("…")]` | exactly this text gives the variant |
/// | `#[regex("…")]` | so does a match of this pattern, in the syntax of the `regex` crate |
/// | `with = convert`, after either | makes the field, by a `fn(&'s str) -> Option<T>`; otherwise a `&str` or `&[u8]` is the text, and any other type is read by `FromStr` |
/// | `#[lexer(skip = "…")]` | a pattern whose text is dropped |
/// | `#[lexer(NAME = "…")]` | a fragment, used as `(?&NAME)` |
/// | `#[lexer(bytes)]` | the source is a `&[u8]`, which is then what `with` takes |
/// | `#[lexer(backend = …, max_states = …, runtime = …)]` | as for [`dfa!`] |
///
/// The longest match wins. On a tie a `token` beats a `regex` or a `skip`, and then the one written
/// first wins. A rule with a lazy repeat offers the match that the `regex` crate would give. A rule
/// that matches the empty word, or that can never win, fails the build.
///
/// For `enum Token`, the types `TokenLexer<'s>` and `TokenError` are declared beside it.
///
/// | call | result |
/// |---|---|
/// | `Token::lexer(source)`, `Token::lexer_at(source, offset)` | a `Clone` iterator over `Result<Token, TokenError>`, which goes on after an error |
/// | `lexer.span()`, `lexer.slice()`, `lexer.remainder()` | the place and the text of the last token, and the text after it |
/// | `lexer.bump(n)` | adds the next `n` bytes to that token |
/// | `lexer.line_column()` | where it starts, from 1 and in characters, worked out on demand |
/// | `error.span()`, `error.is_unmatched()`, `error.is_conversion()` | one character (or byte) where no rule matches, or the token whose field could not be made; and which of the two |
// `logos` is claimed so that its one error can say what to write instead.
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, logos))]
pub fn lexer(input: TokenStream) -> TokenStream {
    lexer::expand(input)
}

/// Fails the build unless two languages have the same words.
///
/// The three assertions take languages and options as [`dfa!`] does, stand where an item or a
/// statement can, and leave no code behind. An error gives the shortest counterexample.
///
/// ```
/// regex_macros::assert_equivalent!("(1+01*0)*", regex("1*(01*01*)*"));
/// ```
///
/// ```compile_fail
/// // error: the languages differ: "ab" is accepted by the left side only
/// regex_macros::assert_equivalent!("(a+b)*", "a*+b*");
/// ```
#[proc_macro]
pub fn assert_equivalent(input: TokenStream) -> TokenStream {
    claim::expand(input, Claim::Equivalent, "the languages differ")
}

/// Fails the build unless every word of the first language is one of the second.
///
/// ```
/// regex_macros::assert_subset!(regex("[0-9]{4}"), regex(r"\d+"));
/// ```
#[proc_macro]
pub fn assert_subset(input: TokenStream) -> TokenStream {
    claim::expand(input, Claim::Subset, "the left language is not a subset of the right")
}

/// Fails the build if two languages have a word in common.
///
/// ```
/// regex_macros::assert_disjoint!(regex("[a-z][a-z0-9]*"), regex("[0-9]+"));
/// ```
#[proc_macro]
pub fn assert_disjoint(input: TokenStream) -> TokenStream {
    claim::expand(input, Claim::Disjoint, "the languages overlap")
}
