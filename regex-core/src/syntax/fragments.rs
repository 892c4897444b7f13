//! Named parts of patterns, used as `(?&NAME)` in the syntax of the `regex` crate.
//!
//! A use is replaced by `(?:`, the fragment and `)`. Whether `(?&NAME)` is a use, or only characters
//! in a class or a comment, is for the real parser to say: it reads the pattern with `:` in place of
//! each such `&`, which moves nothing, and the uses are those that come back as groups.
//!
//! Each fragment is assembled once, or twice if it is used both with and without the flag `x`.

use std::ops::Range;
use std::rc::Rc;

use regex_syntax::ast::{self, Ast, Flag};

use super::regex;
use crate::lean::Gather;
use crate::limits::{MAX_NESTING, MAX_PATTERN_BYTES, check_pattern_length};
use crate::{Error, ErrorKind};

const OPENING: &str = "(?&";

type Outcome = Result<Rc<Assembled>, Error>;

/// The fragments that some patterns share. They are numbered in the order of their declarations.
#[derive(Debug, Default)]
pub struct Fragments {
    /// Names and patterns.
    declared: Vec<(String, String)>,
    /// By a fragment's number, and whether the flag `x` is on where it is used.
    assembled: Vec<[Option<Outcome>; 2]>,
    /// The fragments being assembled, each with the place of the use in it that is being followed.
    open: Vec<(usize, Range<usize>)>,
    /// Says how to declare the fragment with some name, if that is not by a `const`.
    how_to_declare: Option<fn(&str) -> String>,
}

/// A pattern with its fragments written out.
#[derive(Debug)]
pub struct Assembled {
    source: String,
    text: String,
    uses: Vec<Use>,
}

#[derive(Debug)]
struct Use {
    in_source: Range<usize>,
    /// The whole group.
    in_text: Range<usize>,
    fragment: usize,
    inside: Rc<Assembled>,
}

impl Fragments {
    /// None yet. For the name of one that is missing, `how` says how to declare it.
    pub fn declared_by(how: fn(&str) -> String) -> Self {
        Self { how_to_declare: Some(how), ..Self::default() }
    }

    /// Adds a fragment. Others may use it, whether they are declared before it or after.
    ///
    /// # Errors
    /// If the name is taken.
    pub fn declare(&mut self, name: &str, pattern: &str) -> Result<(), Error> {
        if self.number(name).is_some() {
            let message = format!("the fragment `{name}` is declared twice");
            return Err(Error::new(ErrorKind::Syntax, message, "give each a name of its own"));
        }
        self.assembled.push([None, None]);
        self.declared.push((name.to_owned(), pattern.to_owned()));
        Ok(())
    }

    /// Writes out the fragments that `pattern` uses.
    ///
    /// # Errors
    /// If one is unknown, malformed or circular, or the result is too long.
    pub fn assemble(&mut self, pattern: &str) -> Result<Assembled, Error> {
        if !pattern.contains(OPENING) {
            let (source, text) = (pattern.to_owned(), pattern.to_owned());
            return Ok(Assembled { source, text, uses: Vec::new() });
        }
        self.write_out(pattern, false)
    }

    /// Checks the fragments that nothing has used.
    ///
    /// # Errors
    /// For the first that no pattern could use, with or without the flag `x`.
    pub fn check_unused(&mut self) -> Result<(), Error> {
        // The later ones tend to use the earlier, which then need no check of their own.
        for number in (0..self.declared.len()).rev() {
            if !matches!(self.assembled[number], [None, None]) {
                continue;
            }
            let name = self.declared[number].0.clone();
            let mut check = |flags: &str| {
                let user = self.assemble(&format!("{flags}{OPENING}{name})"))?;
                regex::parse(&user.text, true).map(drop).map_err(|error| user.trace(error))
            };
            let checked = check("").or_else(|error| check("(?x)").map_err(|_| error));
            checked.map_err(|error| error.in_fragment(number))?;
        }
        Ok(())
    }

