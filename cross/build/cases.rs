//! A pattern for each kernel and strategy. `coverage` fails the build if an engine has none.

use crate::inputs::{Digest, Inputs};

pub struct Case {
    pub name: &'static str,
    pub subject: Subject,
    pub backends: &'static [&'static str],
    pub inputs: Inputs,
}

#[derive(Clone, Copy)]
pub enum Subject {
    Machine(&'static str),
    /// With its `max_states`.
    Search(&'static str, Option<usize>),
    DropIn(&'static str),
    Set(&'static [&'static str]),
    Lexer(&'static [&'static str]),
}

/// What every lexer skips.
pub const SKIP: &str = "[ \n]+";
/// The bytes of a lazy DFA's cache: so few that it is emptied now and then.
pub const CACHE: usize = 4096;

const EVERY: &[&str] = &["auto", "safe", "match"];
const TUNED: &[&str] = &["auto", "safe"];
const AUTO: &[&str] = &["auto"];

impl Case {
    fn new(name: &'static str, subject: Subject, units: &'static str) -> Self {
        let is_text = !matches!(subject, Subject::Machine(_));
        let inputs = Inputs { head: "", units, tail: "", longest: 600, is_text };
        Self { name, subject, backends: AUTO, inputs }
    }

    /// Whether the macro is given `bytes = true`. A `dfa!` reads bytes without that.
    pub fn takes_bytes(&self) -> bool {
        !self.inputs.is_text && !matches!(self.subject, Subject::Machine(_))
    }

    fn on(self, backends: &'static [&'static str]) -> Self {
        Self { backends, ..self }
    }

    fn between(self, head: &'static str, tail: &'static str) -> Self {
        Self { inputs: Inputs { head, tail, ..self.inputs }, ..self }
    }

    fn up_to(self, longest: usize) -> Self {
        Self { inputs: Inputs { longest, ..self.inputs }, ..self }
    }

    fn in_bytes(self) -> Self {
        Self { inputs: Inputs { is_text: false, ..self.inputs }, ..self }
    }
}

pub fn all() -> Vec<Case> {
    [machines(), searches(), others()].into_iter().flatten().collect()
}

