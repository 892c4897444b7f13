//! Every spelling, every refusal, and printing that reads back.

use std::collections::BTreeSet;

use crate::limits::{MAX_NESTING, MAX_PATTERN_BYTES};
use crate::{Error, ErrorKind, Expr, SymbolSet};

fn parse(pattern: &str) -> Expr {
    Expr::parse_textbook(pattern, None).unwrap_or_else(|error| panic!("{error}"))
}

fn refuse(pattern: &str) -> Error {
    Expr::parse_textbook(pattern, None).expect_err(pattern)
}

fn word(text: &str) -> Expr {
    Expr::Concat(text.chars().map(Expr::symbol).collect())
}

#[test]
fn every_spelling() {
    let [a, b] = ['a', 'b'].map(Expr::symbol);
    let times = |min, max| a.clone().repeat(min, max);
    let cases = [
        (r"a+b;a|b;a∪b;a∨b;a \cup b;{a, b};\left\{a,b\right\}", Expr::Union(vec![a.clone(), b])),
        ("ab;a b;a\n\t\u{a0}b;a·b;a⋅b;a∙b;a∘b;a◦b;a\\cdot b;a\\circ b", word("ab")),
        (r"a*;a∗;a^*;a^∗;a^{*};a^\star;a^\ast;a^{\ast};a ^ { * };a *", times(0, None)),
        ("a⁺;a^+;a^{+}", times(1, None)),
        ("a?;a^?;a^{?}", times(0, Some(1))),
        ("a^3;a^{3};a³", times(3, Some(3))),
        ("a^{12};a¹²;a^{ 012 }", times(12, Some(12))),
        ("a¹²³⁴⁵⁶⁷⁸⁹⁰", times(1_234_567_890, Some(1_234_567_890))),
        (r"a;(a);{a};\left( a \right);\u{61}", a.clone()),
        (r"ε;ϵ;Ɛ;λ;Λ;\epsilon;\varepsilon;\lambda;\Lambda;{ε}", Expr::Epsilon),
        (r"∅;Ø;ø;φ;ϕ;Φ;{};{ };\emptyset;\varnothing;\phi", Expr::Empty),
        (r"\+\ \λ\\\.\²\{\}", word(r"+ λ\.²{}")),
        (r"\na\rb\t\u{1F980}", word("\na\rb\t🦀")),
        (r"a,b;(a,b);{a\,b}", word("a,b")),
        (r"\{a\,b\}", word("{a,b}")),
        ("aUb;a Ub;aU b", word("aUb")),
    ];
    for (spellings, expected) in cases {
        for spelling in spellings.split(';') {
            assert_eq!(parse(spelling), expected, "{spelling}");
        }
    }
}

#[test]
fn styled_epsilons_are_the_empty_word_unless_declared() {
    for first in [0x1D6C6, 0x1D6DC, 0x1D6CC, 0x1D6B2] {
        // Each of the five styles has 58 characters.
        for symbol in (0..5).map(|style| char::from_u32(first + 58 * style).unwrap()) {
            let text = symbol.to_string();
            let within = |symbol: char| Expr::parse_textbook(&text, Some(&symbol.into())).unwrap();
            assert_eq!((parse(&text), within('a')), (Expr::Epsilon, Expr::Epsilon));
            assert_eq!(within(symbol), Expr::symbol(symbol));
            assert_eq!(parse(&Expr::symbol(symbol).to_string()), Expr::symbol(symbol));
        }
    }
    assert_eq!(parse("ɛ∩𝑎"), word("ɛ∩𝑎"));
}