    fn number(&self, name: &str) -> Option<usize> {
        self.declared.iter().position(|fragment| fragment.0 == name)
    }

    fn write_out(&mut self, source: &str, verbose: bool) -> Result<Assembled, Error> {
        let (places, ends_in_comment) = find_uses(source, verbose)?;
        let (mut text, mut uses, mut copied) = (String::new(), Vec::new(), 0);
        for (place, verbose) in places {
            let (fragment, inside) = self.follow(source, place.clone(), verbose)?;
            text += &source[copied..place.start];
            let start = text.len();
            text.extend(["(?:", &inside.text, ")"]);
            copied = place.end;
            if text.len() + source.len() - copied > MAX_PATTERN_BYTES {
                let message = format!(
                    "with its fragments written out, the pattern has more bytes than the limit \
                     of {MAX_PATTERN_BYTES}"
                );
                let help =
                    "repeat a fragment with a count, as in `(?&NAME){2}`: this limit is fixed";
                return Err(Error::new(ErrorKind::Limit, message, help).at(source, place));
            }
            uses.push(Use { in_source: place, in_text: start..text.len(), fragment, inside });
        }
        text += &source[copied..];
        if ends_in_comment && !self.open.is_empty() {
            // Or the comment would take in the `)` that follows a fragment.
            text.push('\n');
        }
        Ok(Assembled { source: source.to_owned(), text, uses })
    }

    /// The fragment that is used at `place` in `source`.
    fn follow(
        &mut self,
        source: &str,
        place: Range<usize>,
        verbose: bool,
    ) -> Result<(usize, Rc<Assembled>), Error> {
        let name = &source[place.start + OPENING.len()..place.end - 1];
        let Some(number) = self.number(name) else {
            return Err(self.unknown(name).at(source, place));
        };
        if let Some(known) = &self.assembled[number][usize::from(verbose)] {
            return Ok((number, known.clone()?));
        }
        if let Some(user) = self.open.last_mut() {
            user.1 = place.clone();
        }
        if let Some(first) = self.open.iter().position(|open| open.0 == number) {
            return Err(self.circle(first));
        }
        if self.open.len() == MAX_NESTING {
            let message = format!("fragments nest deeper than the limit of {MAX_NESTING}");
            let help = "join some of them: this limit is fixed";
            return Err(Error::new(ErrorKind::Limit, message, help).at(source, place));
        }
        self.open.push((number, 0..0));
        let result = self.write_out(&self.declared[number].1.clone(), verbose);
        self.open.pop();
        let result = result.map(Rc::new).map_err(|error| error.in_fragment(number));
        self.assembled[number][usize::from(verbose)] = Some(result.clone());
        Ok((number, result?))
    }

    fn unknown(&self, name: &str) -> Error {
        let names: Vec<_> = self.declared.iter().map(|fragment| fragment.0.as_str()).list();
        let help = match (names.len(), self.how_to_declare) {
            (1..=12, _) => format!("the fragments here are `{}`", names.join("`, `")),
            (_, Some(how)) => how(name),
            _ => format!(
                "declare `const {name} = \"…\";` beside a `struct` in the item form of \
                 `regex_macros::regex!` or `dfa!`, or join literals with `concat!`"
            ),
        };
        Error::new(ErrorKind::Syntax, format!("there is no fragment named `{name}`"), help)
    }

    /// The error for the circle that the open fragments make from `first` on. It is the same
    /// wherever the circle was entered.
    fn circle(&self, first: usize) -> Error {
        let mut circle = self.open[first..].to_vec();
        let earliest = (0..circle.len()).min_by_key(|&i| circle[i].0).unwrap_or(0);
        circle.rotate_left(earliest);
        let (number, place) = circle[0].clone();
        let (name, source) = &self.declared[number];
        let names: Vec<_> = circle.iter().map(|open| self.declared[open.0].0.as_str()).list();
        let message = format!("the fragment `{name}` uses itself: {} → {name}", names.join(" → "));
        let help = "a finite automaton cannot recurse: repeat with `*` or a count";
        Error::new(ErrorKind::Syntax, message, help).at(source, place).in_fragment(number)
    }
}

