//! Chooses what a filter races on a long haystack: the engine's `Rivals`.

use super::cut::{Stretch, covering, sequence};
use super::{STOP, Scan, outlines, probes, share};
use crate::Expr;
use crate::lean::{self, Gather};
use crate::search::facts;

/// A commoner byte is no landmark.
const RARE: f64 = 0.01;
const MOST_LANDMARKS: usize = 3;
/// A test of the start that lets more through would win no race.
const MOST_PASSING: f64 = 0.05;

pub(crate) struct Rivals {
    /// Rare bytes that every match has, each with what can come before it.
    pub(crate) landmarks: Vec<(u8, Stretch)>,
    /// A test for the start of a match.
    pub(crate) start: Option<Scan>,
    /// For the engine's field of that name.
    pub(crate) far: usize,
}

impl Rivals {
    /// The rivals of `own`. `has_lead` tells whether that tests a later part than the start.
    pub(super) fn new(
        expr: &Expr,
        mut landmarks: Vec<(u8, Stretch)>,
        own: &Scan,
        has_lead: bool,
    ) -> Self {
        // Probes try each of their own bytes alone by themselves.
        if let Scan::Probes(probes, _) = own {
            let is_probed = |byte| probes.iter().any(|it| (it.mask, it.value) == (u8::MAX, byte));
            landmarks.retain(|landmark| !is_probed(landmark.0));
        }
        let start = if has_lead { start(expr) } else { None };
        Self { landmarks, start, far: (3.0 * STOP / own.cost()) as usize }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.landmarks.is_empty() && self.start.is_none()
    }
}

pub(super) fn landmarks(expr: &Expr) -> Vec<(u8, Stretch)> {
    let (parts, mut seen, mut found) = (sequence(expr), [false; 256], Vec::new());
    for (index, part) in parts.iter().enumerate() {
        for byte in facts::required_bytes(part) {
            if share(byte) < RARE && !std::mem::replace(&mut seen[byte as usize], true) {
                found.push((byte, index));
            }
        }
    }
    // Punctuation is the likeliest to be missing altogether.
    lean::sort_by(&mut found, &|(a, _), (b, _)| {
        b.is_ascii_punctuation()
            .cmp(&a.is_ascii_punctuation())
            .then(share(*a).total_cmp(&share(*b)))
    });
    let with_lead = |&(byte, index): &(u8, usize)| {
        let mut prefix = Vec::new();
        facts::prefix(parts[index], &mut prefix);
        // Unless the part starts with the byte, some of it can come first.
        (byte, covering(&parts[..index + usize::from(prefix.first() != Some(&byte))]))
    };
    found.iter().take(MOST_LANDMARKS).map(with_lead).list()
}

fn start(expr: &Expr) -> Option<Scan> {
    let (probes, passing) = probes::choose(expr, facts::length(expr).0);
    let outlines =
        (!probes.is_empty() && passing <= MOST_PASSING).then(|| outlines::of(expr, &probes))?;
    Some(Scan::Probes(probes, outlines))
}
