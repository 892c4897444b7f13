//! Seeded inputs, made alike on the target and for the oracle, so that only answers are stored.

/// How many inputs each case has.
pub const COUNT: usize = 168;
/// Inputs grow a byte at a time up to here, and then in large steps.
const SHORT: usize = 160;
/// What an input can take beyond `Inputs::longest`: its offset, its last unit, its tail and a stray.
const SLACK: usize = 128;

/// Bytes that few languages expect. The last two are not UTF-8.
const STRAYS: [&[u8]; 11] = [
    b"!",
    b" ",
    b"\n",
    b"\0",
    b"a",
    b"1",
    "é".as_bytes(),
    "语".as_bytes(),
    "\u{1E950}".as_bytes(),
    b"\xFF",
    b"\xC3",
];

/// A head, some units and a tail.
#[derive(Clone, Copy, Debug)]
pub struct Inputs {
    pub head: &'static str,
    /// Joined by `|`.
    pub units: &'static str,
    pub tail: &'static str,
    /// The length that the last input reaches. With 0, every input has just one unit.
    pub longest: usize,
    /// Whether every input has to be UTF-8.
    pub is_text: bool,
}

impl Inputs {
    /// The length of the buffer that `write` needs.
    pub const fn room(&self) -> usize {
        self.longest + SLACK
    }

    /// The first inputs have each unit alone. Of the others, one in three has a stray.
    pub fn write<'b>(&self, number: usize, buffer: &'b mut [u8]) -> &'b [u8] {
        let (buffer, mut len) = (&mut buffer[number % 32..], 0);
        let mut random = Digest::default();
        random.add(number);
        let goal = match number.checked_sub(SHORT) {
            None => number.min(self.longest),
            Some(step) => self.longest - self.longest / 16 * (COUNT - SHORT - 1 - step),
        };
        let units = self.units.as_bytes().split(|&byte| byte == b'|');
        let count = units.clone().count();
        let mut push = |bytes: &[u8]| {
            buffer[len..len + bytes.len()].copy_from_slice(bytes);
            len += bytes.len();
            len
        };
        push(self.head.as_bytes());
        loop {
            let unit = if number < count { number } else { random.below(count) };
            if push(units.clone().nth(unit).unwrap_or_default()) >= goal || number < count {
                break;
            }
        }
        push(self.tail.as_bytes());
        if number >= count && number.is_multiple_of(3) {
            let stray = STRAYS[random.below(STRAYS.len() - if self.is_text { 2 } else { 0 })];
            let at = random.below(len);
            let is_start = |&at: &usize| at == len || buffer[at] & 0xC0 != 0x80;
            let start = (0..=at).rfind(is_start).unwrap_or(0);
            let end = (at + 1..=len).find(is_start).unwrap_or(len);
            buffer.copy_within(end..len, start + stray.len());
            buffer[start..start + stray.len()].copy_from_slice(stray);
            len = len + stray.len() - (end - start);
        }
        &buffer[..len]
    }
}

/// A hash of a list of numbers, which is the same for any width of `usize`.
#[derive(Default)]
pub struct Digest(u32);

impl Digest {
    pub fn add(&mut self, number: usize) {
        self.0 = (self.0.rotate_left(13) ^ number as u32).wrapping_add(1).wrapping_mul(0x9E37_79B1);
    }

    pub fn flag(&mut self, flag: bool) {
        self.add(flag.into());
    }

    pub fn span(&mut self, span: Option<core::ops::Range<usize>>) {
        let (start, end) = span.map_or((1, 0), |span| (span.start, span.end));
        self.add(start);
        self.add(end);
    }

    pub fn value(&self) -> u16 {
        (self.0 >> 16) as u16
    }

    /// The next of a series of random numbers.
    pub fn below(&mut self, bound: usize) -> usize {
        self.add(0);
        usize::from(self.value()) % bound
    }
}

/// The oracle finds the longest prefix by trying each, so only inputs this short are asked for it.
pub const MOST_FOR_PREFIX: usize = 40;
