//! Bytes to text, for every format: byte-order marks, UTF-16, declared encodings and line ends.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::limits;
use crate::{Error, spelling::quote};

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

/// The text of a file, with `\n` for every line end. A code page is never guessed.
pub(super) fn text(bytes: &[u8]) -> Result<String, Error> {
    limits::check_bytes(bytes.len())?;
    let encoding = encoding(bytes)?;
    let mut decoder = encoding.new_decoder_with_bom_removal();
    // No encoding takes more than three bytes of UTF-8 for one of its own.
    let mut text = String::with_capacity(3 * bytes.len() + 16);
    let (outcome, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.contains('\0') {
        return Err(Error::new("this is not a text file")
            .help("give a JFLAP file, JSON, or a transition table saved as plain text"));
    }
    if outcome != DecoderResult::InputEmpty {
        let error = Error::new(format!("the text is not valid {}", encoding.name()));
        return Err(error.on_line(line_at(&text, text.len())).help(SAVE_AS_UTF8));
    }
    if text.trim().is_empty() {
        return Err(Error::new("the file is empty"));
    }
    Ok(without_fence(&text).unwrap_or(text))
}

/// What is inside a Markdown code fence round the whole text. Lines keep their numbers.
fn without_fence(text: &str) -> Option<String> {
    let (_, inside) = text.trim_start().strip_prefix("```")?.split_once('\n')?;
    let lines_before = line_at(text, text.len() - inside.len()) - 1;
    Some("\n".repeat(lines_before) + inside.trim_end().strip_suffix("```")?)
}

/// The line, counting from 1, of the byte at `offset`.
pub(super) fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

fn encoding(bytes: &[u8]) -> Result<&'static Encoding, Error> {
    if let [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] = bytes {
        return Err(Error::new("the file is in UTF-32").help(SAVE_AS_UTF8));
    }
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return Ok(marked);
    }
    // Every format is mostly ASCII, which in UTF-16 has a zero in every other byte.
    let mostly_zero = |first| {
        4 * bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len()
    };
    if mostly_zero(1) {
        return Ok(UTF_16LE);
    }
    if mostly_zero(0) {
        return Ok(UTF_16BE);
    }
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(256)]);
    let Some(name) = declared(&head) else { return Ok(UTF_8) };
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    let known = Encoding::for_label_no_replacement(name.as_bytes()).map(Encoding::output_encoding);
    known.ok_or_else(|| {
        Error::new(format!("the encoding {} is unknown", quote(name))).on_line(1).help(SAVE_AS_UTF8)
    })
}

/// The encoding that an XML declaration names.
fn declared(head: &str) -> Option<&str> {
    let (declaration, _) = head.trim_start().strip_prefix("<?xml")?.split_once("?>")?;
    declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}
