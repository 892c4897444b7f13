//! An operand: telling a path from an expression, reading it, and taking it to each stage.

use std::path::Path;

use dfa_cli::format::{self, Content};
use regex_core::{Automaton, Dfa, Expr, Language, Limits, Nfa, Options, StateId, SymbolSet};

use crate::args::{Labels, Reading, Source};
use crate::failure::{Failure, Result};
use crate::notation::Syntax;
use crate::{construct, output};

const EXTENSIONS: [&str; 7] = [".csv", ".jff", ".jflap", ".json", ".tsv", ".txt", ".xml"];

pub(crate) struct Operand {
    /// What was typed: the expression or the path.
    pub(crate) text: String,
    pub(crate) content: Content,
    /// The expression as it was typed, unless the operand is a file.
    pub(crate) typed: Option<Language>,
    pub(crate) syntax: Syntax,
    options: Options,
    max_states: Option<usize>,
}

impl Source {
    pub(crate) fn read(&self) -> Result<Operand> {
        self.reading.read(&self.operand)
    }
}

impl Reading {
    /// Reads an operand of the command line, and prints its warnings.
    pub(crate) fn read(&self, text: &str) -> Result<Operand> {
        output::warned(|warnings| match self.is_path(text) {
            true => self.file(Path::new(text), warnings),
            false => self.expression(text, warnings),
        })
    }

    /// Reads a file that holds an automaton or, on its only line, an expression.
    pub(crate) fn file_or_expression(
        &self,
        path: &Path,
        warnings: &mut Vec<String>,
    ) -> Result<Operand> {
        self.file(path, warnings).or_else(|failure| match format::lone_line(path) {
            Some(line) => self.expression(&line, warnings),
            None => Err(failure),
        })
    }

    /// Reads `text` as an expression, and adds to `warnings` what its writer should be told.
    pub(crate) fn expression(&self, text: &str, warnings: &mut Vec<String>) -> Result<Operand> {
        let (expr, typed) = if self.regex {
            (Expr::parse_regex(text)?, Language::Regex(text.into()))
        } else {
            let expr = Expr::parse_textbook(text, self.options().alphabet.as_ref())?;
            // With an alphabet, every symbol has been declared.
            if self.alphabet.is_none() {
                warnings.extend(dfa_cli::lookalike::warnings(text, &expr));
            }
            (expr, Language::Textbook(text.into()))
        };
        self.operand(text, Content::Expression(expr), Some(typed))
    }

    fn options(&self) -> Options {
        let mut options = Options::default();
        options.alphabet = self.alphabet.as_ref().map(|symbols| symbols.chars().collect());
        options.limits = self.max_states.map_or_else(Limits::default, Limits::with_max_states);
        options
    }

    fn operand(&self, text: &str, content: Content, typed: Option<Language>) -> Result<Operand> {
        let options = self.options();
        let max_states = self.max_states;
        let syntax = if self.regex { Syntax::Regex } else { Syntax::Textbook };
        let operand =
            Operand { text: text.to_owned(), content, typed, syntax, options, max_states };
        operand.check_alphabet()?;
        Ok(operand)
    }

    /// The spelling decides, so that a mistyped path is never taken for an expression. The disk is
    /// asked only about names with a dot, which textbook notation refuses anyway.
    pub(crate) fn is_path(&self, text: &str) -> bool {
        let lower = text.to_lowercase();
        let stem = EXTENSIONS.iter().find_map(|extension| lower.strip_suffix(extension));
        if stem.is_some_and(|stem| !stem.ends_with('\\')) {
            return true;
        }
        let plain = text.chars().all(|c| c.is_alphanumeric() || "/._-~".contains(c));
        let has_folder = text.contains('/') && text.contains(char::is_alphanumeric);
        !self.regex && plain && (has_folder || text.contains('.') && Path::new(text).is_file())
    }

    /// Reads a file, and adds to `warnings` what its writer should be told.
    pub(crate) fn file(&self, path: &Path, warnings: &mut Vec<String>) -> Result<Operand> {
        let text = path.to_string_lossy();
        if path.try_exists().is_ok_and(|exists| !exists) {
            let help = if self.regex {
                "check the path; if this is a pattern, put it in brackets: `(…)`"
            } else {
                r"check the path; in an expression, write `\.` and `\/` for those symbols"
            };
            return Err(Failure::new(format!("there is no file {text}"), help));
        }
        let labels = match self.labels {
            Labels::Meant => format::Labels::Meant,
            Labels::Literal => format::Labels::Literal,
        };
        let loaded = format::read(path, labels)?;
        warnings.extend(loaded.warnings);
        self.operand(&text, loaded.content, None)
    }
}

