//! The alphabet, cut into classes of symbols that an automaton treats alike.
//!
//! Two symbols share a class when every set that the pattern mentions has both or neither. An
//! automaton then has one column for each class, however many characters there are.

use crate::lean::{self, Gather};
use crate::limits::Budget;
use crate::{Error, SymbolSet};

/// A partition of the symbols `0..=last`. Classes are numbered in order of their least members.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Classes {
    /// Where each run of symbols of one class starts. Surrogates go with the run before them.
    starts: Vec<u32>,
    class_of_run: Vec<u32>,
    /// The least member of each class.
    least: Vec<u32>,
    last: u32,
}

impl Classes {
    /// The coarsest partition of `0..=last` that splits none of `sets`.
    pub(crate) fn new(sets: &[SymbolSet], last: u32, budget: &mut Budget) -> Result<Self, Error> {
        let after = |high: u32| if high == 0xD7FF { 0xE000 } else { high + 1 };
        let mut starts = vec![0];
        for set in sets {
            for &(low, high) in set.codes() {
                starts.push(low);
                starts.push(after(high));
            }
        }
        budget.spend(starts.len() * 8)?;
        lean::sort(&mut starts);
        starts.dedup();
        starts.retain(|&start| start <= last);

        let mut refiner = Refiner::new(starts.len());
        for set in sets {
            let mut runs = Vec::new();
            for &(low, high) in set.codes() {
                let first = starts.partition_point(|&start| start < low);
                let count = starts[first..].iter().take_while(|&&start| start <= high).tally();
                runs.extend(first as u32..(first + count) as u32);
            }
            budget.spend(runs.len() * 2)?;
            refiner.split_by(&runs);
        }
        Ok(Self::from_runs(starts.into_iter().zip(refiner.part), last))
    }

    /// From ascending starts of runs, each with any label; equal labels make one class.
    fn from_runs(runs: impl Iterator<Item = (u32, u32)>, last: u32) -> Self {
        let mut classes = Self { starts: vec![], class_of_run: vec![], least: vec![], last };
        let mut class_of_label = Vec::new();
        for (start, label) in runs {
            if class_of_label.len() <= label as usize {
                class_of_label.resize(label as usize + 1, None);
            }
            let class = *class_of_label[label as usize].get_or_insert_with(|| {
                classes.least.push(start);
                classes.least.len() as u32 - 1
            });
            if classes.class_of_run.last() != Some(&class) {
                classes.starts.push(start);
                classes.class_of_run.push(class);
            }
        }
        classes
    }

    /// The partition in which classes with equal `labels` are one.
    pub(crate) fn merged(&self, labels: &[u32]) -> Self {
        Self::from_runs(self.runs().map(|(low, _, class)| (low, labels[class])), self.last)
    }

    pub(crate) fn len(&self) -> usize {
        self.least.len()
    }

    pub(crate) fn last_symbol(&self) -> u32 {
        self.last
    }

    pub(crate) fn least(&self, class: usize) -> u32 {
        self.least[class]
    }

    pub(crate) fn of(&self, symbol: u32) -> usize {
        self.class_of_run[self.starts.partition_point(|&start| start <= symbol) - 1] as usize
    }

    /// Whether one run covers `low..=high`.
    #[cfg(feature = "_plans")]
    pub(crate) fn is_uniform(&self, low: u32, high: u32) -> bool {
        self.starts
            .get(self.starts.partition_point(|&start| start <= low))
            .is_none_or(|&next| next > high)
    }

    /// Each run as its first symbol, its last, and its class.
    pub(crate) fn runs(&self) -> impl Iterator<Item = (u32, u32, usize)> + '_ {
        (0..self.starts.len()).map(|run| {
            let high = self.starts.get(run + 1).map_or(self.last, |next| next - 1);
            (self.starts[run], high, self.class_of_run[run] as usize)
        })
    }

    /// The members of each class.
    pub(crate) fn sets(&self) -> Vec<SymbolSet> {
        let mut ranges = vec![Vec::new(); self.len()];
        for (low, high, class) in self.runs() {
            ranges[class].push((low, high));
        }
        ranges.into_iter().map(SymbolSet::from_codes).list()
    }
}

/// Which classes lie in which of an NFA's sets.
pub(crate) struct Membership {
    classes: usize,
    matrix: Vec<bool>,
    members: Vec<Vec<u32>>,
}

impl Membership {
    pub(crate) fn new(
        classes: &Classes,
        sets: &[SymbolSet],
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        budget.spend(classes.len().saturating_mul(sets.len()) / 4)?;
        let mut matrix = vec![false; classes.len() * sets.len()];
        let mut members = vec![Vec::new(); sets.len()];
        for (id, set) in sets.iter().enumerate() {
            for &(low, high) in set.codes() {
                let first = classes.least.partition_point(|&least| least < low);
                let end = classes.least.partition_point(|&least| least <= high);
                matrix[id * classes.len()..][first..end].fill(true);
                members[id].extend(first as u32..end as u32);
            }
        }
        Ok(Self { classes: classes.len(), matrix, members })
    }

    pub(crate) fn holds(&self, set: u32, class: usize) -> bool {
        self.matrix.as_slice()[set as usize * self.classes + class]
    }

    /// The classes in `set`.
    #[cfg(feature = "_plans")]
    pub(crate) fn members(&self, set: u32) -> &[u32] {
        &self.members[set as usize]
    }

    /// For each class, the first class that lies in exactly the same of `sets`. One state's moves
    /// tell few classes apart, so a construction need only follow these leaders.
    pub(crate) fn leaders(&self, sets: &[u32], budget: &mut Budget) -> Result<Vec<usize>, Error> {
        let mut refiner = Refiner::new(self.classes);
        let mut seen = vec![false; self.members.len()];
        let mut work = self.classes + sets.len() + seen.len() / 64;
        for &set in sets {
            if !std::mem::replace(&mut seen[set as usize], true) {
                refiner.split_by(&self.members[set as usize]);
                work += self.members[set as usize].len();
            }
        }
        budget.spend(work)?;
        let mut first = vec![usize::MAX; refiner.moved_to.len()];
        let mut leaders = vec![0; self.classes];
        let (first, part, out) = (&mut first[..], &refiner.part[..], &mut leaders[..]);
        let mut class = part.len();
        while class > 0 {
            class -= 1;
            first[part[class] as usize] = class;
        }
        while class < part.len() {
            out[class] = first[part[class] as usize];
            class += 1;
        }
        Ok(leaders)
    }
}

/// Partition refinement over the elements `0..n`.
struct Refiner {
    part: Vec<u32>,
    /// The part that members of each part last moved to.
    moved_to: Vec<u32>,
}

impl Refiner {
    fn new(elements: usize) -> Self {
        Self { part: vec![0; elements], moved_to: vec![0] }
    }

    fn split_by(&mut self, members: &[u32]) {
        let first_new = self.moved_to.len() as u32;
        let (part, mut i) = (self.part.as_mut_slice(), 0);
        while i < members.len() {
            let old = part[members[i] as usize] as usize;
            let mut new = self.moved_to.as_slice()[old];
            if new < first_new {
                new = self.moved_to.len() as u32;
                self.moved_to[old] = new;
                self.moved_to.push(0);
            }
            part[members[i] as usize] = new;
            i += 1;
        }
    }
}