#[test]
fn escaped_braces_are_sets_beside_a_latex_command() {
    for (pasted, plain) in [
        (r"\{\epsilon\}^*", "ε*"),
        (r"\{a\}\cup\{b\}", "a+b"),
        (r"1\{0,1\}^\ast", "1(0+1)*"),
        (r"\left\{a,\{b,c\}\right\}", "a+(b+c)"),
        (r"\{\} \cup \\", r"∅+\\"),
        (r"\{a\}^{*}", r"\u{7b}a\u{7d}*"),
        (r"\{\n\}\\cup", r"\u{7b}\n\u{7d}\u{5c}cup"),
        (r"\{ \cup a", r"\u{7b}+a"),
        (r"\} \cup \{", r"\u{7d}+\u{7b}"),
    ] {
        assert_eq!(parse(pasted), parse(plain), "{pasted}");
    }
    let braces: SymbolSet = "{a}".chars().collect();
    assert_eq!(Expr::parse_textbook(r"\{a\cdot\}", Some(&braces)), Ok(word("{a}")));
    assert!(refuse(r"\{a,\,b\}\cup c").to_string().contains("could be a space"));
}

#[test]
fn precedence() {
    let [a, b, c] = ['a', 'b', 'c'].map(Expr::symbol);
    let expected = Expr::Union(vec![a, Expr::Concat(vec![b, c.clone().star()]), c]);
    assert_eq!(parse("a+bc*+c"), expected);
    for (pattern, bracketed) in [
        ("a^+b", "(a⁺)b"),
        ("a*+b", "(a*)+b"),
        ("a^1 2", "(a^{1})2"),
        ("a*?", "(a*)?"),
        ("{ab, c*}d", "((ab)+(c*))d"),
        ("1·{0,1}", "1(0+1)"),
        ("1 {0,1}", "1(0+1)"),
        ("a{b,c}", "a(b+c)"),
    ] {
        assert_eq!(parse(pattern), parse(bracketed), "{pattern}");
    }
}

#[test]
fn every_syntax_error() {
    // The fault is between `«` and `»`; then come a part of the message and a part of the help.
    for (marked, message, help) in [
        ("(0+1)«+»", "union here and needs something on its right", "`(0+1)^+`"),
        ("(a«+»)b", "on its right", "`(a^+)b`"),
        ("a«+»+b", "on its right", "`a^++b`"),
        ("a«+»?", "on its right", "regex("),
        ("«+»a", "on its left", r"`\+`"),
        ("a«|»", "on its right", "`ε`"),
        (r"a«\cup»", "is union", "`ε`"),
        ("a«·»+b", "is concatenation", "remove"),
        ("{a«,»}", "words of a set", "`ε`"),
        ("«*»a", "repeats", "after"),
        ("(«?»:a)", "repeats", "flags"),
        ("a+b«|»c", "both", "`^+`"),
        ("a|b«+»", "both", "`^+`"),
        ("«»", "empty pattern", "`∅`"),
        ("«  »", "empty pattern", "`ε`"),
        ("a«( )»", "`()`", "`ε`"),
        ("a«.»b", "any symbol", r"`\.`"),
        ("«[»ab]", "class", r"`\[`"),
        ("a«]»", "class", r"`\]`"),
        ("a«$»", "anchor", r"`\$`"),
        ("a+«∈»", "element", "`ε`"),
        (r"«\d»*", "`regex` crate", "regex("),
        (r"(a)«\1»", "back-references", "digit"),
        (r"a«\cupb»", "not a command", r"space after `\cup`"),
        (r"a«\times» b", "not a command", r"`\t imes`"),
        (r"a«\mid» b", "not a command", "union"),
        (r"a«\ast»", "not a command", r"`^\ast`"),
        (r"a«\cdots» z", "not a command", "dots"),
        (r"«\alpha»", "not a command", "symbol itself"),
        (r"«\left»[a", "needs a bracket", r"`\left(`"),
        (r"\{0«,»1\}^*", "LaTeX", r"`\,`"),
        (r"a«\»", "lone", r"`\\`"),
        (r"«\u0041»", "braces", r"\u{e9}"),
        (r"«\u{}»", "braces", r"\u{e9}"),
        (r"«\u{D800}»", "not a Unicode character", "surrogates"),
        (r"«\u{FFFFFFFFF}»", "not a Unicode character", "10FFFF"),
        ("a «U» b", "union or the symbol", "`∪`"),
        ("a«^12»", "one power", "`^{12}` or `^{1}2`"),
        ("a«^»", "exponent", "`^3`"),
        ("a«^»n", "exponent", "`^3`"),
        ("a«^{n}»", "exponent", "`^3`"),
        ("a«^{}»", "exponent", "`^3`"),
        ("a«^{2,3}»", "range", "regex("),
        ("a«^»{2", "never closed", "`}`"),
        ("«^»ab", "on its left", "anchor"),
        ("a«{2}»", "repeat count or a set", "`^{2}`"),
        ("(a)«{2,3}»", "repeat count or a set", "`·`"),
        ("a«{2,}»", "repeat count or a set", "regex("),
        ("«(»a(b)", "never closed", "`)`"),
        ("«{»a", "never closed", "`}`"),
        ("a«)»", "closes nothing", "`(`"),
        ("(a«}»", "does not match", "`)`"),
    ] {
        let error = refuse(&marked.replace(['«', '»'], ""));
        let span = marked.find('«').unwrap()..marked.find('»').unwrap() - '«'.len_utf8();
        assert_eq!((error.kind(), error.span()), (ErrorKind::Syntax, Some(span)), "{error}");
        let text = error.to_string();
        assert!(text.lines().next().unwrap().contains(message), "{text}");
        assert!(text.lines().last().unwrap().contains(help), "{text}");
    }
}