impl Assembled {
    /// The pattern, in the plain syntax of the `regex` crate.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Moves an error about [`text`](Self::text) to the pattern or fragment where its cause is.
    pub fn trace(&self, error: Error) -> Error {
        let Some(span) = error.span() else { return error };
        for Use { in_text, fragment, inside, .. } in &self.uses {
            let start = in_text.start + OPENING.len();
            if start <= span.start && span.end < in_text.end {
                let error = error.moved_to(&inside.text, span.start - start..span.end - start);
                return inside.trace(error).in_fragment(*fragment);
            }
        }
        let span = self.in_source(span.start, |use_| use_.start)
            ..self.in_source(span.end, |use_| use_.end);
        error.moved_to(&self.source, span)
    }

    /// Where an offset of the text is in the source. One within a use goes to that use's `edge`.
    fn in_source(&self, offset: usize, edge: fn(&Range<usize>) -> usize) -> usize {
        let offset = match self.uses.iter().rfind(|it| it.in_text.start < offset) {
            Some(it) if offset < it.in_text.end => edge(&it.in_source),
            Some(it) => it.in_source.end + (offset - it.in_text.end),
            None => offset,
        };
        offset.min(self.source.len())
    }
}

/// The place of a use, and whether the flag `x` is on there.
type Place = (Range<usize>, bool);

/// The uses in `source` from left to right, and whether it ends in a comment.
fn find_uses(source: &str, mut verbose: bool) -> Result<(Vec<Place>, bool), Error> {
    check_pattern_length(source)?;
    let mut masked = source.to_owned();
    for (at, _) in source.match_indices(OPENING) {
        let rest = &source[at + OPENING.len()..];
        // Any character beyond ASCII may be part of an identifier.
        let after = rest
            .trim_start_matches(|c: char| c == '_' || c.is_ascii_alphanumeric() || !c.is_ascii());
        if after.len() < rest.len() && after.starts_with(')') {
            masked.replace_range(at..at + OPENING.len(), "(?:");
        }
    }
    let mut builder = ast::parse::ParserBuilder::new();
    let mut parser = builder.nest_limit(MAX_NESTING as u32).ignore_whitespace(verbose).build();
    let parsed = parser.parse_with_comments(&masked).map_err(|error| {
        let at = error.span().start.offset;
        if source[..at].ends_with("(?") && source[at..].starts_with('&') {
            let help = "write `(?&NAME)`, with nothing else between the brackets";
            let error = Error::new(ErrorKind::Syntax, "expected the name of a fragment", help);
            return error.at(source, at - 2..at + 1);
        }
        regex::syntax_error(source, &error)
    })?;
    let mut places = Vec::new();
    collect(&parsed.ast, source, &mut verbose, &mut places);
    let last_comment = parsed.comments.last().map(|comment| comment.span.end.offset);
    Ok((places, last_comment == Some(source.len())))
}

fn collect(ast: &Ast, source: &str, verbose: &mut bool, places: &mut Vec<Place>) {
    let state = |flags: &ast::Flags| flags.flag_state(Flag::IgnoreWhitespace);
    let parts = match ast {
        Ast::Concat(concat) => &concat.asts[..],
        Ast::Alternation(alternation) => &alternation.asts[..],
        Ast::Repetition(repetition) => std::slice::from_ref(&*repetition.ast),
        Ast::Flags(set) => return *verbose = state(&set.flags).unwrap_or(*verbose),
        Ast::Group(group) => {
            let place = group.span.start.offset..group.span.end.offset;
            if source[place.clone()].starts_with(OPENING) {
                return places.push((place, *verbose));
            }
            let mut inside = group.flags().and_then(state).unwrap_or(*verbose);
            return collect(&group.ast, source, &mut inside, places);
        }
        _ => return,
    };
    parts.iter().for_each(|part| collect(part, source, verbose, places));
}