fn machines() -> Vec<Case> {
    let case = |name, pattern, units| Case::new(name, Subject::Machine(pattern), units).on(TUNED);
    vec![
        // This once overflowed a `usize` of 16 bits. So did the next; see `src/sixteen_bits.rs`.
        case("sixteen_bits_long_input", "[aé]*", "a").up_to(5441).on(EVERY),
        case(
            "high_character",
            r"(?:GET|POST|PUT|DELETE|HEAD|CONNECT|TRACE) /\w+",
            "\u{1E950}|a|я|语|index_html_0123456789",
        )
        .between("GET /", "")
        .on(&["auto", "match"]),
        case("counting", "(1|01*0)*", "1|00|010|1|0111110|0").up_to(4000),
        case("binary", "(0|1(01*0)*1)*", "0|11|1001|101101|0|1").on(EVERY),
        case("binary_nibbles", "((1*0){13})*", "0000000000000|0010000010000010|11110000000000000"),
        case(
            "ranked",
            "((aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|oO|pP|qQ|rR|sS|tT){7})*",
            "aAbBcCdDeEfFgG|tTsSrRaAaAkKmM",
        )
        .on(AUTO),
        case(
            "guessing",
            "(as|break|const|continue|else|enum|fn|for|if|impl|in|let|loop|match|mod|mut|use|while)*",
            "as|break|continue|fn|for|impl|in|loop|mut|while",
        )
        .up_to(3000),
        case("guessing_wide", r"((\pL{1,17}|\d)[ ,;])*", "word |жук,|数据;|7 |é,").up_to(3000).on(AUTO),
        case("binary_table", "[01]*1[01]{4}", "0|1"),
        case("binary_wide_table", "[01]*1[01]{7}", "0|1").on(AUTO),
        case("stride_of_four", "(ab|cd)*", "ab|cd"),
        case("stride_of_two", "(abcdefghijkl|x)*", "abcdefghijkl|x"),
        case("stride_table", "((ab|ba|c){7})*", "abbacabbacc|ccccccc|cabcbacabab"),
        case(
            "shuffle",
            "(aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|[ab]1|[cd]2|[ef]3|[gh]4|0)*",
            "aA|dD|hH|nN|b1|c2|f3|g4|0|kK",
        ),
        case("skipped", "<[a-z]*=[0-9]*>", "abc|z|klmnopq").between("<", "=12>"),
        case("skips", r#""([^"\\]|\\["n])*""#, r"some plain words|and more of them|é|\n|x")
            .between("\"", "\""),
        case("positions", "[0-9]{4}-[0-9]{2}-[0-9a-f]{2}", "2031-07-0a|0000-99-ff").up_to(0),
        case(
            "positions_wide",
            "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}",
            "01234567-89ab-cdef-0f9a-00112233aaff",
        )
        .up_to(0),
        case("one_length", "(ab|ba){3}", "abbaab|bababa|aabbab").up_to(0).on(AUTO),
        case("short", "é|abc?|🦀x", "é|ab|abc|🦀x|🦀").up_to(0).on(EVERY),
        case("every_width", "(a🦀|éあ|あ[aé]*🦀)*", "a🦀|éあ|あaé🦀|あ🦀"),
        case("decoded", r"(\d+,)*", "1,|٣4,|\u{1E950},|１,|0123456789012345678901234,").on(EVERY),
    ]
}

fn searches() -> Vec<Case> {
    const PROSE: &str = "the |and then |so on, |é|\n|ZZé|Z|jam|QUIZ|Vex|key=QZ|<b>|<a long tag, é>";
    const LETTERS: &str = "a|b|c|x|é|ab|xé| |bc";
    let case = |name, pattern, units| Case::new(name, Subject::Search(pattern, None), units);
    let nfa = |name, pattern, units| Case::new(name, Subject::Search(pattern, Some(1)), units);
    let words = common_words();
    vec![
        case("literal", "ZZé", PROSE).on(TUNED),
        case("one_of", "[<=>]", PROSE).on(TUNED),
        case("probes", r"(?-u:\b)(Z)([a-z]*)", PROSE).on(EVERY),
        case("probes_of_nibbles", "(?i-u)jam|quiz|vex", PROSE).on(TUNED),
        case("lead", "([a-z]+)=(QZ)", PROSE),
        case("loops", "<([^>]*)>", PROSE).on(TUNED),
        case("run", "[a-zя]{7,}", "abc|я|kl| |-|ё|a few more|0123456789").in_bytes().on(TUNED),
        case("pairs", words, format!("{}| |the|é", &words[..27]).leak()),
        case("from_start", "^(x+)(é)?", "x|x|é|a").on(EVERY),
        case("from_end", "(c)?([xé]+?)$", LETTERS),
        case("whole", "^([a-c]*?)(b|é)?x+$", "a|b|c").between("", "éx"),
        case("known_length", "[a-c]{2}x", LETTERS),
        case("backwards", "(?:ab)+c|[bé]+x", LETTERS).on(EVERY),
        case("careful", "a[ab]*c|a", "a|aaaaaaaaaaaaaaaab|ab|aaaaaaaaaaaa"),
        case("offsets", "([a-c])(x*é?)(b)", LETTERS),
        case("registers", "(?:(a)|(ab)|(bc?))*(.*)(b.)(c|é)*", LETTERS),
        case("unicode", r"(\d+)-(\p{Greek})", "1|٣|\u{1E950}|-|-λ|7-ω| |语"),
        case("unicode_words", r"\b(\w)(\w*)\b", "a|я|语|\u{1E950}| |-|é"),
        case("strays", r"(\d)|((?-u:[\x80-\xFF]))x?|y*", "1|٣|x|y|é| ").in_bytes(),
        nfa("nfa", "(a)(b)?(?:(c)|(é))*(a*?)(b|(c))+", LETTERS).on(EVERY),
        nfa("nfa_long_match", "(a|(b))+(c?)", "a|b|ab").up_to(2500),
        nfa("nfa_counts", "a(.{0,12})b(?-u:\\b)", LETTERS),
    ]
}

/// Many words of the commonest letters, which leave probes nothing rare to look for.
fn common_words() -> &'static str {
    let mut random = Digest::default();
    let word = |_| String::from_iter((0..3).map(|_| char::from(b"etaoinshrdlu"[random.below(12)])));
    Vec::from_iter((0..50).map(word)).join("|").leak()
}

fn others() -> Vec<Case> {
    const CODE: &str = "let|if|while|name|x_1|a_rather_long_name_of_a_thing| |  \n   |=|==|42|3.5|7.|\
                        \"some text, é\"|// a remark of some length\n|é|/";
    const RULES: &[&str] = &[
        "let",
        "if",
        "while",
        "=",
        "==",
        "[a-z_][a-z_0-9]*",
        r"[0-9]+(\.[0-9]+)?",
        "\"[^\"]*\"",
        "//[^\n]*",
    ];
    const LOG: &str = "error| |main.rs|12|é|warning: |timeout|ab|GET /|a|b";
    vec![
        Case::new("drop_in", Subject::DropIn("(?<key>[a-z]+)=([0-9]+)(;)?"), "a|key|=|=42|;| |é"),
        Case::new("drop_in_bytes", Subject::DropIn("(?-u)([a-z])([^a-z]+)"), CODE).in_bytes(),
        Case::new("set_dfa", Subject::Set(&["^[0-9]+", "(?i-u)ERROR", r"\.rs$", "é[ab]"]), LOG),
        Case::new(
            "set_literals",
            Subject::Set(&["error.{0,30}12", "warning: [ab]", "timeout.{20}a", "GET /", "[ab]{3}"]),
            LOG,
        ),
        Case::new("lexer", Subject::Lexer(RULES), CODE).on(EVERY),
        Case::new(
            "lexer_unicode",
            Subject::Lexer(&[r"\d+", r"\p{Greek}+"]),
            "1|٣|\u{1E950}|λ| |语",
        )
        .on(EVERY),
        Case::new("lexer_careful", Subject::Lexer(&["a", "a+b"]), "a|aaaaaaaaaaaaaaaaaaaaaaaa"),
    ]
}
