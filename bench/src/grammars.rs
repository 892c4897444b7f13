//! The rules of table F's lexers, and their enums as each derive wants them.

use std::path::Path;

pub struct Grammar {
    pub name: &'static str,
    bytes: bool,
    skips: &'static [&'static str],
    /// A variant each. On a tie the earlier wins.
    rules: Vec<Rule>,
}

enum Rule {
    Token(String),
    Regex { ours: String, logos: String },
}

fn rules(tokens: &str, patterns: &[&str]) -> Vec<Rule> {
    let regex = |&pattern: &&str| Rule::Regex { ours: pattern.into(), logos: pattern.into() };
    let tokens = tokens.split_whitespace().map(|token| Rule::Token(token.into()));
    tokens.chain(patterns.iter().map(regex)).collect()
}

/// All of Rust's tokens, but for nested comments and raw strings with several `#`, which need a count.
pub fn rust() -> Grammar {
    let tokens =
        "as async await break const continue crate dyn else enum extern false fn for if impl
        in let loop match mod move mut pub ref return self Self static struct super trait true type
        unsafe use where while _ + - * / % ^ ! & | && || << >> += -= *= /= %= ^= &= |= <<= >>= = ==
        != > < >= <= @ . .. ... ..= , ; : :: -> => # $ ? ~ { } [ ] ( )";
    let patterns = [
        r"[\p{XID_Start}_]\p{XID_Continue}*",
        r"r#[\p{XID_Start}_]\p{XID_Continue}*",
        r"'[\p{XID_Start}_]\p{XID_Continue}*",
        r"b?'(?:[^'\\\n]|\\[^\n]|\\x[0-9a-fA-F]{2}|\\u\{[0-9a-fA-F_]+\})'",
        r#"[bc]?"(?:[^"\\]|\\(?s:.))*""#,
        r##"[bc]?r(?:"[^"]*"|#"(?:[^"]|"+[^"#])*"+#)"##,
        "(?:[0-9][0-9_]*|0x[0-9a-fA-F_]+|0o[0-7_]+|0b[01_]+)(?:[iu](?:8|16|32|64|128|size))?",
        r"[0-9][0-9_]*(?:\.[0-9][0-9_]*(?:[eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)(?:f32|f64)?",
    ];
    let skips = &[r"[ \t\r\n]+", r"//[^\n]*", r"/\*(?:[^*]|\*+[^*/])*\*+/"];
    Grammar { name: "Rust", bytes: false, skips, rules: rules(tokens, &patterns) }
}

pub fn json() -> Grammar {
    let patterns = [
        r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?",
        r#""(?:[^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#,
    ];
    let rules = rules("{ } [ ] : , true false null", &patterns);
    Grammar { name: "JSON", bytes: false, skips: &[r"[ \t\r\n]+"], rules }
}

/// The rules of rebar's `lexer-veryl/multi`. We take them as they are. logos has no lazy repeat and
/// cannot look behind, so it gets the comment spelt out, and plain tokens for the keywords.
pub fn veryl(rebar: &Path) -> Result<Grammar, String> {
    let records = common::read_records(rebar)?;
    let record = records.iter().find(|record| record["name"] == "lexer-veryl/multi");
    let patterns = record.and_then(|record| record["patterns"].as_array());
    let patterns = patterns.ok_or(format!("{}: no `lexer-veryl/multi`", rebar.display()))?;
    let rule = |pattern: &str| {
        let logos = pattern.replace(r"/\*.*?\*/", r"/\*(?:[^*\n]|\*+[^*/\n])*\*+/");
        Rule::Regex { ours: pattern.into(), logos: logos.replace(r"\b", "") }
    };
    let rules = patterns.iter().filter_map(|pattern| pattern.as_str()).map(rule).collect();
    Ok(Grammar { name: "Veryl", bytes: true, skips: &[], rules })
}

impl Grammar {
    /// The enum `name`, for `engine`: `logos`, or one of our backends.
    pub fn declare(&self, name: &str, engine: &str) -> String {
        let is_logos = engine == "logos";
        let mut code = match is_logos {
            true => format!("#[derive(logos::Logos)]\n#[logos(utf8 = {})]\n", !self.bytes),
            false => {
                let bytes = if self.bytes { ", bytes" } else { "" };
                format!("#[derive(regex_macros::Lexer)]\n#[lexer(backend = {engine:?}{bytes})]\n")
            }
        };
        for skip in self.skips {
            code += &match is_logos {
                true => format!("#[logos(skip({skip:?}, allow_greedy = true))]\n"),
                false => format!("#[lexer(skip = {skip:?})]\n"),
            };
        }
        code += &format!("enum {name} {{\n");
        for (index, rule) in self.rules.iter().enumerate() {
            let priority = format!("priority = {}", self.rules.len() - index);
            let attribute = match (rule, is_logos) {
                (Rule::Token(text), false) => format!("token({text:?})"),
                (Rule::Token(text), true) => format!("token({text:?}, {priority})"),
                (Rule::Regex { ours, .. }, false) => format!("regex({ours:?})"),
                (Rule::Regex { logos, .. }, true) => {
                    format!("regex({logos:?}, {priority}, allow_greedy = true)")
                }
            };
            code += &format!("    #[{attribute}] Rule{index},\n");
        }
        code + "}\n"
    }

    /// An expression for the lexer of that enum over the string `text`.
    pub fn start(&self, name: &str, engine: &str, text: &str) -> String {
        let source = format!("{text}{}", if self.bytes { ".as_bytes()" } else { "" });
        match engine {
            "logos" => format!("<{name} as logos::Logos>::lexer({source})"),
            _ => format!("{name}::lexer({source})"),
        }
    }
}
