//! Patterns of the shapes that people write, with words from the text that they will search.
//! None matches the empty word.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use fastrand::Rng;
use regex::escape;

const CLASSES: &[&str] = &[
    r"\w",
    r"\w",
    r"\w",
    r"\d",
    r"\d",
    r"\s",
    r"\S",
    ".",
    "[a-z]",
    "[A-Z]",
    "[A-Za-z]",
    "[0-9]",
    "[a-z0-9_]",
    "[0-9a-fA-F]",
    "[A-Za-z0-9+/]",
    r"[\w.-]",
    "[aeiou]",
    "[^ ]",
    "[^,]",
    r#"[^"]"#,
    r"[^\n]",
    r"\W",
    "[.,;:!?]",
    r"[ \t]",
    "[[:alpha:]]",
    "[[:punct:]]",
    r"\pL",
    r"\p{Lu}",
    r"\p{Ll}",
];
const SCRIPT_CLASSES: &[&str] = &[
    r"\p{Cyrillic}",
    "[а-яё]",
    "[А-ЯЁ]",
    r"\p{Han}",
    "[一-龥]",
    r"[^\x00-\x7F]",
    r"\pP",
    r"[\pL\pN]",
    r"\p{Greek}",
];
const SEPARATORS: &[&str] = &[
    " ", " ", " ", r"\s+", r"\s+", r"\s*", r"\s", r"\W+", ", ", ": ", r"\.", "-", "/", "_", "=",
    "::", "[ ,]+", " ?",
];
const GAPS: &[&str] =
    &[".*", ".*", ".*?", ".*?", ".+", ".+?", r"[^\n]*", "[^.]*", r"(?:\s+\w+){0,3}\s+"];
const DELIMITED: &[&str] = &[
    r#""[^"]*""#,
    r#"".*?""#,
    r#""(?:[^"\\]|\\.)*""#,
    "'[^']+'",
    r"\([^)]*\)",
    r"\(.*?\)",
    r"\[[^\]]+\]",
    r"\{[^{}]*\}",
    "<[^>]+>",
    "<.+?>",
    r"/\*(?s:.*?)\*/",
    "//.*",
    "#.*",
];
const TOKENS: &[&str] = &[
    r"\d{4}[-/]\d{2}[-/]\d{2}",
    r"\d{1,2}:\d{2}(?::\d{2})?",
    r"(?:\d{1,3}\.){3}\d{1,3}",
    r"-?\d+(?:\.\d+)?",
    r"\d+\.\d+\.\d+",
    r"[\w.+-]+@[\w-]+\.[\w.]+",
    r"https?://\S+",
    "0x[0-9a-fA-F]+",
    "[A-Za-z_][A-Za-z0-9_]*",
    "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}",
    "[A-Z][a-z]+",
    "(?:[A-Z][a-z]+){2,}",
    "[A-Z]{2,}",
    r"\w+(?:_\w+)+",
    r"(?:/[\w.-]+)+",
    r"\w+\.(?:rs|cc|txt|json)",
    r"\w+\s*=\s*\S+",
    r"\$\d+",
    r"\p{Lu}\p{Ll}+",
];

pub struct Vocabulary {
    /// Every word of the text, in order. A draw from these is usually a common word.
    running: Vec<String>,
    /// Each word once. A draw from these is usually a rare one.
    distinct: Vec<String>,
    is_ascii: bool,
}

impl Vocabulary {
    pub fn new(text: &str) -> Self {
        let words =
            text.split(|c: char| !c.is_alphanumeric()).filter(|word| word.chars().count() > 1);
        // Chinese has no spaces, so its runs of letters are cut to the length of a word.
        let cut = |word: &str| word.chars().take(if word >= "\u{3000}" { 3 } else { 20 }).collect();
        let running: Vec<String> = words.map(cut).collect();
        let distinct = BTreeSet::from_iter(&running).into_iter().cloned().collect();
        let is_ascii = 2 * running.iter().filter(|word| word.is_ascii()).count() > running.len();
        Self { running, distinct, is_ascii }
    }
}

/// With `groups`, the pattern has at least one.
pub fn generate(rng: Rng, vocabulary: &Vocabulary, groups: bool) -> String {
    Generator { rng, vocabulary, groups, groups_made: 0 }.pattern()
}

struct Generator<'a> {
    rng: Rng,
    vocabulary: &'a Vocabulary,
    groups: bool,
    groups_made: usize,
}

