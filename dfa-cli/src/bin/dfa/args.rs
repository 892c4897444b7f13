//! The command line and its help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

/// Run, draw, compare and convert regular expressions and finite automata.
#[derive(Parser)]
#[command(
    name = "dfa",
    version,
    after_help = "\
An operand is a textbook expression (+ is union), a pattern of the regex crate with --regex,
or the path of an automaton (.jff, .json, or a .txt transition table).

Examples:
  dfa match '(1+01*0)*' 1001 10
  dfa explain '(a+b)*abb' -o page.html
  dfa equiv homework.jff '(a+b)*abb'

Exit status: 0 yes or done, 1 no, 2 error."
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Say whether each word is in the language
    #[command(after_help = "Examples:
  dfa match '(1+01*0)*' 1001 10 --trace
  dfa match --regex '[a-z]+' < words.txt
  dfa match --regex -- '-?[0-9]+' -12")]
    Match {
        #[command(flatten)]
        source: Source,
        /// ε is the empty word [default: the lines of standard input]
        #[arg(value_name = "WORD")]
        words: Vec<String>,
        /// Also print the states after each symbol
        #[arg(long)]
        trace: bool,
    },
    /// Print or draw the machine at one stage
    #[command(after_help = "Examples:
  dfa show '(a+b)*abb'
  dfa show '(a+b)*abb' --stage enfa --format dot
  dfa show table.txt -o minimal.svg")]
    Show {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        view: View,
    },
    /// Write one self-contained web page with every stage, drawn
    #[command(after_help = "Examples:
  dfa explain '(a+b)*abb' -o page.html
  dfa explain nfa.jff -o page.html")]
    Explain {
        #[command(flatten)]
        source: Source,
        /// Include the dead state in both DFAs
        #[arg(long)]
        complete: bool,
        #[command(flatten)]
        destination: Destination,
    },
    /// Say whether two languages are the same, or give the shortest word that differs
    #[command(after_help = "Examples:
  dfa equiv '(a+b)*' '(a*b*)*'
  dfa equiv homework.jff '(a+b)*abb'")]
    Equiv {
        /// The left side: an expression, or the path of an automaton
        #[arg(value_name = "X")]
        left: String,
        /// The right side
        #[arg(value_name = "Y")]
        right: String,
        #[command(flatten)]
        reading: Reading,
    },
    /// Grade many answers against one key
    #[command(after_help = "Examples:
  dfa grade '(a+b)*abb' answers/
  dfa grade key.jff answers/ late.jff --require dfa --format csv > marks.csv")]
    Grade(Grading),
    /// Complement or reverse a language, or combine two
    #[command(after_help = "Examples:
  dfa apply complement '(a+b)*abb' --alphabet ab
  dfa apply intersection even.txt '(a+b)*b' --stage dfa -o product.svg")]
    Apply(Application),
    /// Turn an automaton into an expression
    #[command(after_help = "Examples:
  dfa to-regex machine.jff
  dfa to-regex table.txt --method arden --steps
  dfa to-regex table.txt --method kleene --order r,q,p --steps")]
    ToRegex {
        #[command(flatten)]
        source: Source,
        /// The construction to use
        #[arg(long, value_enum, default_value_t = Method::Eliminate)]
        method: Method,
        /// Every state, in the order in which to number or remove them, such as p,q,r
        #[arg(long, value_name = "STATES")]
        order: Option<String>,
        /// Print the working before the result
        #[arg(long)]
        steps: bool,
    },
    /// Shorten an expression by the algebraic laws
    #[command(after_help = "Examples:
  dfa simplify '(ε+a)*+∅b'
  dfa simplify 'ε+aa*' --steps")]
    Simplify {
        #[command(flatten)]
        source: Source,
        /// Print each step with its law
        #[arg(long)]
        steps: bool,
    },
    /// List the words of the language, or count them
    #[command(after_help = "Examples:
  dfa words '(a+b)*abb' --max-len 5
  dfa words '(0+10)*(ε+1)' --count --max-len 20")]
    Words {
        #[command(flatten)]
        source: Source,
        /// The greatest length [default: all of a finite language, else the first few]
        #[arg(long, value_name = "N")]
        max_len: Option<usize>,
        /// Print each length, a tab and how many words have it
        #[arg(long)]
        count: bool,
    },
    /// Print the Rust that the dfa! macro would generate
    #[command(after_help = "Examples:
  dfa emit '(1+01*0)*' --name EvenZeros --backend match
  dfa emit --regex '[a-z_][a-z0-9_]*' --name Name -o src/name.rs")]
    Emit {
        #[command(flatten)]
        source: Source,
        /// The name of the struct
        #[arg(long, value_parser = crate::rust::struct_name)]
        name: String,
        /// The kind of code
        #[arg(long, value_enum, default_value_t = Backend::Auto)]
        backend: Backend,
        #[command(flatten)]
        destination: Destination,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Examples:
  source <(dfa completions bash)
  dfa completions fish > ~/.config/fish/completions/dfa.fish")]
    Completions {
        /// The shell that will read it
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub(crate) struct Source {
    /// An expression, or the path of an automaton (.jff, .json, .txt)
    #[arg(value_name = "X")]
    pub(crate) operand: String,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

#[derive(Args)]
pub(crate) struct Grading {
    /// The right answer: an expression, or the path of a file
    pub(crate) key: String,
    /// Files that each hold an automaton or an expression, or folders to search
    #[arg(value_name = "PATH", required = true)]
    pub(crate) paths: Vec<PathBuf>,
    /// What every answer must be, besides right
    #[arg(long, value_enum, value_name = "KIND")]
    pub(crate) require: Option<Requirement>,
    /// How to write the results
    #[arg(long, value_enum, default_value_t = Report::Text)]
    pub(crate) format: Report,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

#[derive(Args)]
pub(crate) struct Application {
    /// The operation
    #[arg(value_enum, value_name = "OP")]
    pub(crate) operation: Operation,
    /// An expression, or the path of an automaton
    #[arg(value_name = "X")]
    pub(crate) left: String,
    /// The second operand of an intersection, union or difference
    #[arg(value_name = "Y")]
    pub(crate) right: Option<String>,
    #[command(flatten)]
    pub(crate) view: View,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

const READING: &str = "Reading operands";

#[derive(Args)]
pub(crate) struct Reading {
    /// Read and print expressions in the syntax of the regex crate, matched against the whole word
    #[arg(long, help_heading = READING)]
    pub(crate) regex: bool,
    /// The symbols that Σ stands for, such as 01; any other symbol is an error
    #[arg(long, value_name = "SYMBOLS", conflicts_with = "regex", help_heading = READING)]
    pub(crate) alphabet: Option<String>,
    /// The limit on DFA states [default: 10000]
    #[arg(long, value_name = "N", help_heading = READING)]
    pub(crate) max_states: Option<usize>,
    /// How to read a label such as 0,1 or λ or [0-9] in a JFLAP file
    #[arg(long, value_enum, default_value_t = Labels::Meant, help_heading = READING)]
    pub(crate) labels: Labels,
}

/// The flags that say what to show of a machine, and how.
#[derive(Args)]
pub(crate) struct View {
    /// How far to take the machine
    #[arg(long, value_enum, default_value_t = Stage::Min)]
    pub(crate) stage: Stage,
    /// Include the dead state
    #[arg(long)]
    pub(crate) complete: bool,
    /// Print the working for that stage before the machine
    #[arg(long)]
    pub(crate) steps: bool,
    /// How to write it [default: by the extension of --output, else table]
    #[arg(long, value_enum)]
    pub(crate) format: Option<Format>,
    #[command(flatten)]
    pub(crate) destination: Destination,
}

#[derive(Args)]
pub(crate) struct Destination {
    /// Write to this file rather than to standard output
    #[arg(short, long, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Stage {
    /// Thompson's ε-NFA, or a file's automaton as it is
    Enfa,
    /// The same without ε-moves
    Nfa,
    /// The subset construction
    Dfa,
    /// The minimal DFA
    Min,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Format {
    Table,
    Dot,
    Mermaid,
    Svg,
    Tikz,
    Json,
    Jff,
    Csv,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Operation {
    /// The other words over the alphabet
    Complement,
    /// Each word backwards
    Reverse,
    /// The words of both
    Intersection,
    /// The words of either
    Union,
    /// The words of X that are not in Y
    Difference,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Requirement {
    /// An automaton with no ε-move and no choice of moves
    Dfa,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Report {
    /// A line for each answer: the verdict, a tab, the path, a tab, the reason
    Text,
    /// A table for a spreadsheet
    Csv,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Method {
    /// The tables of R(i,j,k)
    Kleene,
    /// Equations, solved by Arden's rule
    Arden,
    /// State elimination
    Eliminate,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Backend {
    /// The fastest code, vector instructions included
    Auto,
    /// The fastest code with no unsafe
    Safe,
    /// The plain match loop: the one to read
    Match,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Labels {
    /// As a choice, ε or a range, with a warning
    Meant,
    /// As plain symbols, one after another
    Literal,
}
