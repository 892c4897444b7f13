//! The programs of table W. Each is a function `work`, from a text to a number.

use common::report::DROP_IN;

pub struct Job {
    pub name: &'static str,
    /// Its source, with `BACKEND` for that option.
    pub work: &'static str,
    /// The same for the drop-in, if that can do it.
    drop_in: Option<&'static str>,
    /// Texts and their answers. The first is an ordinary one. Between them they take the slow
    /// paths too, for the stack's sake.
    pub inputs: Vec<(String, u32)>,
}

impl Job {
    pub fn empty() -> Self {
        let work = "fn work(text: &str) -> usize { text.len() }";
        Self { name: "empty", work, drop_in: None, inputs: vec![("abc".into(), 3)] }
    }

    pub fn source(&self, engine: &str) -> Option<String> {
        match engine {
            DROP_IN => self.drop_in.map(String::from),
            _ => Some(self.work.replace("BACKEND", &format!("backend = {engine:?}"))),
        }
    }
}

pub fn jobs() -> Vec<Job> {
    let noise = "AT+CSQ ok, +CRE 0,1 ".repeat(40);
    vec![
        Job {
            name: "validator",
            work: r#"fn work(text: &str) -> usize {
                regex_macros::dfa!(
                    regex(r"((25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])"),
                    BACKEND
                ).accepts(text) as usize
            }"#,
            drop_in: None,
            inputs: vec![("192.168.10.255".into(), 1), ("1.2.3.256".into(), 0), (noise.clone(), 0)],
        },
        Job {
            name: "validator with a loop",
            work: r#"fn work(text: &str) -> usize {
                regex_macros::dfa!(regex(r"\$[A-Z]{5}(,[-.0-9A-Z]*)+\*[0-9A-F]{2}"), BACKEND)
                    .accepts(text) as usize
            }"#,
            drop_in: None,
            inputs: vec![
                (format!("$GPGGA{}*4F", ",4807.038,N".repeat(100)), 1),
                ("$GPGGA,1*4".into(), 0),
            ],
        },
        Job {
            name: "validator of few classes",
            work: r#"fn work(text: &str) -> usize {
                regex_macros::dfa!(regex("([0-9A-F]{2}[:-])*[0-9A-F]{2}"), BACKEND)
                    .accepts(text) as usize
            }"#,
            drop_in: None,
            inputs: vec![("0A:1B-".repeat(100) + "FF", 1), ("0A:1B-".repeat(100), 0)],
        },
        Job {
            name: "search with groups",
            work: r#"fn work(text: &str) -> usize {
                regex_macros::regex!(r"\+(?<name>[A-Z]+): (?<a>[0-9]+),(?<b>[0-9]+)", BACKEND)
                    .captures_iter(text).map(|c| c.name.len() + c.a.len() + c.b.len()).sum()
            }"#,
            drop_in: Some(
                r#"fn work(text: &str) -> usize {
                regex_runtime::regex!(r"\+(?<name>[A-Z]+): (?<a>[0-9]+),(?<b>[0-9]+)")
                    .captures_iter(text).map(|c| c[1].len() + c[2].len() + c[3].len()).sum()
            }"#,
            ),
            inputs: vec![(format!("{noise}+CSQ: 21,99 é +CREG: 0,1"), 13), (noise.clone(), 0)],
        },
        Job {
            name: "search past a DFA",
            work: r#"fn work(text: &str) -> usize {
                regex_macros::regex!("ERROR(.{0,100})[0-9].{20}!", BACKEND)
                    .captures_iter(text).map(|c| c[1].len()).sum()
            }"#,
            drop_in: Some(
                r#"fn work(text: &str) -> usize {
                regex_runtime::regex!("ERROR(.{0,100})[0-9].{20}!")
                    .captures_iter(text).map(|c| c[1].len()).sum()
            }"#,
            ),
            inputs: vec![
                (format!("{noise}ERROR é 7{}!{noise}", "-".repeat(20)), 4),
                (format!("ERROR{}!", "7".repeat(121)), 100),
                ("ERROR1".repeat(200), 0),
            ],
        },
        Job {
            name: "lexer",
            work: r##"#[derive(regex_macros::Lexer)]
            #[lexer(skip = r"[ \t\r\n]+", skip = "#[^\n]*", BACKEND)]
            enum Token<'s> {
                #[token("set")] Set,
                #[token("get")] Get,
                #[token("on")] #[token("off")] Switch,
                #[token("=")] #[token(":=")] Assign,
                #[token(";")] End,
                #[regex("[a-z_][a-z_0-9]*")] Name(&'s str),
                #[regex(r"-?[0-9]+(\.[0-9]+)?")] Number(&'s str),
                #[regex(r#""([^"\\]|\\.)*""#)] Text(&'s str),
            }
            fn work(text: &str) -> usize {
                Token::lexer(text).flatten().map(|token| match token {
                    Token::Name(text) | Token::Number(text) | Token::Text(text) => text.len(),
                    _ => 1,
                }).sum()
            }"##,
            drop_in: None,
            inputs: vec![
                (
                    "set baud_rate := 9600.5;  # of the port\nget \"né\\\"\" off ? ".repeat(20),
                    20 * 27,
                ),
                // Each quote starts a string that never ends, until the lexer has to be careful.
                ("\\\"".repeat(200), 0),
            ],
        },
    ]
}