impl Generator<'_> {
    fn pick(&mut self, among: &[impl AsRef<str>]) -> String {
        among[self.rng.usize(..among.len())].as_ref().into()
    }

    fn one_in(&mut self, times: u32) -> bool {
        self.rng.u32(..times) == 0
    }

    fn several(
        &mut self,
        count: RangeInclusive<usize>,
        make: fn(&mut Self) -> String,
    ) -> Vec<String> {
        (0..self.rng.usize(count)).map(|_| make(self)).collect()
    }

    fn pattern(&mut self) -> String {
        let mut body = match self.rng.u32(..40) {
            0..=2 => self.several(2..=5, Self::sequence).join("|"),
            3 => self.several(20..=100, Self::rare_word).join("|"),
            4 if self.one_in(3) => self.several(200..=1000, Self::rare_word).join("|"),
            5 if self.one_in(2) => self.several(6..=25, Self::rule).join("|"),
            6 | 7 => self.fields(),
            _ => self.sequence(),
        };
        if self.groups && self.groups_made == 0 {
            body = format!("({body})");
        }
        let (before, after) = match self.rng.u32(..24) {
            0..=2 => (r"\b", r"\b"),
            3 => (r"\b", ""),
            4 => ("", r"\b"),
            5 => ("(?m)^", ""),
            6 => ("(?m)", "$"),
            7 => ("(?m)^.*", ".*$"),
            8 => (r"(?m)^\s*", ""),
            9 => ("^", ""),
            10 => ("", "$"),
            11 => (r"(?:^|\W)", r"(?:\W|$)"),
            _ => ("", ""),
        };
        if body.contains('|') && (before, after) != ("", "") {
            body = format!("(?:{body})");
        }
        let flags = match self.rng.u32(..30) {
            0..=5 => "(?i)",
            6 => "(?s)",
            _ => "",
        };
        format!("{flags}{before}{body}{after}")
    }

    /// A few parts in any order, some of them optional.
    fn sequence(&mut self) -> String {
        let count = [1, 2, 2, 2, 3, 3, 3, 4, 5][self.rng.usize(..9)];
        let (required, mut out) = (self.rng.usize(..count), String::new());
        for index in 0..count {
            let joint = if index == 0 { String::new() } else { self.joint() };
            let part = self.part();
            let part = joint + &self.perhaps_group(part);
            out += &match self.rng.u32(..20) {
                0 | 1 if index != required => format!("(?:{part})?"),
                2 if index > 0 => {
                    format!("(?:{part}){}", self.pick(&["+", "{2}", "{1,3}", "{2,}"]))
                }
                _ => part,
            };
        }
        out
    }

    /// One of many in a scanner: a keyword, and what follows it.
    fn rule(&mut self) -> String {
        let (word, joint, run) = (self.rare_word(), self.joint(), self.run());
        word + &joint + &self.perhaps_group(run)
    }

    /// The start of a line, taken apart.
    fn fields(&mut self) -> String {
        let field = |this: &mut Self| {
            let field = this.pick(&[r"\S+", r"\S+", "[^ ]+", ".*?", ".+?", r"\w+", r"[^\s,]*"]);
            this.perhaps_group(field)
        };
        let separator = self.pick(&[" ", r"\s+", "[ ,:]+"]);
        format!("(?m:^){}", self.several(3..=12, field).join(&separator))
    }

    fn perhaps_group(&mut self, part: String) -> String {
        if !self.groups || self.one_in(4) {
            return part;
        }
        self.groups_made += 1;
        format!("({part})")
    }

    fn joint(&mut self) -> String {
        match self.rng.u32(..20) {
            0..=5 => String::new(),
            6..=8 => self.pick(GAPS),
            9 => format!(
                ".{{0,{}}}{}",
                self.pick(&["5", "10", "20", "50", "100", "200"]),
                self.pick(&["", "", "?"])
            ),
            _ => self.pick(SEPARATORS),
        }
    }

    fn part(&mut self) -> String {
        match self.rng.u32(..24) {
            0..=4 => self.word(),
            5 => self.phrase(),
            6 | 7 => self.fragment(),
            8..=10 => format!("(?:{})", self.several(2..=6, Self::word).join("|")),
            11 if self.one_in(2) => format!("(?:{})", self.several(7..=30, Self::word).join("|")),
            11 => format!("(?i:{})", self.word()),
            12 => self.pick(DELIMITED),
            13..=15 => self.pick(TOKENS),
            _ => self.run(),
        }
    }

    /// A class, repeated.
    fn run(&mut self) -> String {
        let native = self.one_in(if self.vocabulary.is_ascii { 30 } else { 3 });
        let class = self.pick(if native { SCRIPT_CLASSES } else { CLASSES });
        let least = self.rng.u32(1..=8);
        class
            + &match self.rng.u32(..20) {
                0..=2 => String::new(),
                3 => "+?".into(),
                4 | 5 => format!("{{{least}}}"),
                6 | 7 => format!("{{{least},}}"),
                8..=10 => format!("{{{least},{}}}", least + self.rng.u32(1..=10)),
                11 => self.pick(&[
                    "{16}", "{32}", "{40}", "{20,}", "{80,}", "{1,64}", "{10,100}", "{1,255}",
                ]),
                _ => "+".into(),
            }
    }

    fn rare_word(&mut self) -> String {
        self.pick(&self.vocabulary.distinct)
    }

    fn word(&mut self) -> String {
        if self.one_in(2) { self.rare_word() } else { self.pick(&self.vocabulary.running) }
    }

    fn phrase(&mut self) -> String {
        let words = &self.vocabulary.running;
        let after = &words[self.rng.usize(..words.len())..];
        after[..self.rng.usize(2..=4).min(after.len())].join(" ")
    }

    /// The start or the end of a word.
    fn fragment(&mut self) -> String {
        let word: Vec<char> = self.word().chars().collect();
        let len = self.rng.usize(1..=4).min(word.len());
        let start = if self.one_in(2) { 0 } else { word.len() - len };
        escape(&String::from_iter(&word[start..start + len]))
    }
}
