//! What an iteration remembers from one search to the next.

/// No position.
pub const NONE: usize = usize::MAX;

/// Where a match starts and ends.
pub type Span = (usize, usize);

/// The state of an iteration over one haystack. `Room` is an array of `u32`; engines see it as a slice.
#[derive(::core::clone::Clone, ::core::fmt::Debug)]
pub struct Progress<Room: ?Sized = [u32; 32]> {
    /// Where the next search starts; `NONE` after the last.
    pub from: usize,
    /// Where the last match ended.
    pub last_end: usize,
    /// The bytes that the filter has skipped lately, less a toll for each call.
    pub credit: usize,
    /// The filter is not to be asked before this position.
    pub rest_until: usize,
    /// One more than the filter's next stop, if that is known already; else 0.
    pub past_stop: usize,
    /// Which of the filter's rivals is ahead.
    pub race: Race,
    /// The bytes that searches have read past their matches, in vain.
    pub waste: usize,
    /// The position for which `doomed` holds, or 0 if it holds nothing.
    pub doomed_at: usize,
    /// States from which no match follows; see `doomed`.
    pub doomed: Room,
}

/// The standing of a filter and its rivals; see `rivals`.
#[derive(::core::clone::Clone, ::core::fmt::Debug)]
pub struct Race {
    /// Up to this position, only the filter is asked.
    pub next: usize,
    /// The position at which `out` is cleared.
    pub out_until: usize,
    /// How often a leading rival is still asked before the next race.
    pub stops_left: u16,
    /// The winner of the last race.
    pub leader: u8,
    /// Its wins in a row.
    pub wins: u8,
    /// A bit for each entrant that had to walk back too far.
    pub out: u32,
}

/// Any `Progress`.
pub type Memory = Progress<[u32]>;

/// What a filter starts with.
pub const CREDIT: usize = 48;

impl Progress {
    /// Before the first search, which is to start at `from`.
    #[inline(always)]
    pub const fn new(from: usize) -> Self {
        Self::with_room(from, [0; 32])
    }
}

impl<Room> Progress<Room> {
    /// The same, with just the room that a pattern needs. A single search needs none.
    #[inline(always)]
    pub const fn with_room(from: usize, doomed: Room) -> Self {
        Self {
            from,
            last_end: NONE,
            credit: CREDIT,
            rest_until: 0,
            past_stop: 0,
            race: Race { next: 0, out_until: 0, stops_left: 0, leader: 0, wins: 0, out: 0 },
            waste: 0,
            doomed_at: 0,
            doomed,
        }
    }
}

impl Memory {
    /// Where this search starts. It is the last, unless it says where the next one does.
    #[inline(always)]
    pub fn take_from(&mut self) -> usize {
        ::core::mem::replace(&mut self.from, NONE)
    }

    /// Whether the search from `from` has to carry the doomed states.
    #[inline(always)]
    pub fn needs_care(&self, from: usize) -> bool {
        self.waste / 2 > from.saturating_add(32) || self.doomed_at > from
    }
}
