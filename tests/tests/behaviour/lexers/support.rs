//! One set of rules as several lexers, all called the same way.

use std::fmt::Debug;
use std::ops::Range;
use std::thread;

/// Takes a token, or for an error whether it is a conversion's; and the span.
pub type Visit<'a> = &'a mut dyn FnMut(Result<&dyn Debug, bool>, Range<usize>);

pub struct Subject {
    pub name: &'static str,
    pub lex: fn(&[u8], Visit),
}

/// The lexer for an enum called `Token`.
macro_rules! lexer {
    (text, $($rest:tt)*) => {
        lexer!(@ false, |source| str::from_utf8(source).unwrap(), $($rest)*)
    };
    (bytes, $($rest:tt)*) => { lexer!(@ true, |source| source, $($rest)*) };
    (@ $bytes:tt, $read:expr, $backend:tt, $runtime:tt, $($declaration:tt)*) => {{
        #[derive(Debug, regex_macros::Lexer)]
        #[lexer(bytes = $bytes, backend = $backend, runtime = $runtime)]
        #[allow(dead_code)]
        $($declaration)*

        super::support::Subject {
            name: concat!($backend, ", bytes = ", $bytes),
            lex: |source, visit| {
                let mut lexer = Token::lexer(($read)(source));
                while let Some(item) = lexer.next() {
                    assert!(item.as_ref().err().is_none_or(|error| error.span() == lexer.span()));
                    let item = item.as_ref().map_err(|error| error.is_conversion());
                    visit(item.map(|token| token as _), lexer.span());
                }
            },
        }
    }};
}

/// For text and for bytes, on every backend. Most share the engines, which is quicker to compile.
macro_rules! lexers {
    ($($declaration:tt)*) => {
        super::support::Subjects([
            lexer!(text, "auto", false, $($declaration)*),
            lexer!(text, "safe", true, $($declaration)*),
            lexer!(text, "match", true, $($declaration)*),
            lexer!(bytes, "auto", true, $($declaration)*),
            lexer!(bytes, "safe", true, $($declaration)*),
            lexer!(bytes, "match", true, $($declaration)*),
        ])
    };
}

impl Subject {
    /// Each token as it debugs, `?` where no rule matches, or `!` where a conversion fails.
    pub fn tokens(&self, source: &[u8]) -> Vec<(String, Range<usize>)> {
        let mut tokens = Vec::new();
        (self.lex)(source, &mut |item, span| {
            let error = |is_conversion| if is_conversion { "!" } else { "?" }.to_owned();
            tokens.push((item.map_or_else(error, |token| format!("{token:?}")), span));
        });
        tokens
    }
}

pub struct Subjects(pub [Subject; 6]);

impl Subjects {
    /// `expected` has each token and its span, as in `Dot@0..1 ?@1..2`.
    #[track_caller]
    pub fn check(&self, source: &str, expected: &str) {
        self.check_apart(source, expected, expected);
    }

    /// The same, where text and bytes give different tokens.
    #[track_caller]
    pub fn check_apart(&self, source: &str, text: &str, bytes: &str) {
        for (subject, expected) in self.0.iter().zip([[text; 3], [bytes; 3]].concat()) {
            let tokens = subject.tokens(source.as_bytes()).into_iter();
            let tokens: Vec<_> = tokens.map(|(token, span)| format!("{token}@{span:?}")).collect();
            assert_eq!(tokens.join(" "), expected, "{} on {source:.40}", subject.name);
        }
    }
}

/// Runs `test` where a call for each byte or each token would soon overflow.
pub fn on_a_small_stack(test: impl FnOnce() + Send + 'static) {
    thread::Builder::new().stack_size(64 << 10).spawn(test).unwrap().join().unwrap();
}