#[test]
fn the_alphabet_gives_sigma_and_bounds_the_symbols() {
    let bits: SymbolSet = "01".chars().collect();
    for sigma in ["Σ", r"\Sigma"] {
        assert_eq!(Expr::parse_textbook(sigma, Some(&bits)), Ok(Expr::Symbol(bits.clone())));
        assert_eq!(refuse(sigma).kind(), ErrorKind::Alphabet);
    }
    for (pattern, span, text) in [
        ("012", 2..3, "`2` is not"),
        ("(0,1)", 2..3, "for a choice"),
        ("∑*", 0..3, "write `Σ`"),
        ("0\u{200b}1", 1..4, "U+200B"),
    ] {
        let error = Expr::parse_textbook(pattern, Some(&bits)).unwrap_err();
        assert_eq!((error.kind(), error.span()), (ErrorKind::Alphabet, Some(span)));
        assert!(error.to_string().contains(text), "{error}");
    }
}

#[test]
fn limits_are_exact_and_fixed() {
    let brackets = |n: usize| format!("{}a{}", "(".repeat(n), ")".repeat(n));
    let stars = |n: usize| format!("a{}", "*".repeat(n));
    let mixed = |n: usize| format!("({}b+c){}", stars(100), "?".repeat(n - 101));
    let long = |n: usize| "a".repeat(n);
    let power = |n: u64| format!("a^{{{n}}}");
    for (within, beyond) in [
        (brackets(MAX_NESTING), brackets(MAX_NESTING + 1)),
        (stars(MAX_NESTING), stars(MAX_NESTING + 1)),
        (mixed(MAX_NESTING), mixed(MAX_NESTING + 1)),
        (long(MAX_PATTERN_BYTES), long(MAX_PATTERN_BYTES + 1)),
        (power(u32::MAX.into()), power(1 << 32)),
        ("(a*)".repeat(1000), "(".repeat(100_000)),
    ] {
        parse(&within);
        let error = refuse(&beyond);
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().ends_with("this limit is fixed"), "{error}");
    }
}

#[test]
fn printing_uses_the_fewest_brackets() {
    for (pattern, printed) in [
        ("((a)+((b)(c*)))", "a+bc*"),
        ("(a+(b+c))(d(ef))", "(a+b+c)def"),
        ("((ab)*)?", "(ab)*?"),
        ("a^2 1+b^+", "a^{2}1+b⁺"),
        (r"\+\ \λ,\n eq2", r"\+\u{20}\λ\,\n eq2"),
    ] {
        assert_eq!(parse(pattern).to_string(), printed);
    }
    let bits = Expr::Group(1, Box::new(Expr::Symbol("01".chars().collect())));
    assert_eq!(bits.to_string(), "0+1");
    assert_eq!(bits.repeat(2, Some(5)).to_string(), "(0+1)^{2}(0+1)?^{3}");
}

