//! What a lexer reads: text, or bytes.

/// `str` or `[u8]`.
pub trait Source: AsRef<[u8]> + 'static {
    /// Whether a token can start or end at `at`.
    fn is_boundary(&self, at: usize) -> bool;
    /// The part between two boundaries. It cannot panic, so it costs nothing where it is not used.
    fn between(&self, start: usize, end: usize) -> &Self;
}

impl Source for str {
    #[inline]
    fn is_boundary(&self, at: usize) -> bool {
        self.is_char_boundary(at)
    }

    #[inline(always)]
    fn between(&self, start: usize, end: usize) -> &Self {
        self.get(start..end).unwrap_or_default()
    }
}

impl Source for [u8] {
    #[inline]
    fn is_boundary(&self, at: usize) -> bool {
        at <= self.len()
    }

    #[inline(always)]
    fn between(&self, start: usize, end: usize) -> &Self {
        self.get(start..end).unwrap_or_default()
    }
}

/// The line and the column, both from 1, of what follows `before`. A byte that is part of no
/// character counts as one.
pub fn line_column(before: &[u8]) -> (usize, usize) {
    let (mut line, mut column, mut line_start) = (1, 1, before.len());
    while line_start > 0 && before[line_start - 1] != b'\n' {
        line_start -= 1;
    }
    // A count that fits a byte lets the compiler add many at once.
    for block in before[..line_start].chunks(128) {
        let mut feeds = 0_u8;
        for &byte in block {
            feeds += (byte == b'\n') as u8;
        }
        line += feeds as usize;
    }
    for chunk in before[line_start..].utf8_chunks() {
        column += chunk.valid().chars().count() + chunk.invalid().len();
    }
    (line, column)
}