impl Operand {
    pub(crate) fn limits(&self) -> Limits {
        self.options.limits
    }

    /// `automaton` in this operand's place, under the same options.
    pub(crate) fn with(self, automaton: Automaton) -> Self {
        Self { content: Content::Automaton(automaton), typed: None, ..self }
    }

    /// The symbols that are declared or written, even those in no word of the language.
    pub(crate) fn alphabet(&self) -> SymbolSet {
        self.enfa().map(|enfa| enfa.alphabet()).unwrap_or_default()
    }

    /// `machine`, a stage of this operand, with its dead state.
    pub(crate) fn completed(&self, mut machine: Automaton) -> Result<Automaton> {
        machine.declare_symbols(&self.alphabet());
        construct::complete(&machine)
    }

    /// A file's symbols must be in the alphabet given. The parser has checked a typed expression's.
    fn check_alphabet(&self) -> Result<()> {
        let (Some(alphabet), None) = (&self.options.alphabet, &self.typed) else { return Ok(()) };
        match self.enfa()?.alphabet().chars().find(|&symbol| !alphabet.contains(symbol)) {
            None => Ok(()),
            Some(symbol) => Err(Failure::new(
                format!("{} has the symbol {symbol:?}, which is not in the alphabet", self.text),
                "add it to `--alphabet`, or leave that option out",
            )),
        }
    }

    /// Thompson's ε-NFA, or a file's automaton as it is.
    pub(crate) fn enfa(&self) -> Result<Automaton> {
        Ok(self.declared(match &self.content {
            Content::Automaton(automaton) => automaton.clone(),
            Content::Expression(_) => Automaton::from(&self.nfa()?),
        }))
    }

    /// The same, numbered alike, in the form that the constructions take.
    fn nfa(&self) -> Result<Nfa> {
        Ok(match &self.content {
            Content::Automaton(automaton) => automaton.to_nfa(),
            Content::Expression(expr) => Nfa::thompson(expr, self.limits())?,
        })
    }

    /// The subset construction as it is done by hand: the DFA, and the set behind each state.
    pub(crate) fn subsets(&self) -> Result<(Dfa, Vec<Vec<StateId>>)> {
        let (dfa, sets) = Dfa::from_nfa_with_subsets(&self.nfa()?, self.limits())?;
        Ok((self.within_limit(dfa)?, sets))
    }

    /// The minimal DFA. A typed expression goes the macro's way, and so meets the same limits.
    pub(crate) fn minimal(&self) -> Result<Dfa> {
        match &self.typed {
            Some(language) => Ok(language.compile(&self.options)?),
            None => self.within_limit(Dfa::from_nfa(&self.nfa()?, self.limits())?.minimize()),
        }
    }

    /// The subset construction stops only an explosion, and leaves room for minimising.
    fn within_limit(&self, dfa: Dfa) -> Result<Dfa> {
        let states = dfa.state_count();
        let Some(limit) = self.max_states.filter(|&limit| states > limit) else { return Ok(dfa) };
        Err(Failure::new(
            format!("the DFA has {states} states, more than the limit of {limit}"),
            &format!("raise the limit with `--max-states {states}`"),
        ))
    }

    /// The machine that the user has in mind: a file's own, or an expression's minimal DFA.
    pub(crate) fn machine(&self) -> Result<Automaton> {
        match &self.content {
            Content::Automaton(_) => self.enfa(),
            Content::Expression(_) => Ok(self.named(&self.minimal()?)),
        }
    }

    /// `dfa` with names for its states, over the operand's whole alphabet.
    pub(crate) fn named(&self, dfa: &Dfa) -> Automaton {
        self.declared(Automaton::from(dfa))
    }

    fn declared(&self, mut automaton: Automaton) -> Automaton {
        if let Content::Automaton(original) = &self.content {
            automaton.declare_symbols(&original.alphabet());
        }
        if let Some(alphabet) = &self.options.alphabet {
            automaton.declare_symbols(alphabet);
        }
        automaton
    }
}
