//! Lets a long haystack choose its filter.
//!
//! The planner can only guess which part of a pattern is rare. So now and then the filter races other
//! parts that every match has, and the one that skips furthest is asked until the next race. Each gives a
//! place before which no match starts, so the outcome decides nothing but speed.

use super::filter::{Contest, Filter, Scan, Stretch, walk_back};
use super::progress::{Race, Span};

/// A rare byte that every match has.
pub struct Landmark<S> {
    /// Finds it.
    pub scan: S,
    /// What a match can have before it.
    pub lead: [Stretch; 1],
}

/// What a filter races.
pub struct Rivals<'t, S, const LANDMARKS: usize> {
    /// The likeliest to be missing first.
    pub landmarks: [Landmark<S>; LANDMARKS],
    /// A test for the start of a match, if the filter tests a later part.
    pub start: Option<&'t dyn Scan>,
    /// A skip so long that a landmark is quicker than the filter, even if that never stops.
    pub far: usize,
}

/// The numbers of those in a race.
const OWN: u8 = 0;
const START: u8 = 1;
const FIRST_LANDMARK: u8 = 2;

/// A rival has to skip so much, and twice as far as the filter.
const LEAST: usize = 128;
/// The longest walk back that pays after a short scan.
const WALK: usize = 256;
/// Each win in a row doubles the wait for the next race, but only so many do.
const MOST_WINS: u8 = 8;

impl<S: Scan, const LANDMARKS: usize> Contest for Rivals<'_, S, LANDMARKS> {
    fn stop(&self, own: &Filter<'_>, hay: &[u8], at: usize, race: &mut Race) -> Option<Span> {
        let Self { start, far, .. } = *self;
        Field { own, start, far, landmarks: &self.landmarks }.stop(hay, at, race)
    }
}

/// All who are in a race. One copy of its code serves any number of landmarks.
struct Field<'a, S> {
    own: &'a Filter<'a>,
    start: Option<&'a dyn Scan>,
    far: usize,
    landmarks: &'a [Landmark<S>],
}

impl<S: Scan> Field<'_, S> {
    #[inline(never)]
    fn stop(&self, hay: &[u8], mut at: usize, race: &mut Race) -> Option<Span> {
        if at >= race.out_until {
            race.out = 0;
        }
        let leads = race.leader != OWN && race.stops_left > 0;
        if let Some((start, found)) =
            if leads { self.ask(race.leader, hay, at, race)? } else { None }
        {
            // Long skips put the next race off.
            let earned = if start - at >= self.far { 4 } else { 0 };
            race.stops_left = (race.stops_left - 1).max(earned);
            return Some((start, found));
        }
        let (mut winner, mut most, mut last) = (OWN, LEAST, None);
        let landmarks = self.landmarks.len() as u8;
        for turn in 0..landmarks + 2 {
            // The quickest scans go first.
            let entrant = if turn < landmarks { FIRST_LANDMARK + turn } else { turn - landmarks };
            // Most searches are over before a second race, and the first should cost them little.
            if entrant == START && race.wins == 0 && race.out & 1 << OWN == 0 {
                break;
            }
            let Some((start, found)) = self.ask(entrant, hay, at, race)? else { continue };
            let gain = (start - at).saturating_sub(8 * (found - start));
            let gain = if entrant == OWN { gain.saturating_mul(2) } else { gain };
            if gain > most || race.out & 1 << winner != 0 {
                (winner, most) = (entrant, most.max(gain));
            }
            (at, last) = (start, Some((start, found)));
            if gain >= self.far {
                break;
            }
        }
        race.wins = if winner == race.leader { MOST_WINS.min(race.wins + 1) } else { 1 };
        (race.leader, race.stops_left) = (winner, 1 << race.wins);
        race.next =
            if winner == OWN { at.saturating_add(most.min(self.far) << race.wins) } else { 0 };
        match last {
            Some(stop) => Some(stop),
            None => self.own_stop(hay, at),
        }
    }

    /// Where the filter itself stops, however far it has to walk back.
    fn own_stop(&self, hay: &[u8], at: usize) -> Option<Span> {
        let found = self.own.scan.candidate(hay, at)?;
        Some((walk_back(self.own.lead, hay, at, found), found))
    }

    /// `None` if there is no match from `at` on, and `Some(None)` if this entrant is of no use here.
    fn ask(&self, entrant: u8, hay: &[u8], at: usize, race: &mut Race) -> Option<Option<Span>> {
        let (found, lead): (usize, &[Stretch]) = match (entrant, self.start) {
            _ if race.out & 1 << entrant != 0 => return Some(None),
            (OWN, _) => (self.own.scan.candidate(hay, at)?, self.own.lead),
            (START, Some(scan)) => (scan.candidate(hay, at)?, &[]),
            (START, None) => return Some(None),
            _ => {
                let Landmark { scan, lead } = &self.landmarks[(entrant - FIRST_LANDMARK) as usize];
                (scan.candidate(hay, at)?, lead)
            }
        };
        let limit = at.max(found.saturating_sub(WALK + (found - at) / 32));
        let start = walk_back(lead, hay, limit, found);
        if start > limit || limit == at {
            return Some(Some((start, found)));
        }
        // It sits out until the search has passed its stop, or it would scan the same bytes again.
        (race.out, race.out_until) = (race.out | 1 << entrant, race.out_until.max(found + 1));
        Some(None)
    }
}
