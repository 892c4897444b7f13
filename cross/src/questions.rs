//! What each kind of subject is asked. `build/oracle.rs` answers the same, in the same order.

/// An input that is known to be UTF-8.
pub fn text(input: &[u8]) -> &str {
    str::from_utf8(input).unwrap_or_else(|_| panic!())
}

pub fn bytes(input: &[u8]) -> &[u8] {
    input
}

macro_rules! machine {
    ($subject:ident, $_view:ident) => {
        |input, digest| {
            digest.flag($subject.accepts_bytes(input));
            let (mut run, (first, second)) = ($subject.run(), input.split_at(input.len() / 3));
            run.feed(first);
            run.feed(second);
            digest.flag(run.is_accepting());
            if let Ok(text) = str::from_utf8(input) {
                digest.flag($subject.accepts(text));
                digest.flag($subject.accepts_const(text));
                if text.len() <= inputs::MOST_FOR_PREFIX {
                    digest.span($subject.longest_prefix(text).map(|end| 0..end));
                }
            }
        }
    };
}

macro_rules! search {
    ($subject:ident, $view:ident) => {
        |input, digest| {
            let haystack = questions::$view(input);
            digest.flag($subject.is_match(haystack));
            for found in $subject.find_iter(haystack) {
                digest.span(Some(found.range()));
            }
            for groups in $subject.captures_iter(haystack) {
                for number in 0..groups.len() {
                    digest.span(groups.get(number).map(|found| found.range()));
                }
            }
        }
    };
}

macro_rules! set {
    ($subject:ident, $view:ident) => {
        |input, digest| {
            let haystack = questions::$view(input);
            digest.flag($subject.is_match(haystack));
            $subject.matches(haystack).iter().for_each(|member| digest.add(member));
        }
    };
}

macro_rules! lexer {
    ($subject:ident, $view:ident) => {
        |input, digest| {
            let mut lexer = $subject::lexer(questions::$view(input));
            while let Some(token) = lexer.next() {
                digest.add(token.map_or(0, |token| token as usize + 1));
                digest.span(Some(lexer.span()));
            }
        }
    };
}
