//! The lines of a list of words, as they arrive: UTF-8 or UTF-16, with any line ends.

use std::io::{ErrorKind, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::failure::{Failure, Result};

/// A line is held in memory, so one with no end must not be read for ever.
const MOST_LINE_BYTES: usize = 1 << 28;
const CHUNK_BYTES: usize = 1 << 16;
const MARKS: [&[u8]; 3] = [b"\xEF\xBB\xBF", b"\xFF\xFE\0\0", b"\0\0\xFE\xFF"];

/// Calls `batch` with the lines that each read completes, so that whoever types the words can be
/// answered before the next wait. A line is in UTF-8, unless it was malformed in the input.
pub(crate) fn read(
    mut input: impl Read,
    mut batch: impl FnMut(&[&[u8]]) -> Result<()>,
) -> Result<()> {
    let mut chunk = Vec::new();
    let mut more = read_more(&mut input, &mut chunk)?;
    let undecided = |head: &[u8]| {
        head == b"\xFE"
            || MARKS.iter().any(|mark| mark.len() > head.len() && mark.starts_with(head))
    };
    while more && undecided(&chunk) {
        more = read_more(&mut input, &mut chunk)?;
    }
    let (encoding, mark) = encoding(&chunk)?;
    chunk.drain(..mark);
    let mut decoder = (encoding != UTF_8).then(|| encoding.new_decoder_without_bom_handling());

    let (mut text, mut after_cr, mut count) = (Vec::new(), false, 0_u64);
    loop {
        let scanned = text.len();
        match &mut decoder {
            Some(decoder) => decode(decoder, &chunk, !more, &mut text),
            None => text.extend_from_slice(&chunk),
        }
        let (mut lines, mut start) = (Vec::new(), 0);
        for (at, &byte) in text.iter().enumerate().skip(scanned) {
            if matches!(byte, b'\r' | b'\n') {
                if !(after_cr && byte == b'\n') {
                    lines.push(&text[start..at]);
                }
                start = at + 1;
            }
            after_cr = byte == b'\r';
        }
        if !more && start < text.len() {
            lines.push(&text[start..]);
        }
        batch(&lines)?;
        count += lines.len() as u64;
        if !more {
            return Ok(());
        }
        text.drain(..start);
        if text.len() >= MOST_LINE_BYTES {
            let cause = format!("line {} reaches the limit of 256 MiB", count + 1);
            return Err(Failure::new(cause, "give one word on each line"));
        }
        chunk.clear();
        more = read_more(&mut input, &mut chunk)?;
    }
}

/// Appends what one read gives, and says whether that was anything.
fn read_more(input: &mut impl Read, chunk: &mut Vec<u8>) -> Result<bool> {
    let old = chunk.len();
    chunk.resize(old + CHUNK_BYTES, 0);
    loop {
        match input.read(&mut chunk[old..]) {
            Ok(length) => {
                chunk.truncate(old + length);
                return Ok(length > 0);
            }
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(Failure::Error(format!("cannot read the words: {error}"))),
        }
    }
}

/// The encoding of a list that begins with `head`, and the length of its byte-order mark.
fn encoding(head: &[u8]) -> Result<(&'static Encoding, usize)> {
    if MARKS[1..].iter().any(|mark| head.starts_with(mark)) {
        return Err(Failure::new("the words are in UTF-32", "save them as UTF-8"));
    }
    // A word may hold U+0000, so zeros alone prove nothing: a line must end in UTF-16 too.
    let is_utf16 = |zero: usize| {
        let narrow = || head.chunks_exact(2).filter(move |unit| unit[zero] == 0);
        narrow().count() > (head.len() / 4).max(1)
            && narrow().any(|unit| matches!(unit[1 - zero], b'\n' | b'\r'))
    };
    Ok(match Encoding::for_bom(head) {
        Some(marked) => marked,
        None if is_utf16(1) => (UTF_16LE, 0),
        None if is_utf16(0) => (UTF_16BE, 0),
        None => (UTF_8, 0),
    })
}

/// What is malformed becomes a byte that is not UTF-8 either, so that no language has its line.
fn decode(decoder: &mut Decoder, mut bytes: &[u8], last: bool, text: &mut Vec<u8>) {
    let mut buffer = [0; 1024];
    loop {
        let (outcome, read, written) =
            decoder.decode_to_utf8_without_replacement(bytes, &mut buffer, last);
        text.extend_from_slice(&buffer[..written]);
        bytes = &bytes[read..];
        match outcome {
            DecoderResult::InputEmpty => return,
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(..) => text.push(0xFF),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_read_may_end_anywhere() {
        let text = "\u{feff}a🦀\r\n\rb\n\nc";
        let wide = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        for bytes in [text.as_bytes().to_vec(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)] {
            for cut in 0..bytes.len() {
                let mut found = Vec::new();
                let collect = |lines: &[&[u8]]| {
                    found
                        .extend(lines.iter().map(|line| String::from_utf8(line.to_vec()).unwrap()));
                    Ok(())
                };
                read(bytes[..cut].chain(&bytes[cut..]), collect).unwrap();
                assert_eq!(found, ["a🦀", "", "b", "", "c"], "{bytes:?} cut at {cut}");
            }
        }
    }
}
