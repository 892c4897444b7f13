//! Text that is known at build time: a string literal, or `concat!`, `include_str!` or `env!`.
//!
//! A macro gets its arguments unexpanded, so it has to do the work of those three itself.

use std::path::{self, PathBuf};
use std::{env, fs};

use proc_macro::{Delimiter, Span, TokenStream};
use regex_core::lean::Gather;

use crate::error::{Result, fault};
use crate::literal::Value;
use crate::tokens::{Cursor, lex};

const MAX_NESTING: usize = 128;
/// Far above the limit on a pattern, which has an error of its own.
const MAX_FILE_BYTES: u64 = 1 << 24;

const IN_PLACE: &str = "write the pattern in place: a macro cannot read a constant, a variable or \
                        the result of a macro other than `concat!`, `include_str!` and `env!`";
pub const IN_QUOTES: &str = "write the pattern in plain double quotes, as in `\"a*\"`";

pub struct Text {
    pub value: String,
    /// The literal, or the name of the macro.
    pub span: Span,
}

/// Reads text, and remembers the files and variables that it came from.
#[derive(Default)]
pub struct Reader {
    inputs: String,
    depth: usize,
}

impl Reader {
    /// `for_bytes` is the help for one who writes a byte string.
    pub fn text(&mut self, input: &mut Cursor, for_bytes: &str) -> Result<Text> {
        let span = input.span();
        let help = match input.literal() {
            Some(Value::Str(value)) => return Ok(Text { value, span }),
            Some(Value::Bytes(_)) => for_bytes,
            None if !input.is_empty() => match self.call(input, for_bytes)? {
                Some(text) => return Ok(text),
                None => IN_PLACE,
            },
            _ => IN_QUOTES,
        };
        Err(fault(span, "expected a pattern, as a string literal", help))
    }

    /// Items that make the compiler read the same files and variables, so that a change to one of
    /// them rebuilds the caller.
    pub fn dependencies(&self) -> TokenStream {
        lex(&self.inputs)
    }

    /// `None` if what is next is not a call of one of the three macros.
    fn call(&mut self, input: &mut Cursor, for_bytes: &str) -> Result<Option<Text>> {
        if let Some(mut variable) = input.group(Delimiter::None) {
            return Ok(self.call(&mut variable, for_bytes)?.filter(|_| variable.is_empty()));
        }
        let span = input.span();
        let path = input.path();
        let (["std" | "core", name] | [name]) = path.iter().map(|s| &**s).list()[..] else {
            return Ok(None);
        };
        let Some(arguments) = input.punct('!').then(|| input.any_group()).flatten() else {
            return Ok(None);
        };
        if self.depth == MAX_NESTING {
            let message = format!("macros in a pattern may nest {MAX_NESTING} deep");
            return Err(fault(span, &message, "give one `concat!` more arguments"));
        }
        self.depth += 1;
        let value = match name {
            "concat" => Some(self.concat(arguments, for_bytes)),
            "include_str" => Some(self.include(arguments)),
            "env" => Some(self.variable(arguments)),
            _ => None,
        };
        self.depth -= 1;
        Ok(value.transpose()?.map(|value| Text { value, span }))
    }

    fn concat(&mut self, mut arguments: Cursor, for_bytes: &str) -> Result<String> {
        let mut text = String::new();
        while !arguments.is_empty() {
            text += &self.piece(&mut arguments, for_bytes)?;
            if !arguments.punct(',') && !arguments.is_empty() {
                let help = "put `,` between the arguments of `concat!`";
                return Err(fault(arguments.span(), "unexpected token", help));
            }
        }
        Ok(text)
    }

    /// One argument of `concat!`.
    fn piece(&mut self, input: &mut Cursor, for_bytes: &str) -> Result<String> {
        let span = input.span();
        let piece = if let Some(mut variable) = input.group(Delimiter::None) {
            Some(self.piece(&mut variable, for_bytes)?).filter(|_| variable.is_empty())
        } else {
            match (if input.punct('-') { "-" } else { "" }, input.literal()) {
                (sign, Some(Value::Integer(number))) => Some(format!("{sign}{number}")),
                (sign, Some(Value::Float(digits))) => Some(format!("{sign}{digits}")),
                ("", Some(Value::Str(text))) => Some(text),
                ("", Some(Value::Char(symbol))) => Some(symbol.to_string()),
                ("", Some(Value::Bool(flag))) => Some(flag.to_string()),
                ("", Some(Value::Bytes(_))) => {
                    return Err(fault(span, "`concat!` takes no byte string", for_bytes));
                }
                ("", None) => self.call(input, for_bytes)?.map(|text| text.value),
                _ => None,
            }
        };
        piece.ok_or_else(|| fault(span, "expected a literal", IN_PLACE))
    }

    /// The arguments of a macro that takes a string, and perhaps more up to `most`.
    fn first_of(&mut self, arguments: Cursor, most: usize, example: &str) -> Result<Text> {
        let help = format!("write, say, `{example}`");
        let wrong = |span| fault(span, "expected one string literal", &help);
        let (span, mut arguments) = (arguments.span(), arguments.split(','));
        if arguments.is_empty() || arguments.len() > most {
            return Err(wrong(span));
        }
        let first = &mut arguments[0];
        let text = match first.literal() {
            Some(Value::Str(value)) => Some(Text { value, span }),
            Some(_) => None,
            None => self.call(first, &help)?,
        };
        text.filter(|_| first.is_empty()).ok_or_else(|| wrong(span))
    }

    fn include(&mut self, arguments: Cursor) -> Result<String> {
        let Text { value: written, span } =
            self.first_of(arguments, 1, "include_str!(\"pattern.txt\")")?;
        let caller = span.local_file().unwrap_or_else(|| PathBuf::from(span.file()));
        let path = caller.parent().unwrap_or(&caller).join(&written);
        let text = fs::metadata(&path).and_then(|file| {
            if !file.is_file() || file.len() > MAX_FILE_BYTES {
                return Err(std::io::Error::other("it is not a file of a pattern's size"));
            }
            fs::read_to_string(&path)
        });
        let text = text.map_err(|error| {
            let help = "name a file of UTF-8 text, by a path from the folder of this source file";
            fault(span, &format!("cannot read `{written}`: {error}"), help)
        })?;
        let absolute = path::absolute(&path).unwrap_or(path);
        self.depend_on("include_str", absolute.to_str().unwrap_or(&written));
        Ok(text)
    }

    fn variable(&mut self, arguments: Cursor) -> Result<String> {
        let name = self.first_of(arguments, 2, "env!(\"CARGO_MANIFEST_DIR\")")?;
        let value = env::var(&name.value).map_err(|error| {
            let message = format!("cannot read `{}`: {error}", name.value);
            fault(name.span, &message, "set it for the build")
        })?;
        self.depend_on("env", &name.value);
        Ok(value)
    }

    fn depend_on(&mut self, reader: &str, name: &str) {
        self.inputs += &format!("const _: &::core::primitive::str = ::core::{reader}!({name:?});");
    }
}