#[test]
fn every_symbol_reads_back() {
    for symbol in ('\0'..='\u{3100}').chain(['\u{feff}', '🦀', char::MAX]) {
        assert_eq!(parse(&Expr::symbol(symbol).to_string()), Expr::symbol(symbol));
    }
    for text in ["\times", "\neg", " U ", "a{2}", "{a,b}", r"\cup", "a^12"] {
        assert_eq!(parse(&word(text).to_string()), word(text));
    }
}

/// A seeded xorshift generator.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: u32) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 32) as u32 % bound
    }

    fn symbols(&mut self, count: u32) -> impl Iterator<Item = char> {
        let pool: Vec<char> = "ae12U+*(){},^\\ λΣ²|\n\t\0".chars().collect();
        (0..count).map(move |_| pool[self.below(pool.len() as u32) as usize])
    }

    fn expr(&mut self, depth: u32) -> Expr {
        let count = self.below(4);
        match self.below(if depth == 0 { 4 } else { 12 }) {
            0 => Expr::Epsilon,
            1 => Expr::Symbol(self.symbols(count).collect()),
            2 | 3 => Expr::Symbol(self.symbols(1).collect()),
            4 | 5 => Expr::Union((0..count).map(|_| self.expr(depth - 1)).collect()),
            6..=8 => Expr::Concat((0..count).map(|_| self.expr(depth - 1)).collect()),
            9 => Expr::Group(1, Box::new(self.expr(depth - 1))),
            _ => {
                let max = self.below(4).checked_sub(1).map(|extra| count + extra);
                self.expr(depth - 1).repeat(count, max)
            }
        }
    }
}

/// The words of at most four symbols, straight from the definitions.
fn words(expr: &Expr) -> BTreeSet<Vec<char>> {
    let product = |left: &BTreeSet<Vec<char>>, right: &BTreeSet<Vec<char>>| -> BTreeSet<_> {
        let pairs = left.iter().flat_map(|u| right.iter().map(move |v| (u, v)));
        pairs.filter(|(u, v)| u.len() + v.len() <= 4).map(|(u, v)| [&u[..], v].concat()).collect()
    };
    let epsilon = BTreeSet::from([vec![]]);
    match expr {
        Expr::Empty => BTreeSet::new(),
        Expr::Epsilon => epsilon,
        Expr::Symbol(set) => set.chars().map(|symbol| vec![symbol]).collect(),
        Expr::Union(terms) => terms.iter().flat_map(words).collect(),
        Expr::Concat(factors) => factors.iter().fold(epsilon, |all, e| product(&all, &words(e))),
        Expr::Group(_, inner) => words(inner),
        Expr::Repeat { body, min, max, .. } => {
            let (body, mut power, mut all) = (words(body), epsilon, BTreeSet::new());
            for times in 0..=max.unwrap_or(min + 4) {
                if times >= *min {
                    all.extend(power.iter().cloned());
                }
                power = product(&power, &body);
            }
            all
        }
        Expr::Look(_) => unreachable!("textbook notation has no assertions"),
    }
}

#[test]
fn random_expressions_read_back_to_the_same_language() {
    let mut random = Random(0x9E37_79B9_7F4A_7C15);
    for _ in 0..2000 {
        let expr = random.expr(3);
        assert_eq!(words(&parse(&expr.to_string())), words(&expr), "{expr}");
    }
}

#[test]
fn random_text_is_read_or_refused_at_a_place() {
    let mut random = Random(0x2545_F491_4F6C_DD1D);
    for _ in 0..20_000 {
        let length = 1 + random.below(7);
        let pattern: String = random.symbols(length).collect();
        match Expr::parse_textbook(&pattern, None) {
            Ok(expr) => assert_eq!(parse(&expr.to_string()).to_string(), expr.to_string()),
            Err(error) => {
                assert!(pattern.get(error.span().unwrap()).is_some(), "{pattern:?}");
                assert_eq!(error.to_string().lines().count(), 4, "{pattern:?}");
            }
        }
    }
}