#[cfg(test)]
mod tests {
    use super::*;

    fn declared(list: &[(&str, &str)]) -> Fragments {
        let mut fragments = Fragments::default();
        list.iter().for_each(|(name, pattern)| fragments.declare(name, pattern).unwrap());
        fragments
    }

    #[test]
    fn only_a_group_is_a_use() {
        let mut fragments = declared(&[("A", "a|b"), ("B", "(?&A)+"), ("C", "c # note")]);
        for (pattern, text) in [
            ("(?&B)(?&A)", "(?:(?:a|b)+)(?:a|b)"),
            (r"\\(?&A)", r"\\(?:a|b)"),
            (r"(\(?&A)", r"(\(?&A)"),
            ("[](?&A)][[:alpha:](?&A)][^[a](?&Z)]", "[](?&A)][[:alpha:](?&A)][^[a](?&Z)]"),
            ("(?x)# (?&Z) [\n(?&A)", "(?x)# (?&Z) [\n(?:a|b)"),
            ("((?x))#(?&C)", "((?x))#(?:c # note)"),
            ("(?x:(?&C))|(?x)a|(?&C)", "(?x:(?:c # note\n))|(?x)a|(?:c # note\n)"),
        ] {
            assert_eq!(fragments.assemble(pattern).unwrap().text(), text);
        }
    }

    #[test]
    fn an_error_is_traced_to_where_it_was_written() {
        let mut fragments = declared(&[("A", "é+"), ("B", r"(?&A)\p{No such}"), ("C", "c(?&B)")]);
        for (pattern, fragment, span) in
            [("x(?&C)", Some(1), 5..16), (r"(?&A)(?&A)\pQ", None, 10..13)]
        {
            let assembled = fragments.assemble(pattern).unwrap();
            let error = assembled.trace(regex::parse(assembled.text(), false).unwrap_err());
            assert_eq!((error.fragment(), error.span()), (fragment, Some(span)));
        }
    }

    #[test]
    fn a_fragment_cannot_close_a_group_of_its_user() {
        let error = declared(&[("A", "a)(b")]).assemble("(?&A)").unwrap_err();
        assert_eq!((error.fragment(), error.span()), (Some(0), Some(1..2)));
    }

    #[test]
    fn a_circle_has_one_error_wherever_it_is_entered() {
        let list = [("A", "a(?&B)"), ("B", "(?&C)"), ("C", "(?&A)?")];
        let [a, c] = ["(?&A)", "(?&C)"].map(|user| declared(&list).assemble(user).unwrap_err());
        assert!(a == c && a.to_string().contains("A → B → C → A"));
    }

    #[test]
    fn long_chains_and_doubling_meet_a_limit() {
        for copies in [1, 2] {
            let mut fragments = declared(&[("F0", "a")]);
            for i in 1..1000 {
                let pattern = format!("(?&F{})", i - 1).repeat(copies);
                fragments.declare(&format!("F{i}"), &pattern).unwrap();
            }
            let deepest = if copies == 1 { "(?&F999)" } else { "(?&F99)" };
            assert_eq!(fragments.assemble(deepest).unwrap_err().kind(), ErrorKind::Limit);
        }
    }

    #[test]
    fn an_unused_fragment_has_to_suit_some_user() {
        assert!(declared(&[("A", "a # (note"), ("B", r"(?-u)\xFF")]).check_unused().is_ok());
        let error = declared(&[("A", r"\pQ"), ("B", "(?&A)")]).check_unused().unwrap_err();
        assert_eq!(error.fragment(), Some(0));
    }
}
