//! Reads a replacement in which `$1`, `$name` and `${name}` stand for groups, and `$$` for a dollar.

use ::core::ops::Range;

/// The pieces of `template`: each is a range of plain text, and the group that follows it if one does.
pub fn pieces(template: &[u8]) -> Pieces<'_> {
    Pieces { template, at: 0 }
}

/// See [`pieces`].
pub struct Pieces<'t> {
    template: &'t [u8],
    at: usize,
}

impl<'t> Iterator for Pieces<'t> {
    type Item = (Range<usize>, Option<&'t str>);

    fn next(&mut self) -> Option<Self::Item> {
        let (text, start) = (self.template, self.at);
        let dollar = skip(text, start, |byte| byte != b'$');
        if dollar == text.len() {
            self.at = dollar;
            return if start < dollar { Some((start..dollar, None)) } else { None };
        }
        let after = dollar + 1;
        let (first, last, end) = if let Some(b'{') = text.get(after) {
            let close = skip(text, after, |byte| byte != b'}');
            (after + 1, close, close + 1)
        } else {
            let end = skip(text, after, |byte| byte == b'_' || byte.is_ascii_alphanumeric());
            (after, end, end)
        };
        match ::core::str::from_utf8(&text[first..last]) {
            Ok(name) if after < end && end <= text.len() => {
                self.at = end;
                Some((start..dollar, Some(name)))
            }
            _ => {
                self.at = if let Some(b'$') = text.get(after) { after + 1 } else { after };
                Some((start..after, None))
            }
        }
    }
}

fn skip(text: &[u8], mut at: usize, passes: fn(u8) -> bool) -> usize {
    while at < text.len() && passes(text[at]) {
        at += 1;
    }
    at
}
