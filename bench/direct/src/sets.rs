//! Table T, with each set's plan run directly.

use std::cell::RefCell;

use common::report::Row;
use common::sets::{Set, digest};
use regex_core::Options;
use regex_core::codegen::Backend;
use regex_core::run::{Arena, PlannedSet, SetAllowed};

pub fn rows(set: &Set) -> Result<Vec<Row>, String> {
    let mut options = Options::default();
    options.bytes = set.bytes;
    let patterns = Vec::from_iter(set.patterns.iter().map(String::as_str));
    let plan = PlannedSet::new(&patterns, &options, SetAllowed::ALL)
        .map_err(|(index, error)| format!("{}, pattern {index}: {error}", set.name))?;
    let (arena, words) = (Arena::new(), RefCell::new(vec![0; patterns.len().div_ceil(64)]));
    let searcher = plan.link(Backend::Auto, &arena);
    set.rows(|input| {
        let mut words = words.borrow_mut();
        searcher.search(input.as_bytes(), 0, &mut words);
        // Reading a bit clears it for the next input.
        digest(std::iter::from_fn(|| {
            let (index, word) = words.iter_mut().enumerate().find(|(_, word)| **word != 0)?;
            let bit = word.trailing_zeros() as usize;
            *word &= *word - 1;
            Some(64 * index + bit)
        }))
    })
}
